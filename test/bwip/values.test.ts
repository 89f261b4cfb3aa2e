// What becomes of values and options on their way through bwip-js.
import '@quietzone/core/all-types'
import { execFileSync } from 'node:child_process'
import { BarcodeError, encode, toHtml, toSvg } from '@quietzone/core'
import { RARE_TYPES } from '@quietzone/core/bwip'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { RARE_NAMES } from '../../packages/core/src/symbologies/rare-names.ts'
import { cli } from '../support/cli.ts'
import { scratch, scratchProject } from '../support/scratch.ts'
import { rowsOf, zintSymbols } from '../support/zint.ts'
import { scan } from '../support/zxing.ts'
import { SAMPLES } from './samples.ts'

async function readBack(value, options) {
  const png = execFileSync('rsvg-convert', { input: toSvg(value, { ...options, module: 6 }) })
  return (await scan(png))[0]?.text
}

function refusalOf(value, options) {
  try {
    encode(value, options)
  } catch (error) {
    return error
  }
}

const widthOf = (value, options) => encode(value, options).width

test.each(['pdf417compact', 'azteccodecompact', 'maxicode'])(
  'text in a %s stays text',
  async (type) => {
    for (const value of ['^FNC1 ^065 ^^ a=b', 'Größe ^ECI000003 ^^', 'Привет']) {
      expect(await readBack(value, { type })).toBe(value)
    }
  },
)

test('HIBC data may come whole, as the standard prints it', async () => {
  for (const value of ['A123BJC5D6E71', '+A123BJC5D6E71G']) {
    expect(await readBack(value, { type: 'hibcpdf417' })).toBe('+A123BJC5D6E71G')
  }
})

test('escapes are read where they are asked for', async () => {
  expect(await readBack('^065B', { type: 'pdf417compact', bwip: 'parse' })).toBe('AB')
})

test("a carrier's MaxiCode keeps its fields and its Latin-1", async () => {
  const value = 'B1050 \x1d056\x1d999\x1dLiège'
  expect(await readBack(value, { type: 'maxicode', bwip: 'mode=3' })).toBe(value)
})

test('options reach bwip-js, under our names or its own', () => {
  // ISO/IEC 24728: one to four columns are 38, 55, 82 and 99 modules wide.
  expect(widthOf('1234', { type: 'micropdf417', columns: 3 })).toBe(82)
  expect(widthOf('1234', { type: 'micropdf417', bwip: 'columns=4' })).toBe(99)
  expect(encode('01234567', { type: 'iata2of5', check: 'add' }).text).toBe('012345670')
})

test.each([
  ['kix', 'lower', {}, 'invalid-character', /KIX cannot encode "lower": /],
  ['code49', 'Größe', {}, 'invalid-character', /"ö" \(U\+00F6\) at position 3 is not ASCII/],
  ['hanxin', 'a汉', {}, 'invalid-character', /at position 2/],
  ['aztecrune', '007', {}, 'invalid-value', /leading zeros/],
  ['hibcpdf417', '+A123BJC5D6E71X', {}, 'invalid-check-digit', /check/],
  ['onecode', '05000000000000000000', {}, 'invalid-value', /second digit must be 0 to 4/],
  ['mands', '064211 ', {}, 'invalid-character', /spaces/],
  ['gs1-128composite', `(91)${'A'.repeat(47)}|(99)1`, {}, 'too-long', /48/],
  ['gs1dotcode', '[01]09521234543213[21]^065', {}, 'invalid-gs1', /character/],
  ['onecode', '123', {}, 'invalid-length', /20, 25, 29 or 31 digits/],
  ['ean13composite', '9520123456780|(99)1', {}, 'invalid-check-digit', /check digit/],
  ['ean13composite', '9520123456788', {}, 'invalid-value', /a \| and the rest/],
  ['gs1dotcode', '(17)271350', {}, 'invalid-gs1', /month/i],
  ['maxicode', 'a'.repeat(200), {}, 'too-long', /Shorten/],
  ['maxicode', 'a', { bwip: 'mode=9' }, 'invalid-option', /2 to 6/],
  ['maxicode', 'a', { bwip: 'mdoe=4' }, 'invalid-option', /Did you mean mode/],
  ['maxicode', 'a', { bwip: 'text=b' }, 'invalid-option', /no bwip option "text"/],
])('%s refuses %j with %j', (type, value, options, code, message) => {
  expect(refusalOf(value, { type, ...options })).toMatchObject({
    code,
    message: expect.stringMatching(message),
  })
})

