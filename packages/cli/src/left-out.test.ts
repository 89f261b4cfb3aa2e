import { expect, test } from 'vitest'
import { fence } from '../../../test/support/markdown.ts'
import { runCli } from '../../../test/support/run-cli.ts'
import { scratch } from '../../../test/support/scratch.ts'

// Row 3 is a variant without a barcode, and row 4 only a further picture.
const CSV = 'Handle,Option1 Value,Code,Image Src\ntee,S,A1,a.png\ntee,M,,b.png\ntee,,,c.png\n'
const NOTE = 'note: a.csv: Left out 1 row with an empty cell in column Code: 3. [left-out]'
const cwd = scratch({
  'a.csv': CSV,
  'a.md': fence('barcode-catalog src=a.csv value=Code empty=skip'),
})

test.each([
  ['labels a.csv --value Code --empty skip --stock 50x25mm', 'l.pdf', ''],
  ['build a.md', 'a.pdf', 'a.md:1:1: '],
  ['build a.md', 'a.html', 'a.md:1:1: '],
])('%s --out %s notes the variants that are left out', async (call, out, place) => {
  const { status, stderr } = await runCli(cwd, `${call} --out ${out}`)
  expect([status, stderr]).toEqual([0, `${place}${NOTE}\nWrote ${out}.\n`])
})

test('the note does not fail a strict check', async () => {
  expect((await runCli(cwd, 'check a.md --strict')).status).toBe(0)
})
