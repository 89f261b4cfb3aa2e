import { describe, expect, test } from 'vitest'
import { expectRefusal } from '../../../test/support/linear.ts'
import { scanModules } from '../../../test/support/zxing.ts'
import { encode, toHast, toHtml, toSvg } from './api.ts'
import { readDefaults } from './options/resolve.ts'
import { prepare } from './prepare.ts'

const IBAN = 'CH9300762011623852957'

test.each([
  ['placeholder', 'https://example.com/p/{sku}', { type: 'qr' }],
  ['missing-value', 'https://example.com/p/undefined', { type: 'qr' }],
  ['broken-address', '/docs/page', { type: 'qr' }],
  ['unchecked-gs1', '(01)09506000134352(10)AB', {}],
  ['unlikely-login', { ssid: 'Shop', password: 'short' }, { type: 'wifi' }],
  ['unlikely-login', { ssid: 'Shop' }, { type: 'wifi' }],
  ['stray-character', '\ufeffabc', { type: 'qr' }],
  ['taken-as-text', '{FNC1}0112', {}],
  ['taken-as-text', 'A1', { text: 'no' }],
  ['character-set', 'Größe', { type: 'micro-qr' }],
  ['character-set', 'Привет, мир', { type: 'qr', version: 1 }],
  ['bank-rule', { name: 'Shop', iban: IBAN }, { type: 'epc' }],
  ['ambiguous-gs1', '010950600013435210AB117271231', { type: 'gs1-128' }],
  [
    'unused-domain',
    'https://example.com/01/09506000134352',
    { type: 'gs1-link', domain: 'example.org' },
  ],
  ['ambiguous-number', '036000291452', { type: 'ean13' }],
  ['ambiguous-number', '36000291452', { type: 'upca' }],
  ['ambiguous-number', '1234565', { type: 'ean8' }],
  ['ambiguous-number', '1234565', { type: 'upce' }],
  ['ambiguous-number', '01234565', { type: 'gtin' }],
  ['ambiguous-number', '4006381333931', { type: 'itf14' }],
  ['ambiguous-number', '4006381333931', { type: 'databar' }],
  ['ambiguous-number', '(01)4006381333931', { type: 'gs1-128', check: 'add' }],
  ['ambiguous-number', '06141411234567890', { type: 'sscc' }],
  ['ambiguous-number', '3178471', { type: 'issn' }],
  ['ambiguous-number', '1234562', { type: 'pzn' }],
  ['ambiguous-number', '12345676', { type: 'code32' }],
])('%s: %j with %j is refused until that is accepted', (code, value, options) => {
  const { message } = expectRefusal(value, options, code, `accept=${code}`)
  expect(message).not.toMatch(/add literal|use check=add/)
  expect(encode(value, { ...options, accept: code }).warnings).toEqual([])
})

test.each([
  ['ean13', '400638133393', '4006381333931'],
  ['upca', '03600029145', '036000291452'],
  ['ean8', '9638507', '96385074'],
  ['itf14', '1540014128876', '15400141288763'],
  ['isbn', '978030640615', '9780306406157'],
  ['issn', '0317-847', '9770317847001'],
  ['sscc', '10614141123456789', '(00)106141411234567897'],
])('%s %s has no other reading, and gets its check digit', (type, value, text) => {
  expect(encode(value, { type })).toMatchObject({ text, warnings: [] })
})

test.each([
  ['poor-contrast', 'A1', { color: 'red' }],
  ['poor-contrast', 'A1', { color: 'white', background: 'black' }],
  ['symbol-size', '4006381333931', { type: 'ean13', module: '0.2mm' }],
  ['quiet-zone', 'A1', { quiet: 2 }],
  ['scanner-support', 'A/B', { type: 'code39' }],
  ['gs1-partner', '(10)AB', { type: 'gs1-128' }],
])('%s: %j with %j is drawn, with a warning that can be accepted', (code, value, options) => {
  expect(encode(value, options).warnings).toEqual([expect.stringContaining(`[${code}]`)])
  expect(encode(value, { ...options, accept: code }).warnings).toEqual([])
})

describe('accept', () => {
  const type = 'qr'
  const TWO_DOUBTS = 'https://example.com/{sku}/undefined'

  test.each([encode, toHtml, toSvg, toHast])('is a text or a list for %o', (draw) => {
    const meant = draw(TWO_DOUBTS, { type, literal: true })
    expect(() => draw(TWO_DOUBTS, { type })).toThrow(/accept=placeholder.*accept=missing-value/)
    expect(() => draw(TWO_DOUBTS, { type, accept: 'placeholder' })).toThrow('missing-value')
    for (const accept of ['placeholder, missing-value', ['placeholder', 'missing-value']]) {
      expect(draw(TWO_DOUBTS, { type, accept })).toEqual(meant)
    }
  })

  test('leaves the value as it is', async () => {
    const symbol = encode(TWO_DOUBTS, { type, accept: 'placeholder,missing-value' })
    expect((await scanModules(symbol)).text).toBe(TWO_DOUBTS)
  })

  test("adds a barcode's codes to those of the defaults", () => {
    const defaults = readDefaults({ accept: ['placeholder'] })
    expect(prepare('{sku}', { type }, defaults).notices).toEqual([])
    expect(prepare(TWO_DOUBTS, { type, accept: 'missing-value' }, defaults).notices).toEqual([])
  })

  test('names a misspelt code, and one that leaves no result', () => {
    expectRefusal('A', { accept: 'placholder' }, 'invalid-option', 'Did you mean placeholder?')
    expectRefusal('A', { accept: ['too-long'] }, 'invalid-option', 'cannot be accepted')
    expect(() => readDefaults({ accept: 'placholder' })).toThrow('Did you mean placeholder?')
  })
})
