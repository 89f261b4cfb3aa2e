// Plain JavaScript, because it runs before anything is installed, on whatever Node is there.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '..')

const PNPM = 'pnpm@12.29.0'

/** Runs a command in the repository and ends this process if it fails. */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, ...env },
  })
  if (error) console.error(error.message)
  if (status !== 0) process.exit(status ?? 1)
}

/** Runs pnpm, which need not be installed. Its scripts run on the Node in devDependencies. */
export function pnpm(...args) {
  run('npx', ['--yes', PNPM, ...args], { ASTRO_TELEMETRY_DISABLED: '1' })
}

/** Installs the locked dependencies and builds the package. It needs no compiler. */
export function setUp() {
  pnpm('install', '--frozen-lockfile')
  pnpm('build')
}
