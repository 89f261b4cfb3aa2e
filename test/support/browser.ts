import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import puppeteer, { type LaunchOptions } from 'puppeteer-core'

const COMMANDS = {
  chrome: ['chromium', 'chromium-browser', 'google-chrome'],
  firefox: ['firefox-esr', 'firefox'],
}

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-component-update']

/** Starts the installed Chromium or Firefox, headless. Fails if it is missing. */
export function launch(browser: 'chrome' | 'firefox' = 'chrome', options: LaunchOptions = {}) {
  const onPath = COMMANDS[browser].flatMap((command) =>
    process.env.PATH!.split(delimiter).map((folder) => join(folder, command)),
  )
  const configured = process.env[`${browser.toUpperCase()}_PATH`]
  const executablePath = configured ?? onPath.find(existsSync)
  if (!executablePath) throw new Error(`${COMMANDS[browser][0]} is not installed: run npm test`)
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const args = browser === 'chrome' ? [...QUIET, ...sandbox, ...(options.args ?? [])] : []
  return puppeteer.launch({ browser, executablePath, ...options, args })
}
