// The numbers that ride on another type's bars.
import { encode, toHtml } from '@quietzone/core'
import { describe, expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { bwip } from '../../../../../test/support/bwip.ts'
import {
  bits,
  expectModules,
  expectRefusal,
  thousand,
  withCheckDigit,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

describe('sscc', () => {
  const type = 'sscc'

  test('agrees with zint, with and without the check digit', () => {
    const values = thousand(18, (random) => random.digits(17))
    const expected = zint('nve18', values)
    expectModules(values, { type }, expected)
    expectModules(values.map(withCheckDigit), { type }, expected)
  })

  test.each(['(00) 1 0614141 123456789 7', '00106141411234567897', '10614141123456789'])(
    '%s is one number',
    (value) => {
      expect(encode(value, { type: 'sscc18' }).text).toBe('(00)106141411234567897')
    },
  )

  test('refusals', () => {
    expectRefusal('106141411234567890', { type }, 'invalid-check-digit', 'should be 7')
    expectRefusal('10614141123456789', { type, check: 'verify' }, 'invalid-length', 'check=add')
    expectRefusal('1.06141E+17', { type }, 'invalid-character', 'spreadsheet')
    expectRefusal('106141411234567897', { type, check: 'none' }, 'invalid-option')
  })
})

describe('pzn', () => {
  const type = 'pzn'
  const isIssued = (digits) =>
    [...digits].reduce((sum, digit, at) => sum + digit * (at + 1), 0) % 11 < 10

  test('agrees with zint', () => {
    const values = thousand(8, (random) =>
      Array.from({ length: 9 }, () => random.digits(7)).find(isIssued),
    )
    expectModules(values, { type, ratio: 2 }, zint('pzn', values))
  })

  test('has the bars of bwip-js, and takes its own text back', () => {
    expect(encodeAnyway('2758089', { type }).text).toBe('PZN - 27580899')
    expect(bits('PZN - 27580899', { type })).toBe(bwip('pzn', '27580899', { pzn8: true }))
  })

  test('an older number is not silently made into another', () => {
    expect(encodeAnyway('1234562', { type }).warnings).toEqual([
      expect.stringContaining('01234562'),
    ])
    expectRefusal('1234562', { type, check: 'verify' }, 'invalid-length', '01234562')
    expect(bits('123456', { type, ratio: 2 })).toBe(zint('pzn', ['123456'])[0])
    expect(encodeAnyway('123456', { type }).warnings).toEqual([expect.stringContaining('01234562')])
  })

  test('refusals', () => {
    expect(() => zint('pzn', ['0000003'])).toThrow(/zint/)
    expectRefusal('0000003', { type }, 'invalid-check-digit', 'no check digit')
    expectRefusal('27580890', { type }, 'invalid-check-digit', 'should be 9')
  })
})

describe('code32', () => {
  const type = 'code32'

  test('agrees with zint', () => {
    const values = thousand(32, (random) => random.digits(8))
    expectModules(values, { type, ratio: 2 }, zint('code32', values))
  })

  test('has the bars of bwip-js, and takes its own text back', () => {
    expect(encode('01234567', { type }).text).toBe('A012345676')
    expect(bits('A012345676', { type })).toBe(bwip('code32', '012345676'))
  })

  test('a lost leading zero is noticed', () => {
    expect(encodeAnyway('12345676', { type }).warnings).toEqual([
      expect.stringContaining('012345676'),
    ])
    expectRefusal('012345670', { type }, 'invalid-check-digit', 'should be 6')
  })
})

describe('ismn', () => {
  const type = 'ismn'

  test('agrees with zint, in both its forms', () => {
    const values = thousand(979, (random) => withCheckDigit(`9790${random.digits(8)}`))
    const expected = zint('eanx_chk', values)
    expectModules(values, { type }, expected)
    expectModules(
      values.map((value) => `M${value.slice(4)}`),
      { type },
      expected,
    )
  })

  test.each(['979-0-2605-3211-3', 'ISMN M-2605-3211-3', 'M-2605-3211'])(
    '%s keeps its hyphens',
    (value) => {
      expect(bits(value, { type })).toBe(bwip('ismn', '979-0-2605-3211-3'))
      expect(toHtml(value, { type })).toContain('ISMN 979-0-2605-3211-3')
    },
  )

  test('refusals', () => {
    expectRefusal('9780306406157', { type }, 'invalid-value', 'isbn')
    expectRefusal('979-0-2605-3211-4', { type }, 'invalid-check-digit', 'should be 3')
  })
})
