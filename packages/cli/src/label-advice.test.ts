// What `quietzone labels` tells someone who has read only its --help.
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { runCli } from '../../../test/support/run-cli.ts'
import { scratch } from '../../../test/support/scratch.ts'

const cwd = scratch({ 'a.csv': 'name,price,ean\nTea,7.5,4006381333931\nLoose tea,3,\n' })
const said = async (flags) =>
  (await runCli(cwd, `labels a.csv --design price --value ean --stock avery-l7160 ${flags}`)).stderr

test('an option that a message offers is given as a flag', async () => {
  expect(await said('--type gtin')).toContain('--empty skip.')
})

test('a bare price and a product number in Code 128 are told of', async () => {
  const text = await said('--empty skip --price price --locale de-DE')
  expect(text).toContain('--price "price:EUR"')
  expect(text).toContain('set the type to gtin')
})

test('a right call is told only which rows were left out', async () => {
  expect(await said('--empty skip --price price:EUR --locale de-DE --type gtin')).toBe(
    'note: a.csv: Left out 1 row with an empty cell in column ean: 3. [left-out]\nWrote labels.pdf.\n',
  )
})

const BAD =
  'name,gtin,price\nSoap,4012345000016,2.50\nCandle,200100717000410,6.00\nTowel,4012345000023,9.00\n'
const CALL = 'labels a.csv --value gtin --type gtin --title name --stock avery-l7160'

test('one bad row stops the run, and the flag that is offered prints the rest', async () => {
  const folder = scratch({ 'a.csv': BAD })
  const first = await runCli(folder, CALL)
  expect(first.status).toBe(1)
  expect(first.stderr).toMatch(
    /^error: a\.csv, row 3, .* add --on-error skip\. \[invalid-length\]$/m,
  )
  const second = await runCli(folder, `${CALL} --on-error skip --strict`)
  expect(second.status).toBe(0)
  expect(second.stderr).toMatch(/^note: a\.csv, row 3, .*\[skipped-row\]\nWrote/)
})

test.each([
  ['--price price --locale de-DE', 0, 'unformatted-price]'],
  ['--price price --locale de-DE --strict', 1, 'unformatted-price]'],
  ['--price price --locale de-DE --strict --accept unformatted-price', 0, 'Wrote'],
  ['--out {kind}.png', 1, '--accept same-file-name. [same-file-name]'],
  ['--out {kind}.png --accept same-file-name', 0, 'tea-2.png'],
])('%s ends with %i', async (flags, status, text) => {
  const folder = scratch({ 'a.csv': 'sku,kind,price\nA,tea,1\nB,tea,2\n' })
  const result = await runCli(folder, `labels a.csv --value sku --stock 50x25mm ${flags}`)
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(text) })
  expect(readdirSync(folder).length > 1).toBe(status === 0)
})

test('a larger stock is offered as a flag, which gets past the error', async () => {
  const folder = scratch({ 'a.csv': `sku,name\nA,${'oats '.repeat(80)}` })
  const call = 'labels a.csv --value sku --title name --out a.pdf'
  const { stderr } = await runCli(folder, `${call} --stock 38x21mm`)
  const [offer] = /--stock \S+(?=\. )/.exec(stderr)!
  expect((await runCli(folder, `${call} ${offer}`)).status).toBe(0)
})
