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
  charset: ['auto', 'utf-8', 'latin-1', 'bytes'],
  check: ['add', 'verify', 'none'],
  checksum: ['mod10', 'mod11', 'mod1010', 'mod1110'],
  columns: [1, 5, 30],
  domain: ['example.com', 'http://[', 'a:b'],
  ecc: ['L', 'M', 'H', 0, 8, '50%'],
  eci: [true, false],
  logo: ['logo.png', 'javascript:void 0'],
  mask: [0, 7],
  ratio: [2, 3],
  readerInit: [true, false],
  set: ['A', 'B', 'C'],
  shape: ['square', 'rectangle'],
  size: ['10x10', '16x48', '26x64', '48x16', '7x7'],
  version: [1, 10, 'M3', 'R13x77', 'R7x27'],
}

const FIELDS = {
  vcard: { first: 'Ada' },
  wifi: { ssid: 'Guest', password: '12345678' },
  event: { title: 'Tasting', start: '2027-05-05' },
  otp: { secret: 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP', account: 'ada' },
  epc: { name: 'Ada', iban: 'DE89370400440532013000' },
  'swiss-qr': {
    iban: 'CH9300762011623852957',
    name: 'Ada',
    postcode: '8001',
    city: 'Zürich',
    country: 'CH',
    currency: 'CHF',
  },
}

/** For the types that a random text would hardly ever suit. */
const SAMPLES = {
  sscc: '106141411234567897',
  ismn: '979-0-2600-0043-8',
  'hibc-128': '+A123BJC5D6E71',
  'hibc-39': '+A123BJC5D6E71',
  'hibc-datamatrix': '+A123BJC5D6E71',
  'hibc-qr': '+A123BJC5D6E71',
}

function randomText(random, sample?: string) {
  const { digits, int, pick, string } = random
  const text = pick([
    () => sample ?? digits(pick([2, 5, 6, 7, 9, 11, 12, 13, int(1, 30)])),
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
  if (!fields || random.int(0, 9) === 0) return [randomText(random, SAMPLES[name]), options]
  const entries = fields.map((field) => [
    field,
    random.int(0, fields.length) ? FIELDS[name][field] : randomText(random),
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

/** The character set that a reader must be told, where the symbol does not name it. */
function unmarkedCharset({ type, charset, eci }) {
  if (charset === 'bytes') return 'latin1'
  if (eci !== false && type !== 'micro-qr') return undefined
  return charset === 'latin-1' ? 'latin1' : 'utf8'
}

/** For the types that zxing reads: its format, and whether what it read is the value. */
const READERS = {
  aztec: ['Aztec', verbatim],
  code128: ['Code128', verbatim],
  code39: ['Code39Std', startsWithValue],
  code93: ['Code93', verbatim],
  databar: ['DataBarOmni', holdsDigits],
  'databar-expanded': ['DataBarExp', sameElements],
  'databar-limited': ['DataBarLtd', holdsDigits],
  'databar-stacked': ['DataBar', holdsDigits],
  'databar-stacked-omni': ['DataBar', holdsDigits],
  'databar-expanded-stacked': ['DataBarExp', sameElements],
  datamatrix: ['DataMatrix', verbatim],
  ean13: ['EAN13', holdsDigits],
  ean8: ['EAN8', holdsDigits],
  'gs1-128': ['Code128', sameElements],
  'gs1-datamatrix': ['DataMatrix', sameElements],
  'gs1-qr': ['QRCode', sameElements],
  itf14: ['ITF', holdsDigits],
  'micro-qr': ['MicroQRCode', verbatim],
  pdf417: ['PDF417', verbatim],
  qr: ['QRCode', verbatim],
  rmqr: ['RMQRCode', verbatim],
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
      // At this scale zxing overlooks a few symbols with one finder, whoever encoded them.
      const isPure = name === 'micro-qr' || name === 'rmqr'
      const result = await scanModules(symbol, { formats: [format], tryDownscale: false, isPure })
      const unmarked = unmarkedCharset(options)
      const scanned =
        unmarked && result ? Buffer.from(result.bytes).toString(unmarked) : result?.text
      expect(
        scanned !== undefined && isValue(scanned, String(value)),
        JSON.stringify({ value, options, scanned }),
      ).toBe(true)
    }
    expect(first, 'some value was encoded').toBeDefined()
  },
)
