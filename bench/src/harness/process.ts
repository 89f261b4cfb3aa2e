import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export type Usage = Record<'seconds' | 'cpuSeconds' | 'megabytes', number>

const REPORTER = new URL('report-usage.mjs', import.meta.url).href

/** Runs a script in a new Node process, and fails if it does. */
export function runScript(
  script: string,
  args: string[],
  cwd: string,
  nodeFlags: string[] = [],
): Usage {
  const start = performance.now()
  const { status, output } = spawnSync(
    process.execPath,
    [...nodeFlags, '--import', REPORTER, script, ...args],
    {
      cwd,
      env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  )
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`${script} ${args.join(' ')} failed:\n${output[2]}`)
  return { seconds, ...JSON.parse(output[3]!) }
}

/** Runs a package's command of the same name. */
export function runCommand(name: string, args: string[], cwd: string, nodeFlags?: string[]): Usage {
  const manifest = fileURLToPath(import.meta.resolve(`${name}/package.json`))
  const script = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin[name])
  return runScript(script, args, cwd, nodeFlags)
}
