import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../test/support/doubts.ts'
import { inBrackets, randomElements } from '../../../../test/support/gs1.ts'
import { expectRefusal, thousand } from '../../../../test/support/linear.ts'
import { scanModules } from '../../../../test/support/zxing.ts'

const type = 'gs1-datamatrix'
const GTIN = '0109506000134352'

test('what zxing reads from a symbol gives that symbol again', async () => {
  for (const elements of thousand(5, randomElements).slice(0, 200)) {
    const symbol = encodeAnyway(inBrackets(elements), { type })
    const { symbologyIdentifier, text } = await scanModules(symbol, { isPure: true })
    const given = elements[0][0] === '01' ? text : symbologyIdentifier + text
    const again = encodeAnyway(given, { type })
    expect(again.text, given).toBe(inBrackets(elements))
    expect(again.modules.join('')).toBe(symbol.modules.join(''))
  }
})

test.each([
  [`${GTIN}10AB1\x1d17271231`, {}],
  [`]C1${GTIN}10AB1\x1d17271231\r\n`, {}],
  [`\x1d${GTIN}\x1d10AB1␝17271231\x1d`, {}],
  [String.raw`${GTIN}10AB1\x1d17271231`, { escapes: true }],
])('%j is read', (value, options) => {
  const { text, warnings } = encode(value, { type: 'gs1-128', ...options })
  expect([text, warnings]).toEqual(['(01)09506000134352(10)AB1(17)271231', []])
})

test('a field that may have swallowed the next is a doubt with both readings', () => {
  const { text, warnings } = encodeAnyway(`${GTIN}10AB117271231`, { type })
  expect(text).toBe('(01)09506000134352(10)AB117271231')
  expect(warnings).toEqual([expect.stringContaining('(10)AB1(17)271231')])
  expect(encodeAnyway(`${GTIN}1727123110AB1`, { type }).warnings).toEqual([])
})

test.each([
  // Each of these could be split into AIs, but is more likely a plain number.
  ['4006381333931', '(01)04006381333931'],
  ['106141411234567897', '(00)106141411234567897'],
  ['1012345', '(10)12345'],
  ['0109506000134353', 'should be 2'],
  [`${GTIN}10AB1<GS>21X`, 'GS character itself'],
  [`${GTIN}XY`, 'position 17'],
  [`${GTIN}172713`, '6 digits, not 4'],
])('%j is refused: %s', (value, part) => {
  expectRefusal(value, { type }, 'invalid-gs1', part)
})
