// Finds an installed Chrome or Chromium.
import { accessSync, constants, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'
import { ChromeError } from './error.ts'

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
  'chrome.exe',
  'microsoft-edge',
]

function usualPlaces(): string[] {
  const { env, platform } = process
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((app) =>
      ['/', homedir()].map((base) => join(base, `Applications/${app}.app/Contents/MacOS/${app}`)),
    )
  }
  if (platform === 'win32') {
    const bases = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    const programs = [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ]
    return programs.flatMap((program) =>
      bases.flatMap((base) => (base ? [join(base, program)] : [])),
    )
  }
  return [
    '/opt/google/chrome/chrome',
    '/usr/bin/chromium',
    '/usr/bin/chromium-browser',
    '/snap/bin/chromium',
  ]
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The program's path, or the reason why there is none. */
export function findChrome(): string | ChromeError {
  const { CHROME_PATH, PATH = '' } = process.env
  const folders = PATH.split(delimiter).filter(Boolean)
  const onPath = (command: string): string[] => folders.map((folder) => join(folder, command))
  const candidates = CHROME_PATH
    ? [CHROME_PATH, ...onPath(CHROME_PATH)]
    : [...COMMANDS.flatMap(onPath), ...usualPlaces()]
  const found = candidates.find(isProgram)
  if (found) return found
  return new ChromeError(
    CHROME_PATH
      ? `CHROME_PATH is ${CHROME_PATH}, which is not a program. Set it to Chrome or Chromium.`
      : 'No Chrome or Chromium was found. Install one, or set CHROME_PATH to it.',
  )
}
