import { describe, expect, test } from 'vitest'
import { encodeAnyway } from '../../../../test/support/doubts.ts'
import { encode, toHtml } from '../api.ts'
import { prepare } from '../prepare.ts'
import { readDefaults } from './resolve.ts'

function refusal(value, options) {
  try {
    toHtml(value, options)
  } catch ({ name, code, message }) {
    return `${name} ${code}: ${message}`
  }
}

describe('types', () => {
  test.each([
    ['EAN-13', '4006381333931', 'ean13'],
    ['Code 128', 'A', 'code128'],
    ['qrcode', 'A', 'qr'],
    [undefined, 'A', 'code128'],
  ])('%s is a name', (type, value, canonical) => {
    expect(encode(value, { type }).type).toBe(canonical)
  })

  test('an unknown one gets a suggestion, or the list', () => {
    expect(refusal('A', { type: 'code129' })).toMatch(/unknown-type.*Did you mean code128/)
    expect(refusal('A', { type: 'constructor' })).toMatch(/unknown-type.*The types are .*ean13/)
  })
})

describe('options', () => {
  test.each([
    [{ heigth: '1mm' }, /unknown-option.*"heigth".*Did you mean height/],
    [{ displayValue: false }, /unknown-option.*Did you mean text/],
    [{ toString: 'x' }, /unknown-option/],
    [{ height: '15' }, /invalid-option.*"15".*with its unit/],
    [{ height: true }, /invalid-option.*has no value/],
    [{ height: '400mm' }, /invalid-option.*output=svg/],
    [{ module: '-1mm' }, /invalid-option.*from 0.05mm/],
    [{ module: NaN }, /invalid-option/],
    [{ rotate: 45 }, /invalid-option.*0, 90, 180 or 270/],
    [{ dpi: '203.5' }, /invalid-option.*whole number/],
    [{ color: 'red;position:fixed' }, /invalid-option.*colour/],
    [{ background: 'url(x)' }, /invalid-option.*colour/],
    [{ ecc: 'Q' }, /invalid-option.*does not apply to Code 128.*qr/],
  ])('%o is refused', (options, message) => {
    expect(refusal('A', options)).toMatch(message)
  })

  test.each([
    ['13mil', 0.3302],
    ['0.01in', 0.254],
    ['0.05cm', 0.5],
    ['0.72pt', 0.254],
    ['3px', 0.79375],
    [3, 0.79375],
  ])('the length %s is %s mm', (module, mm) => {
    expect(prepare('A', { module }).module).toBeCloseTo(mm, 6)
  })

  // GS1's least whole-dot modules for an EAN-13 are 0.375 mm at 203 dpi and 0.339 mm at 300 dpi.
  test.each([
    [203, undefined, 0.375],
    [203, '0.27mm', 0.375],
    [300, undefined, 0.339],
    [300, '0.264mm', 0.339],
  ])('dpi=%s rounds a module of %s to %s mm', (dpi, module, mm) => {
    expect(prepare('4006381333931', { type: 'ean13', dpi, module }).module).toBeCloseTo(mm, 3)
  })

  test('height sets the size of a matrix symbol, quiet zone included', () => {
    expect(prepare('A', { type: 'qr', height: '29mm' }).module).toBeCloseTo(1)
  })

  test('defaults reach only the types that they suit, and give way to options', () => {
    const defaults = readDefaults({ ecc: 'H', height: '9mm', color: 'navy' })
    expect(prepare('A', {}, defaults).settings).toEqual({ height: 9, color: '#000080' })
    expect(prepare('A', { type: 'qr' }, defaults).settings).toEqual({
      type: 'qr',
      ecc: 'H',
      color: '#000080',
    })
    expect(prepare('A', { type: 'pdf417' }, defaults).settings.ecc).toBeUndefined()
    expect(prepare('A', { height: '5mm' }, defaults).settings.height).toBe(5)
  })
})

describe('values', () => {
  test.each([
    ['', /empty-value/],
    [undefined, /empty-value/],
    [1.5, /invalid-value.*as a string/],
    [2 ** 60, /invalid-value.*as a string/],
    [{ a: 1 }, /invalid-value.*as a string/],
    ['A'.repeat(40_000), /too-long.*40000 characters/],
    ['AB\u200bC', /invalid-character.*zero-width space \(U\+200B\) at position 3/],
  ])('case %# is refused', (value, message) => {
    expect(refusal(value)).toMatch(message)
  })

  test('escapes are read only on request', () => {
    const modules = (value, options) => encode(value, { type: 'qr', ...options }).modules
    expect(modules(String.raw`a\t\x1d\\n`, { escapes: true })).toEqual(modules('a\t\x1d\\n'))
    expect(modules(String.raw`a\t`)).not.toEqual(modules('a\t'))
    expect(refusal(String.raw`C:\docs`, { escapes: true })).toMatch(
      /unknown escape "\\d" at position 3/,
    )
  })
})

test('a type in place of the options is refused with the call to write', () => {
  expect(refusal('1', 'ean13')).toMatch(/invalid-option.*\{ type: "ean13" \}/)
})

test('names from other tools are refused with what to write here', () => {
  expect(refusal('1', { style: 'x' })).toContain('class')
  expect(refusal('1', { data: 'x' })).toContain('value')
  expect(refusal('1', { width: '50mm' })).toMatch(/narrowest.*height/)
})

test('doubts a caption that was probably meant to hide or show the text', () => {
  for (const text of ['no', 'False', 'none', 'off', 'yes']) {
    expect(encodeAnyway('1', { text }).warnings).toEqual([expect.stringContaining('text=false')])
  }
  expect(encodeAnyway('1', { text: 'No. 1' }).warnings).toEqual([])
})
