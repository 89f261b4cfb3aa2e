// What Windows' shells pass on. test/hosts/slow/wine.slow.ts runs the same under Node for Windows.
import { expect, test } from 'vitest'
import { runCli } from '../../../test/support/run-cli.ts'
import { scratch, snapshot } from '../../../test/support/scratch.ts'
import { asFlags } from './offers.ts'
import { refuseSingleQuotes } from './single-quotes.ts'

const ITEMS = { 'items.csv': 'sku\nA-1\nB-2\n' }
const LABELS = 'labels items.csv --value sku --stock 50x25mm'

test('a backslash before a column in --out parts folders', async () => {
  const folder = scratch(ITEMS)
  await runCli(folder, `${LABELS} --out o\\{sku}.pdf`)
  expect(Object.keys(snapshot(folder))).toEqual(['items.csv', 'o/A-1.pdf', 'o/B-2.pdf'])
})

test.each(["--out 'o/{sku}.pdf'", "--out='o/{sku}.pdf'", "-o 'my labels/{sku}.pdf'"])(
  '%s with its quotes is refused, and writes nothing',
  async (out) => {
    const folder = scratch(ITEMS)
    const { status, stderr } = await runCli(folder, `${LABELS} ${out}`)
    expect([status, snapshot(folder)]).toEqual([2, ITEMS])
    expect(stderr).toMatch(/Use double ones: "(o|my labels)\/\{sku\}.pdf"/)
  },
)

test('other single quotes are refused only on Windows, and only around a whole value', () => {
  for (const args of [
    ['--price', "'{price:EUR}'"],
    ['encode', 'qr', "'two", "words'"],
  ]) {
    expect(() => refuseSingleQuotes(args, 'win32')).toThrow('cmd.exe')
    expect(() => refuseSingleQuotes(args, 'linux')).not.toThrow()
  }
  const meant = ["'t Hoekje.csv", '--where', "brand = 'Acme'", '--title', "Kids'"]
  expect(() => refuseSingleQuotes(meant, 'win32')).not.toThrow()
})

test('check expands a pattern', async () => {
  const page = '<Barcode value="A" />'
  const folder = scratch({
    'docs (2)/a.md': page,
    'docs (2)/b.md': page,
    'docs (2)/[x]/c.md': page,
  })
  const said = async (pattern) => (await runCli(folder, ['check', pattern])).stderr
  expect(await said('docs (2)\\*.md')).toBe('Checked 2 files: all is well.\n')
  expect(await said('docs (2)/[x]/?.md')).toBe('Checked 1 file: all is well.\n')
  expect(await said(`${folder}/**/*.md`)).toBe('Checked 3 files: all is well.\n')
  expect(await said('*.md')).toContain('No file or folder fits *.md.')
})

test("a fence's path may have backslashes", async () => {
  const folder = scratch({
    ...ITEMS,
    'a/b/c.md': '```barcode-catalog src=..\\..\\items.csv value=sku\n```',
  })
  expect((await runCli(folder, 'check a')).stderr).toBe('Checked 1 file: all is well.\n')
})

test('an offered flag is in quotes where a shell would read it otherwise', () => {
  expect(asFlags('Add color=#000 or ecc=Q or text={sku} or accept=a,b.')).toBe(
    'Add --color "#000" or --ecc Q or --text "{sku}" or --accept "a,b".',
  )
})