test.each([
  // USPS-B-3200: 65 bars at 22 to the inch, and 1/8 in clear at each end.
  ['onecode', '01234567094987654321', 81, 1.5],
  // ISO/IEC 16023: 30 hexagons of 0.88 mm, and here two more at each side.
  ['maxicode', 'A', 29.9, 0.1],
  // GS1's nominal EAN-13 is 37.29 mm wide, with quiet zones of 11 and 7 modules; here both are 11.
  ['ean13composite', '9520123456788|(99)1', 39.5, 1],
])('a %s has its standard size', (type, value, width, slack) => {
  const [, mm] = / width="([\d.]+)mm"/.exec(toSvg(value, { type, dpi: 4800 }))
  expect(Math.abs(mm - width)).toBeLessThan(slack)
})

test('GS1 data may be in square brackets, and then hold round ones', async () => {
  const { text, ...ean } = encode('400638133393|[21]A(1)', { type: 'ean13composite' })
  expect(text).toBe('4006381333931|(21)A(1)')
  const [theirs] = zintSymbols('eanx_cc', ['[21]A(1)'], ['--primary=400638133393'])
  const withoutMargin = (rows) => [...new Set(rows.map((row) => row.replace(/^0+/, '')))]
  expect(withoutMargin(rowsOf(ean)).slice(0, 3)).toEqual(withoutMargin(theirs).slice(0, 3))
  const value = '[01]09521234543213[10]A(1)|[21]B'
  expect(await readBack(value, { type: 'gs1-128composite' })).toBe('010952123454321310A(1)')
})

test.each([
  ['ean14', '(01)4006381333931', {}, /already a valid EAN-13/],
  ['databaromnicomposite', '(01)4006381333931|(21)A', {}, /already a valid EAN-13/],
  ['maxicode', '12345\x1d840\x1d001\x1dA', { bwip: 'mode=2' }, /scans as "123450000"/],
  ['maxicode', 'B1050\x1d056\x1d999\x1dA', { bwip: 'mode=3' }, /scans as "B1050 "/],
])('%s doubts %j with %j', (type, value, options, message) => {
  expect(() => encode(value, { type, ...options })).toThrow(message)
  const accept = 'ambiguous-number,padded-postcode'
  expect(encode(value, { type, ...options, accept }).warnings).toEqual([])
})

test('a quiet zone below that of a rare type gets a warning', () => {
  const { warnings } = encode('A', { type: 'code16k', quiet: 9 })
  expect(warnings).toEqual([expect.stringContaining('quiet=10')])
})

// USPS Publication 25 gives each mark as nine places, with a bar or without.
test.each([
  ['fima', '110010011'],
  ['fimb', '101101101'],
  ['fimc', '110101011'],
])('%s has its bars in their places', (value, places) => {
  expect(encode(value, { type: 'symbol' }).modules.join('')).toBe([...places].join('0'))
})

test('the font draws what it can, and SVG the rest', () => {
  expect(toHtml('ABC', { type: 'telepen' })).toMatch(/^<span/)
  expect(toHtml('ABC', { type: 'micropdf417' })).toMatch(/^<span/)
  expect(toHtml('ABC', { type: 'maxicode' })).toMatch(/^<svg/)
})

test('a damaged sample is drawn or refused', () => {
  const rare = SAMPLES.filter(({ isRare }) => isRare)
  const damage = fc.tuple(
    fc.constantFrom(...rare),
    fc.nat(30),
    fc.nat(4),
    fc.string({ maxLength: 3, unit: 'binary-ascii' }),
  )
  return fc.assert(
    fc.property(damage, ([{ value, options }, at, cut, put]) => {
      try {
        expect(toHtml(value.slice(0, at) + put + value.slice(at + cut), options)).not.toMatch(
          /NaN|undefined/,
        )
      } catch (error) {
        if (!(error instanceof BarcodeError)) throw error
      }
    }),
    { seed: 17, numRuns: 400 },
  )
})

test('without the import, the functions say how to get each rare type', () => {
  expect(RARE_NAMES.split(/\s/)).toEqual(RARE_TYPES.map(({ name }) => name.replace('-', '')).sort())
  const script = `import { toSvg } from 'quietzone'
    try { toSvg('A', { type: 'maxicode' }) } catch ({ message }) { console.log(message) }
    await import('quietzone/all-types')
    console.log(toSvg('A', { type: 'maxicode' }))`
  const printed = execFileSync(process.execPath, ['a.mjs'], {
    cwd: scratchProject({ 'a.mjs': script }),
  })
  expect(String(printed)).toMatch(/npm install bwip-js.*quietzone\/all-types.*\n<svg/)
})

test('a document loads bwip-js by itself, and gives its refusals their place', async () => {
  const folder = scratch({ 'a.md': '# Post\n\n```barcode kix\n1231FZ13XHS\n12?\n```\n' })
  const { status, stderr } = await cli(folder, 'check a.md')
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^a\.md:5:1: error: .*KIX.*\n.*1 error/),
  ])
})
