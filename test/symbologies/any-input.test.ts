// Whatever it is given, `encode` makes a symbol that scans as that, or throws a BarcodeError.
import { BarcodeError, encode, SYMBOLOGIES, toHtml, toSvg } from '@quietzone/core'
import { expect, test } from 'vitest'
import { inBrackets, randomElements } from '../support/gs1.ts'
import { ASCII, withCheckDigit } from '../support/linear.ts'
import { seeded } from '../support/seeded.ts'
import { scanModules } from '../support/zxing.ts'

const ROUNDS = 500
const ODD = [
  '\0',
  '\t',
  '\n',
  ' ',
  '-',
  'X',
  '\\',
  '(',
  '\xa0',
  'é',
  '’',
  '\u200b',
  '東',
  '😀',
  '\ud83d',
]
const JUNK = [
  null,
  undefined,
  true,
  -1,
  1.5,
  NaN,
  2 ** 53,
  12n,
  '',
  '__proto__',
  [],
  {},
  () => {},
  Symbol('x'),
]

const OPTION_VALUES = {
  addon: ['12', '90000', '1'],
  charset: ['auto', 'utf-8'],
  check: ['add', 'verify', 'none'],
  checksum: ['mod10', 'mod11', 'mod1010', 'mod1110'],
  columns: [1, 5, 30],
  domain: ['example.com', 'http://[', 'a:b'],
  ecc: ['L', 'H', 0, 8, '50%'],
  mask: [0, 7],
  ratio: [2, 3],
  set: ['A', 'B', 'C'],
  shape: ['square', 'rectangle'],
  version: [1, 10],
}

const FIELDS = {
  first: 'Ada',
  ssid: 'Guest',
  password: '12345678',
  name: 'Ada',
  iban: 'DE89370400440532013000',
}

function randomText(random) {
  const { digits, int, pick, string } = random
  const text = pick([
    () => digits(pick([2, 5, 6, 7, 9, 11, 12, 13, int(1, 30)])),
    () =>
      withCheckDigit(
        pick(['', '', '0', '977', '978']).padEnd(pick([7, 11, 12, 12, 13]), digits(13)),
      ),
    () => string('ABCD0123456789-. ', int(1, 12)),
    () => string(ASCII.slice(32), int(1, 20)),
    () => inBrackets(randomElements(random)),
    () => (int(0, 4) ? string(ODD.join(''), int(1, 5)) : digits(pick([256, 257, 9000]))),
  ])()
  const at = int(0, text.length)
  return int(0, 3) ? text : text.slice(0, at) + pick(ODD) + text.slice(at)
}

function randomCall(random, { name, options: own, fields }) {
  const options = { type: name, escapes: random.int(0, 3) === 0 }
  for (const option of own) {
    if (random.int(0, 2) === 0)
      options[option] = random.pick(random.int(0, 9) ? OPTION_VALUES[option] : JUNK)
  }
  if (random.int(0, 19) === 0) return [random.pick(JUNK), options]
  if (!fields || random.int(0, 9) === 0) return [randomText(random), options]
  const entries = fields.map((field) => [
    field,
    random.int(0, 5) ? FIELDS[field] : randomText(random),
  ])
  return [Object.fromEntries(entries), options]
}

const digitsOf = (text) => text.replace(/\D/g, '')
const verbatim = (scanned, value) => scanned === value
const startsWithValue = (scanned, value) =>
  scanned.startsWith(value) && scanned.length <= value.length + 1
const holdsDigits = (scanned, value) => scanned.includes(digitsOf(value))
const sameElements = (scanned, value) =>
  scanned.replaceAll('\x1d', '') === value.replace(/[()\s]/g, '')

/** For the types that zxing reads: its format, and whether what it read is the value. */
const READERS = {
  aztec: ['Aztec', verbatim],
  code128: ['Code128', verbatim],
  code39: ['Code39Std', startsWithValue],
  code93: ['Code93', verbatim],
  databar: ['DataBarOmni', holdsDigits],
  'databar-expanded': ['DataBarExp', sameElements],
  'databar-limited': ['DataBarLtd', holdsDigits],
  datamatrix: ['DataMatrix', verbatim],
  ean13: ['EAN13', holdsDigits],
  ean8: ['EAN8', holdsDigits],
  'gs1-128': ['Code128', sameElements],
  'gs1-datamatrix': ['DataMatrix', sameElements],
  'gs1-qr': ['QRCode', sameElements],
  itf14: ['ITF', holdsDigits],
  pdf417: ['PDF417', verbatim],
  qr: ['QRCode', verbatim],
  upca: ['UPCA', holdsDigits],
}

test.each(SYMBOLOGIES.map((symbology) => [symbology.name, symbology]))(
  '%s',
  async (name, symbology) => {
    const random = seeded(7)
    let first
    for (let round = 0; round < ROUNDS; round++) {
      const [value, options] = randomCall(random, symbology)
      let symbol
      try {
        symbol = encode(value, options)
      } catch (error) {
        if (!(error instanceof BarcodeError)) throw error
        expect(error.message).not.toMatch(/undefined\b(?!\. Give)|\[object|[\0-\x1f]/)
        if (first) expect(encode(...first.call).modules.join('')).toBe(first.modules)
        continue
      }
      first ??= { call: [value, options], modules: symbol.modules.join('') }
      expect(symbol.modules).toHaveLength(symbol.width * symbol.height)
      expect(toHtml(value, options) + toSvg(value, options)).not.toMatch(/undefined|[\0-\x1f]/)

      const [format, isValue] = READERS[name] ?? []
      if (!format || options.escapes || value.length > 100) continue
      const scanned = (await scanModules(symbol, { formats: [format], tryDownscale: false }))?.text
      expect(
        scanned !== undefined && isValue(scanned, String(value)),
        JSON.stringify({ value, options, scanned }),
      ).toBe(true)
    }
    expect(first, 'some value was encoded').toBeDefined()
  },
)
