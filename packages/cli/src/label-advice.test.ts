// What `quietzone labels` tells someone who has read only its --help.
import { expect, test } from 'vitest'
import { runCli } from '../../../test/support/run-cli.ts'
import { scratch } from '../../../test/support/scratch.ts'

const cwd = scratch({ 'a.csv': 'name,price,ean\nTea,7.5,4006381333931\nLoose tea,3,\n' })
const said = async (flags) =>
  (await runCli(cwd, `labels a.csv --design price --value ean --stock avery-l7160 ${flags}`)).stderr

test('an option that a message offers is given as a flag too', async () => {
  expect(await said('--type gtin')).toContain('--empty skip.')
})

test('a bare price and a product number in Code 128 are warned of', async () => {
  const text = await said('--empty skip --price price --locale de-DE')
  expect(text).toContain('--price "price:EUR"')
  expect(text).toContain('set the type to gtin')
})

test('a right call is told only which rows were left out', async () => {
  expect(await said('--empty skip --price price:EUR --locale de-DE --type gtin')).toBe(
    'note: a.csv: Left out 1 row with an empty cell in column ean: 3.\nWrote labels.pdf.\n',
  )
})
