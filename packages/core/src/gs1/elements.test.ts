import { BarcodeError, encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { inBrackets, randomElements } from '../../../../test/support/gs1.ts'
import { expectRefusal } from '../../../../test/support/linear.ts'
import { seeded } from '../../../../test/support/seeded.ts'
import { scanModules } from '../../../../test/support/zxing.ts'
import { elementString, readElements } from './elements.ts'

const type = 'gs1-datamatrix'
const GTIN = '(01)09506000134352'
const warningsOf = (value) => encode(value, { type }).warnings
const flatten = (value) => elementString(readElements('GS1', value, () => {}))

test('square brackets let the data hold parentheses', () => {
  expect(flatten('[01]09506000134352[10]A(17)1[21]x')).toBe('010950600013435210A(17)1\x1d21x')
  expectRefusal(`${GTIN}(10)A(B)`, { type }, 'invalid-gs1', 'position 24', 'square brackets')
})

test('blanks around an AI are layout, but within data they are refused', () => {
  expect(flatten(' (01) 09506000134352\r\n(10) AB1 \n')).toBe('010950600013435210AB1')
  expectRefusal(`${GTIN}(10)AB 1`, { type }, 'invalid-gs1', 'AI (10)', 'position 25')
})

test('FNC1 ends data of a fixed length too, unless that length is predefined', () => {
  expect(flatten('(422)276(3103)000123(11)260101(20)01')).toBe('422276\x1d3103000123112601012001')
})

test.each([
  ['09506000134352', '(01)09506000134352'],
  ['\u200b(01)09506000134352', 'zero-width space'],
  ['(01)9506000134352', 'zeros before a shorter GTIN: 09506000134352'],
  ['(01)0950600013435A', '"A"'],
  ['(01', 'in brackets'],
  ['(23)1', 'not a GS1 Application Identifier'],
  [`${GTIN}(10)`, '1 to 20 characters, not 0'],
  [`${GTIN}(10)${'A'.repeat(21)}`, 'not 21'],
  [`${GTIN}(10)Größe`, '"ö"'],
  [`${GTIN}(17)270229`, 'no day 29'],
  [`${GTIN}(7007)2701011`, '6 or 12 digits'],
  [`${GTIN}(02)09506000134352`, 'may not be used with'],
  [`${GTIN}(3102)000100(3103)001000`, 'AI (3103)'],
  [`${GTIN}(10)A(10)B`, 'twice'],
])('%s is refused: %s', (value, part) => {
  expectRefusal(value, { type }, 'invalid-gs1', part)
})

test('a leap day, a month without a day, and a repeat of the same data pass', () => {
  expect(warningsOf(`${GTIN}(11)280229(17)280200(10)A(10)A`)).toEqual([])
})

test('a missing partner is a warning', () => {
  expect(warningsOf('(10)AB1')).toEqual([expect.stringMatching(/AI \(10\).*needs \(01\), \(02\)/)])
  expect(warningsOf(`${GTIN}(250)A`)).toEqual([expect.stringContaining('(01) with (21)')])
  expect(warningsOf(`${GTIN}(3922)199(3103)000500`)).toEqual([])
})

test('mangled data is refused, or scans as exactly what was written', async () => {
  const random = seeded(7)
  const outcomes = { scanned: 0, refused: 0 }
  for (let round = 0; round < 3000; round++) {
    const characters = [...inBrackets(randomElements(random), random.pick(['()', '[]']))]
    const slip = random.string('()[]019Aa% \x1d\0é\u200b', random.int(0, 2))
    characters.splice(random.int(0, characters.length), random.int(0, 2), slip)
    const value = characters.join('')
    let symbol
    try {
      symbol = encode(value, { type: 'gs1-128' })
    } catch (error) {
      expect(error, value).toBeInstanceOf(BarcodeError)
      outcomes.refused++
      continue
    }
    // zxing puts the brackets back from its own table of AIs.
    const written = value.replaceAll(' ', '').replace(/\[(\d+)\]/g, '($1)')
    const result = await scanModules(symbol, { formats: ['Code128'], textMode: 'HRI' })
    expect(result.text, value).toBe(written)
    outcomes.scanned++
  }
  expect(Math.min(outcomes.scanned, outcomes.refused)).toBeGreaterThan(300)
})
