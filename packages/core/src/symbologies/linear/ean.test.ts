import { encode } from '@quietzone/core'
import { describe, expect, test } from 'vitest'
import {
  expectModules,
  expectRefusal,
  thousand,
  withCheckDigit,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

describe.each([
  ['ean13', 'eanx', 13],
  ['ean8', 'eanx', 8],
  ['upca', 'upca', 12],
])('%s', (type, oracle, length) => {
  const values = thousand(length, (random) => random.digits(length - 1))

  test('agrees with zint, with or without the check digit', () => {
    const theirs = zint(oracle, values)
    expectModules(values, { type }, theirs)
    expectModules(values.map(withCheckDigit), { type }, theirs)
    expectModules(values.map(withCheckDigit), { type: 'gtin' }, theirs)
    expectModules(values, { type: 'gtin', check: 'add' }, theirs)
  })

  test.each(['12', '54321'])('places the add-on %s as zint does', (addon) => {
    const some = values.slice(0, 20)
    expectModules(
      some,
      { type, addon },
      zint(
        oracle,
        some.map((value) => `${value}+${addon}`),
      ),
    )
  })
})

const type = 'ean13'

test('a wrong check digit is refused with the right one', () => {
  expectRefusal('4006381333932', { type }, 'invalid-check-digit', '"4006381333932"', 'should be 1')
})

test.each(['400638133393', '4 006381 333931', '400-6381-33393-1'])(
  '%s is 4006381333931',
  async (value) => {
    const symbol = encode(value, { type })
    expect(symbol).toMatchObject({ text: '4006381333931', warnings: [] })
    expect((await scanModules(symbol)).text).toBe('4006381333931')
  },
)

test('a valid UPC-A is not given a check digit, unless that was asked for', () => {
  expect(() => encode('036000291452', { type })).toThrow(/valid UPC-A.*upca.*0036000291452/)
  expect(encode('036000291452', { type, check: 'add' }).text).toBe('0360002914522')
})

test('check says whether the value has its check digit', () => {
  expectRefusal('400638133393', { type, check: 'verify' }, 'invalid-length', '13', 'check=add')
  expectRefusal('4006381333931', { type, check: 'add' }, 'invalid-length', 'remove check=add')
  expectRefusal('4006381333931', { type, check: 'none' }, 'invalid-option', 'always')
})

test('other refusals give the length, the character or the type that fits', () => {
  expectRefusal('12345', { type }, 'invalid-length', '13 digits', 'not 5')
  expectRefusal('96385074', { type }, 'invalid-length', 'ean8')
  expectRefusal('4006381333931', { type: 'upca' }, 'invalid-length', 'ean13')
  expectRefusal('40063813339O1', { type }, 'invalid-character', '"O"', 'position 12')
  expectRefusal('-400638133393', { type }, 'invalid-character', 'position 1')
  expectRefusal('4\xa0006381333931', { type }, 'invalid-character', 'no-break space')
  expectRefusal('4.00638E+12', { type }, 'invalid-character', 'spreadsheet')
  expectRefusal('4006381333931+12', { type }, 'invalid-character', 'addon=12')
})
