import { execFile, execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { cli, startCli } from '../support/cli.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { scanModules } from '../support/zxing.ts'
import { fence } from './files.ts'

test.each(['pipe.html', 'pipe'])(
  'a page longer than its buffer passes through %s',
  async (name) => {
    const folder = scratch({ 'a.md': fence('barcode-catalog range=1..1000') })
    execFileSync('mkfifo', [name], { cwd: folder })
    const read = promisify(execFile)('cat', [name], { cwd: folder })
    await cli(folder, `build a.md --out ${name}`)
    await cli(folder, 'build a.md --out file.html')
    expect((await read).stdout).toBe(readFileSync(join(folder, 'file.html'), 'utf8'))
    expect(lstatSync(join(folder, name)).isFIFO()).toBe(true)
  },
)

test('waiting for a pipe that nobody reads can be interrupted', async () => {
  const folder = scratch({ 'a.md': '<Barcode value="A" color="red" />' })
  execFileSync('mkfifo', ['pipe.html'], { cwd: folder })
  const { child, result } = startCli(folder, ['build', 'a.md', '--out', 'pipe.html'])
  await once(child.stderr, 'readable')
  child.kill('SIGINT')
  expect([130, null]).toContain((await result).status)
})

test.each([
  ['exec "$@" > /dev/full', 'the disk is full'],
  ['ulimit -f 1; exec "$@" > a.svg', 'it is larger than a file may be there'],
])('%s gives the cause, and no stack trace', (script, cause) => {
  const call = [process.execPath, join(ROOT, 'dist/cli.js'), 'encode', 'qr', 'A'.repeat(300)]
  const result = spawnSync('sh', ['-c', script, 'sh', ...call], {
    cwd: scratch(),
    encoding: 'utf8',
  })
  const stderr = `error: The output cannot be written: ${cause}. [cannot-write]\n`
  expect(result).toMatchObject({ status: 1, stderr })
})

test('reads standard input, and --version is that of the QR code', async () => {
  const { stdout } = await cli(scratch(), 'encode qr - --version 3 -f json', {
    input: '東京\r\n2\r\n',
  })
  const symbol = JSON.parse(stdout)
  expect(symbol.width).toBe(29)
  expect((await scanModules(symbol)).text).toBe('東京\r\n2')
})

test('finds the packages that pnpm has linked, when its output is a pipe', async () => {
  const result = await cli(scratch({ 'a.md': '<Barcode value="A1" />' }), 'check a.md')
  expect(result).toMatchObject({ status: 0, stderr: 'Checked 1 file: all is well.\n' })
})
