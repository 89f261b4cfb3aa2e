// veraPDF, the reference validator, on the PDFs that the packed package makes.
import { execFileSync, spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'

const ROOT = join(import.meta.dirname, '../../..')
const WORK = process.env.QUIETZONE_HOSTS
const env = { ...process.env }

const has = (program) => spawnSync(program, ['--version'], { env }).status === 0

beforeAll(() => {
  if (has('verapdf')) return
  if (!has('micromamba')) {
    throw new Error('This test needs verapdf on the PATH, or micromamba to install it.')
  }
  const prefix = join(WORK, 'verapdf')
  execFileSync('micromamba', [
    'create',
    '-qy',
    '-p',
    prefix,
    '-c',
    'conda-forge',
    'verapdf=1.31.79',
  ])
  env.PATH = join(prefix, 'bin') + delimiter + env.PATH
  env.JAVA_HOME = join(prefix, 'lib/jvm')
})

test.each([
  'test/hosts/fixtures/procedure.md',
  'examples/catalog/catalog.md',
  'examples/catalog/line-sheet.md',
  'examples/catalog/price-list.md',
  'examples/catalog/labels.md',
])('%s is PDF/UA-1', (file) => {
  const cli = join(WORK, 'node_modules/quietzone/dist/cli.js')
  const pdf = join(WORK, 'out.pdf')
  execFileSync(process.execPath, [cli, 'build', file, '--out', pdf], { cwd: ROOT })
  const flags = ['--flavour', 'ua1', '--format', 'text', '--verbose']
  const { stdout } = spawnSync('verapdf', [...flags, pdf], { env, encoding: 'utf8' })
  expect(stdout.trim()).toBe(`PASS ${pdf} ua1`)
})
