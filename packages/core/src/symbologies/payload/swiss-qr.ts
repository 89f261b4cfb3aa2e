// The Swiss QR Code of a QR-bill: 46 mm wide whatever it holds, with a cross in the middle.
import { BarcodeError } from '../../errors.ts'
import type { FinishedPayloads } from '../../fields.ts'
import { LOOKS } from '../../looks.ts'
import type { Notify } from '../../notice.ts'
import { quote } from '../../wording.ts'
import { encodeQr } from '../matrix/qr.ts'
import type { Encoded, Fields, PayloadSymbology } from '../symbology.ts'
import { billLines, LINES } from './swiss-bill.ts'

const TITLE = 'Swiss QR Code'
/** In mm, without the quiet zone. */
const WIDTH = 46
const CROSS = 7
/** What version 25 holds at level M. */
const MAX_BYTES = 997
const MOST_MODULES = 117

function swissSymbol(payload: string, lines: readonly string[]): Encoded {
  const { length } = new TextEncoder().encode(payload)
  const pattern = length > MAX_BYTES ? undefined : encodeQr(TITLE, payload, { ecc: 'M' })
  if (!pattern || pattern.width > MOST_MODULES) {
    const message = `This swiss-qr takes ${length} bytes, more than its largest symbol holds. Shorten its texts.`
    throw new BarcodeError('too-long', message)
  }
  const module = WIDTH / pattern.width
  const size = CROSS / module
  const corner = (pattern.width - size) / 2
  const { name = '', amount, currency } = fieldsOf(lines)
  return {
    look: { ...LOOKS.qr, module: { least: module, target: module, most: module } },
    pattern,
    text: amount ? `${currency} ${amount} to ${name}` : name,
    inset: { x: corner, y: corner, size },
  }
}

function fieldsOf(lines: readonly string[]): Fields {
  return Object.fromEntries(
    LINES.flatMap((name, index) => (name && lines[index] ? [[name, lines[index]]] : [])),
  )
}

/** Why banks would not take the lines, if they are not those that their own fields give. */
function billFault(lines: readonly string[], notify: Notify): string | undefined {
  if (lines.some((line, index) => line === 'K' && LINES[index + 1]?.endsWith('name'))) {
    return 'It has a combined address (K), and since November 2025 only structured ones (S) are allowed.'
  }
  try {
    const expected = billLines(fieldsOf(lines), notify)
    const count = Math.max(lines.length, expected.length)
    for (let index = 0; index < count; index++) {
      const [given = '', wanted = ''] = [lines[index], expected[index]]
      if (given !== wanted)
        return `Line ${index + 1} should be ${quote(wanted)}, not ${quote(given)}.`
    }
    return undefined
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    return error.message
  }
}

export const swissQr: PayloadSymbology & FinishedPayloads = {
  name: 'swiss-qr',
  title: TITLE,
  aliases: ['swissqrcode', 'qrbill'],
  kind: 'matrix',
  // The format prescribes the error correction.
  options: [],
  fields: LINES.filter(Boolean),
  encode(fields, _, notify) {
    const lines = billLines(fields, notify)
    return swissSymbol(lines.join('\n'), lines)
  },
  finished: /^SPC(\r?\n|\\[rn])/,
  encodeFinished(payload, { literal }, notify) {
    const lines = payload.split(/\r?\n/)
    if (lines.length === 1) {
      const message = String.raw`This swiss-qr has \n in place of its line breaks. Turn on escapes.`
      throw new BarcodeError('invalid-syntax', message)
    }
    const fault = literal ? undefined : billFault(lines, notify)
    if (fault) notify('bank-rule', `Banks may refuse this QR-bill. ${fault}`)
    return swissSymbol(payload, lines)
  },
}
