import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import {
  atRatio,
  expectModules,
  expectRefusal,
  thousand,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

const type = 'msi'
const values = thousand(47, (random) => random.digits(random.int(1, 20)))

test('agrees with zint, and has no check digit unless asked', () => {
  const theirs = zint('msi_plessey', values)
  expectModules(values, { type }, theirs)
  expectModules(
    values,
    { type, ratio: 3 },
    theirs.map((modules) => atRatio(modules, 3)),
  )
  expectModules(values, { type, check: 'add' }, zint('msi_plessey', values, ['--vers=1']))
})

test.each([
  ['10', 1],
  ['1010', 2],
  ['11', 3],
  ['1110', 4],
])('modulo %s agrees with zint, by option and by name', (modulo, version) => {
  const theirs = zint('msi_plessey', values, [`--vers=${version}`])
  const options = { type, checksum: `mod${modulo}` }
  expectModules(values, options, theirs)
  expectModules(values, { type: `MSI${modulo}` }, theirs)
  const checked = values.map((value) => encode(value, options).text)
  expectModules(checked, { ...options, check: 'verify' }, theirs)
})

test('a modulo 11 check of 10 comes with a warning', () => {
  expect(encode('6', { type: 'msi11' })).toMatchObject({
    text: '610',
    warnings: [expect.stringContaining('two digits')],
  })
  expect(encode('7', { type: 'msi11' }).warnings).toEqual([])
})

test('refuses a wrong check digit, and options that contradict each other', () => {
  expectRefusal('12345675', { type, check: 'verify' }, 'invalid-check-digit', 'should be 4')
  expectRefusal('60', { type: 'msi11', check: 'verify' }, 'invalid-value', 'should be 10')
  expectRefusal('1', { type: 'msi10', checksum: 'mod11' }, 'invalid-option', 'mod10')
  expectRefusal('1', { type: 'msi10', check: 'none' }, 'invalid-option', 'check=none')
})
