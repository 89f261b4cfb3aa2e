// Real VS Code, behind a local port, with our extension installed from its file.
import { execFileSync, spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { ROOT, scratch } from '../../support/scratch.ts'

const SETTINGS = {
  'window.autoDetectColorScheme': true,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.wordBasedSuggestions': 'off',
  'git.enabled': false,
}

/** Its install scripts would need a compiler, and build nothing that we use. */
function install(cwd: string) {
  const folder = join(cwd, 'node_modules/code-server')
  if (existsSync(folder)) return folder
  const flags = [
    '--ignore-scripts',
    '--prefer-offline',
    '--omit=dev',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ]
  execFileSync('npm', ['install', '--prefix', cwd, 'code-server@4.139.1', ...flags], { cwd })
  for (const part of ['lib/vscode', 'lib/vscode/extensions'])
    execFileSync('npm', ['install', ...flags], { cwd: join(folder, part) })
  return folder
}

export async function startCodeServer() {
  const entry = join(install(process.env.QUIETZONE_HOSTS ?? scratch()), 'out/node/entry.js')
  execFileSync(process.execPath, ['packages/vscode/scripts/pack.ts'], { cwd: ROOT })
  const home = scratch({
    'config.yaml': 'auth: none',
    'data/User/settings.json': JSON.stringify(SETTINGS),
  })
  const call = [
    entry,
    '--config',
    'config.yaml',
    '--user-data-dir',
    join(home, 'data'),
    '--extensions-dir',
    join(home, 'extensions'),
  ]
  const options = {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' },
  }
  execFileSync(process.execPath, [...call, '--install-extension', join(ROOT, 'quietzone.vsix')], {
    ...options,
    stdio: 'pipe',
  })

  const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust']
  const server = spawn(process.execPath, [...call, '--bind-addr', '127.0.0.1:0', ...quiet], {
    ...options,
    detached: true,
  })
  let said = ''
  for (const pipe of [server.stdout, server.stderr]) pipe.on('data', (chunk) => (said += chunk))
  const stop = () => process.kill(-server.pid)
  const listening = /listening on http:\/\/127\.0\.0\.1:(\d+)/
  await vi
    .waitFor(() => expect(said).toMatch(listening), { timeout: 120_000 })
    .catch((error) => {
      stop()
      throw error
    })
  const host = `localhost:${listening.exec(said)[1]}`
  return {
    stop,
    addressOf(folder: string, file: string) {
      const payload = JSON.stringify([['openFile', `vscode-remote://${host}${join(folder, file)}`]])
      return `http://${host}/?${new URLSearchParams({ folder, payload })}`
    },
  }
}
