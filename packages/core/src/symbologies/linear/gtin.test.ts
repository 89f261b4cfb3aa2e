import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import {
  expectModules,
  expectRefusal,
  thousand,
  withCheckDigit,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

const type = 'gtin'

test('fourteen digits are an ITF-14', () => {
  const values = thousand(14, (random) => random.digits(13))
  expectModules(values.map(withCheckDigit), { type }, zint('itf14', values))
  expectRefusal('15400141288763', { type, addon: '12' }, 'invalid-option', 'ITF-14')
})

test('a check digit is never added unasked', () => {
  expectRefusal('400638133393', { type }, 'invalid-check-digit', 'check=add')
  expectRefusal('03600029145', { type }, 'invalid-length', '8, 12, 13 or 14', 'check=add')
  expect(encode('400638133393', { type, check: 'add' }).text).toBe('4006381333931')
})

test('a stray character is named whatever the length', () => {
  expectRefusal('4.00638E+12', { type }, 'invalid-character', 'spreadsheet')
  expectRefusal('40063813339\u200b31', { type }, 'invalid-character', 'U+200B')
})

test('eight digits that are valid only as UPC-E are drawn so, with a warning', () => {
  expectModules(['04963406'], { type }, zint('upce_chk', ['04963406']))
  expect(encode('04963406', { type }).warnings).toEqual([expect.stringContaining('UPC-E')])
  expectRefusal('04963407', { type }, 'invalid-check-digit')
  expectRefusal('04963406', { type: 'ean8' }, 'invalid-check-digit', 'upce')
})

test('eight digits that are valid as both stay an EAN-8, as a doubt', () => {
  expectModules(['01234565'], { type }, zint('eanx_chk', ['01234565']))
  expect(encodeAnyway('01234565', { type }).warnings).toEqual([
    expect.stringContaining('also a valid'),
  ])
  expect(encodeAnyway('96385074', { type }).warnings).toEqual([])
})

test('a mistyped EAN-13 is not advised to become a carton number', () => {
  expect(() => encode('4006381333932', { type: 'gtin' })).toThrow(/^(?!.*check=add).*check digit/)
})
