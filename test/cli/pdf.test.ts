import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { pageTexts, rasterisePage } from '../catalog/printed.ts'
import { cli, startCli } from '../support/cli.ts'
import { scratch } from '../support/scratch.ts'
import { fence, snapshot } from './files.ts'

test('a folder prints as one PDF, the same every time', async () => {
  const files = {
    'docs/index.md': `# First\n\n[Next](a.md) [File](x.txt)\n\n${fence('barcode qr', 'A')}`,
    'docs/a.md': `# Second\n\n${fence('barcode-catalog range=1..3')}`,
    'docs/x.txt': '',
  }
  const [one, other] = [scratch(files), scratch(files)]
  await cli(one, 'build docs --out a.pdf')
  await cli(other, 'build docs --out a.pdf', { env: { TZ: 'Asia/Tokyo' } })
  const texts = pageTexts(join(one, 'a.pdf'))
  expect(texts).toEqual([expect.stringContaining('Next'), expect.stringContaining('Second')])
  expect(snapshot(one)['a.pdf']).not.toContain('127.0.0.1')
  expect(snapshot(other)['a.pdf'] === snapshot(one)['a.pdf']).toBe(true)
})

test('a long run of labels, which is printed in parts, is one PDF and the same every time', async () => {
  const folder = scratch()
  for (const out of ['a.pdf', 'b.pdf'])
    await cli(folder, `labels --range 1..152 --stock 40x20mm -o ${out}`)
  const pdf = join(folder, 'a.pdf')
  const numbers = pageTexts(pdf).map((text) => Number(text.trim().split(/\s/).at(-1)))
  expect(numbers).toEqual(Array.from({ length: 152 }, (_, index) => index + 1))
  expect((await rasterisePage(pdf, 152, 300).inspect()).values).toEqual(['152'])
  expect(snapshot(folder)['b.pdf'] === snapshot(folder)['a.pdf']).toBe(true)
})

test.each([
  ['is missing', 'no/such/chrome', /CHROME_PATH is no\/such\/chrome/],
  ['does not start', process.execPath, /could not print the PDF/],
])('when the browser %s, it says so and points to HTML', async (_, CHROME_PATH, message) => {
  const folder = scratch({ 'a.md': '# A', 'a.pdf': 'old' })
  const { status, stderr } = await cli(folder, 'build a.md --out a.pdf', { env: { CHROME_PATH } })
  expect(status).toBe(1)
  expect(stderr).toMatch(message)
  expect(stderr).toContain('.html')
  expect(snapshot(folder)).toEqual({ 'a.md': '# A', 'a.pdf': 'old' })
})

/** The live processes that have a browser profile below `folder`. */
function browsersIn(folder: string) {
  const lines = execFileSync('ps', ['-A', '-ww', '-o', 'args'], { encoding: 'utf8' }).split('\n')
  return lines.filter((line) => line.includes(folder))
}

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('%s while printing leaves no file and no browser', async (signal, exitCode) => {
  // The page waits for a picture that never comes, so the signal arrives in mid-print.
  const server = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const files = { 'a.md': `![](http://127.0.0.1:${server.address().port}/a.png)`, 'a.pdf': 'old' }
  const [folder, TMPDIR] = [scratch(files), scratch()]
  const { child, result } = startCli(folder, ['build', 'a.md', '--out', 'a.pdf'], {
    env: { TMPDIR },
  })
  await once(server, 'request')
  expect(browsersIn(TMPDIR)).not.toEqual([])
  child.kill(signal)
  expect((await result).status).toBe(exitCode)
  await vi.waitFor(() => expect(browsersIn(TMPDIR)).toEqual([]), { timeout: 30_000 })
  expect(snapshot(folder)).toEqual(files)
  expect(readdirSync(TMPDIR).filter((name) => name.includes('profile'))).toEqual([])
})
