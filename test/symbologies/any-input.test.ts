// Whatever it is given, `encode` makes a symbol that scans as that, or throws a BarcodeError.
import { BarcodeError, encode, SYMBOLOGIES, toHtml, toSvg } from '@quietzone/core'
import { expect, test } from 'vitest'
import { seeded } from '../support/seeded.ts'
import { scanModules } from '../support/zxing.ts'
import { randomCall } from './random-call.ts'

const ROUNDS = 500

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
