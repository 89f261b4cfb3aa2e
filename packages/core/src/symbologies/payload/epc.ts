// A SEPA credit transfer in a QR Code (EPC069-12, version 002).
import { BarcodeError } from '../../errors.ts'
import { ibanFault, passesModulo97 } from '../../gs1/iban.ts'
import { LOOKS } from '../../looks.ts'
import { quote } from '../../wording.ts'
import { encodeQr } from '../matrix/index.ts'
import type { Fields, PayloadSymbology } from '../symbology.ts'
import { invalidField, missingField, refuseCharacters } from './field-errors.ts'

const MAX_BYTES = 331
const MAX_LENGTHS = { name: 70, reference: 35, message: 140 }
const COMPARE = 'Compare it with its source.'

/** Account numbers and bank codes are printed in groups, and have no lower case. */
function compact(code: string): string {
  return code.replaceAll(' ', '').replace(/[a-z]/g, (letter) => letter.toUpperCase())
}

function readIban(fields: Fields): string {
  if (!fields.iban) throw missingField('epc', 'iban', 'Add the account to be paid.')
  refuseCharacters('epc', fields, 'iban', /[^A-Za-z\d ]/)
  const iban = compact(fields.iban)
  const fault = ibanFault(iban)
  if (fault) throw invalidField('epc', 'iban', `is ${quote(fields.iban)}, but ${fault}`, COMPARE)
  return iban
}

function readBic({ bic = '' }: Fields): string {
  const code = compact(bic)
  if (/^([A-Z\d]{4}[A-Z]{2}[A-Z\d]{2}([A-Z\d]{3})?)?$/.test(code)) return code
  const rule = `is ${quote(bic)}, but a BIC has 8 or 11 letters and digits`
  throw invalidField(
    'epc',
    'bic',
    rule,
    'Correct it, or leave it out: within the EEA none is needed.',
  )
}

/** Three digits after a point or a comma might be thousands, so they are refused. */
function readAmount({ amount }: Fields): string | undefined {
  if (!amount) return undefined
  const [, euros, cents = ''] =
    /^(?:EUR ?|€ ?)?(\d{1,9})(?:[.,](\d\d?))?$/.exec(amount.trim()) ?? []
  if (euros && Number(euros + cents) > 0) return `${Number(euros)}.${cents.padEnd(2, '0')}`
  const rule = `is ${quote(amount)}, but must be euros from 0.01 to 999999999.99`
  throw invalidField('epc', 'amount', rule, 'Write it as 1234.50, with no thousands separator.')
}

function readReference({ reference = '', message }: Fields): string {
  if (reference && message) {
    const fix = 'Keep one: a transfer has either a reference or a message.'
    throw invalidField('epc', 'reference', 'is given together with message', fix)
  }
  const code = compact(reference)
  if (!/^RF\d\d/.test(code)) return reference
  if (/^[A-Z\d]{5,25}$/.test(code) && passesModulo97(code)) return code
  const rule = `is ${quote(reference)}, but the checksum of this creditor reference is wrong`
  throw invalidField('epc', 'reference', rule, `${COMPARE} For free text, use message.`)
}

/** Each field is a line of the payload, so a line break in one would shift the others. */
function checkTexts(fields: Fields): void {
  for (const [name, most] of Object.entries(MAX_LENGTHS)) {
    refuseCharacters('epc', fields, name, /[\p{Cc}\p{Zl}\p{Zp}]/u)
    const { length } = Array.from(fields[name] ?? '')
    if (length > most) {
      throw invalidField(
        'epc',
        name,
        `has ${length} characters, and the most is ${most}`,
        'Shorten it.',
      )
    }
  }
}

export const epc: PayloadSymbology = {
  name: 'epc',
  title: 'SEPA payment',
  aliases: ['sepa', 'girocode', 'epcqr'],
  kind: 'matrix',
  // The format prescribes the error correction.
  options: [],
  fields: ['name', 'iban', 'bic', 'amount', 'reference', 'message'],
  encode(fields) {
    const { name, message = '' } = fields
    if (!name?.trim()) throw missingField('epc', 'name', 'Add the name of the account holder.')
    checkTexts(fields)
    const iban = readIban(fields)
    const amount = readAmount(fields)
    const header = ['BCD', '002', '1', 'SCT'] // The 1 stands for UTF-8.
    const purpose = ''
    const lines = [
      ...header,
      readBic(fields),
      name,
      iban,
      amount ? `EUR${amount}` : '',
      purpose,
      readReference(fields),
      message,
    ]
    const payload = lines.slice(0, lines.findLastIndex(Boolean) + 1).join('\n')
    const { length } = new TextEncoder().encode(payload)
    if (length > MAX_BYTES) {
      throw new BarcodeError(
        'too-long',
        `This epc takes ${length} bytes, and the most is ${MAX_BYTES}. Shorten name or message.`,
      )
    }
    const text = amount ? `EUR ${amount} to ${name}` : name
    return { look: LOOKS.qr, pattern: encodeQr(this.title, payload, { ecc: 'M' }), text }
  },
}
