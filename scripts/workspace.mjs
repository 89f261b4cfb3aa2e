// Plain JavaScript, because it runs before anything is installed, on whatever Node is there.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '..')

const PNPM = 'pnpm@12.29.0'

/** For the chatter of setting up, which must not mix with what `npm pack` or the benchmark prints. */
export const TO_STDERR = ['inherit', 2, 2]

/** Runs a command in the repository and ends this process if it fails. */
export function run(command, args, stdio = 'inherit') {
  const options = { cwd: ROOT, stdio, env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' } }
  // On Windows npx is a batch file, which only a shell can run.
  const { status, error } =
    process.platform === 'win32'
      ? spawnSync([command, ...args.map((one) => `"${one}"`)].join(' '), {
          ...options,
          shell: true,
        })
      : spawnSync(command, args, options)
  if (error) console.error(error.message)
  if (status !== 0) process.exit(status ?? 1)
}

/** Runs pnpm, which need not be installed. Its scripts run on the Node in devDependencies. */
export function pnpm(...args) {
  run('npx', ['--yes', PNPM, ...args])
}

/** Installs the locked dependencies. */
export function install() {
  run('npx', ['--yes', PNPM, 'install', '--frozen-lockfile'], TO_STDERR)
}

/** Installs, and builds the package. It needs no compiler. */
export function setUp() {
  install()
  run('npx', ['--yes', PNPM, 'build'], TO_STDERR)
}
