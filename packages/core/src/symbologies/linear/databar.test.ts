import { encode } from '@quietzone/core'
import { describe, expect, test } from 'vitest'
import { inBrackets, randomElements } from '../../../../../test/support/gs1.ts'
import {
  expectModules,
  expectRefusal,
  thousand,
  withCheckDigit,
} from '../../../../../test/support/linear.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { zint } from '../../../../../test/support/zint.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

test.each([
  ['databar', 'dbar_omn', 9],
  ['databar-limited', 'dbar_ltd', 1],
])('%s agrees with zint', (type, oracle, highest) => {
  // Values of every magnitude reach the small groups of characters too.
  const values = thousand(29, (random) =>
    (random.int(0, highest) + random.digits(12))
      .slice(random.pick([0, 0, 0, 3, 6, 9]))
      .padStart(13, '0'),
  )
  values.push('0'.repeat(13), highest + '9'.repeat(12))
  const theirs = zint(oracle, values)
  expectModules(values, { type }, theirs)
  expectModules(
    values.map((value) => `(01)${withCheckDigit(value)}`),
    { type },
    theirs,
  )
})

test('a DataBar for a GTIN shows its AI and takes no other', () => {
  expect(encode('09506000134352', { type: 'databar' }).text).toBe('(01)09506000134352')
  expectRefusal(
    '(01)09506000134352(10)A',
    { type: 'databar' },
    'invalid-character',
    'databar-expanded',
  )
  expectRefusal('(01)09506000134353', { type: 'databar' }, 'invalid-check-digit', 'should be 2')
  expectRefusal('2950600013435', { type: 'databar-limited' }, 'invalid-value', '0 or 1')
})

describe('databar-expanded', () => {
  const type = 'databar-expanded'
  const samples = thousand(31, (random) => randomElements(random, 36))

  test('agrees with zint', () => {
    const values = samples.map((elements) => inBrackets(elements, '[]'))
    expectModules(values, { type }, zint('dbar_exp', values, ['--gs1nocheck']))
  })

  test('every size scans back, up to 74 digits', async () => {
    const widths = new Set()
    for (let length = 1; length <= 56; length++) {
      const digits = seeded(length).digits(length)
      for (const value of [`(91)${digits}`, `(01)09506000134352(91)${digits}`]) {
        const symbol = encode(value, { type })
        widths.add(symbol.width)
        expect((await scanModules(symbol, { textMode: 'HRI' }))?.text).toBe(value)
      }
    }
    expect(widths.size).toBe(19)
  })

  test('refuses what does not fit', () => {
    expectRefusal(
      `(01)09506000134352(91)${'1'.repeat(57)}`,
      { type },
      'too-long',
      '75',
      'gs1-datamatrix',
    )
    expectRefusal('(8010)9506000#1', { type }, 'invalid-character', '"#"', 'gs1-128')
  })
})
