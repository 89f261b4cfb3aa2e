// Runs the host tests with the packed package, against the hosts that are slow to install and the
// other versions of the rest. It needs the network and a built package. Arguments pick entries:
// `npm run test:older-hosts -- next astro-5`.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ENTRIES } from '../test/hosts/slow/entries.ts'

const ROOT = join(import.meta.dirname, '..')
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error']

function passes(name, tarball, work) {
  const { tests, packages = [] } = ENTRIES[name]
  const cwd = join(work, name)
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }')
  const installed = spawnSync('npm', [...INSTALL, tarball, ...packages], { cwd, stdio: 'inherit' })
  if (installed.status !== 0) return false
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs')
  const flags = ['--config', 'test/hosts/slow/vitest.config.ts']
  const files = tests.map((file) => `test/hosts/${file}.ts`)
  const { status } = spawnSync(process.execPath, [vitest, 'run', ...flags, ...files], {
    cwd: ROOT,
    env: { ...process.env, QUIETZONE_HOSTS: cwd },
    stdio: 'inherit',
  })
  rmSync(cwd, { recursive: true, force: true })
  return status === 0
}

const known = Object.keys(ENTRIES)
const names = process.argv.length > 2 ? process.argv.slice(2) : known
const unknown = names.find((name) => !known.includes(name))
if (unknown) throw new Error(`There is no entry ${unknown}. Use ${known.join(', ')}.`)

const work = mkdtempSync(join(tmpdir(), 'quietzone-hosts-'))
try {
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', work]
  const packed = execFileSync('npm', pack, { cwd: ROOT, encoding: 'utf8' }).trim().split('\n')
  const failed = []
  for (const name of names) {
    const start = Date.now()
    const ok = passes(name, join(work, packed.at(-1)), work)
    console.log(
      `${name} ${ok ? 'passed' : 'failed'} in ${Math.round((Date.now() - start) / 1000)} s`,
    )
    if (!ok) failed.push(name)
  }
  console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : `Passed: ${names.join(', ')}`)
  process.exitCode = failed.length > 0 ? 1 : 0
} finally {
  rmSync(work, { recursive: true, force: true })
}
