// A SEPA credit transfer in a QR Code (EPC069-12, version 002).
import { BarcodeError, readAll } from '../../errors.ts'
import { LOOKS } from '../../looks.ts'
import { quote } from '../../wording.ts'
import { encodeQr } from '../matrix/qr.ts'
import type { Fields, PayloadSymbology } from '../symbology.ts'
import { compact, COMPARE, readAmount, readCreditorReference, readIban } from './bank-fields.ts'
import { invalidField, missingField, refuseCharacters, refuseLonger } from './field-errors.ts'
import { sepaCountry } from './sepa-countries.ts'

const MAX_BYTES = 331
const MAX_LENGTHS = { name: 70, reference: 35, message: 140 }

function readName({ name }: Fields): string {
  if (name?.trim()) return name
  throw missingField('epc', 'name', 'Add the name of the account holder.')
}

function readAccount(fields: Fields): string {
  const iban = readIban('epc', fields)
  const letters = iban.slice(0, 2)
  const length = sepaCountry(letters)?.ibanLength
  if (iban.length === length) return iban
  const [rule, fix] = length
    ? [`an IBAN of ${letters} has ${length} characters, not ${iban.length}`, COMPARE]
    : [`${letters} is not a SEPA country`, 'No SEPA transfer reaches it: give the account as text.']
  throw invalidField('epc', 'iban', `is ${quote(fields.iban!)}, but ${rule}`, fix)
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

function readReference({ reference = '', message }: Fields): string {
  if (reference && message) {
    const fix = 'Keep one: a transfer has either a reference or a message.'
    throw invalidField('epc', 'reference', 'is given together with message', fix)
  }
  return readCreditorReference('epc', reference) ?? reference
}

/** Each field is a line of the payload, so a line break in one would shift the others. */
function checkTexts(fields: Fields): void {
  for (const [name, most] of Object.entries(MAX_LENGTHS)) {
    refuseCharacters('epc', fields, name, /[\p{Cc}\p{Zl}\p{Zp}]/u)
    refuseLonger('epc', fields, name, most)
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
  encode(fields, _, notify) {
    const { name, iban, bic, amount, reference } = readAll({
      name: () => readName(fields),
      texts: () => checkTexts(fields),
      iban: () => readAccount(fields),
      amount: () => fields.amount && readAmount('epc', fields.amount, /^(EUR|€) ?/, 'euros'),
      bic: () => readBic(fields),
      reference: () => readReference(fields),
    })
    const letters = iban.slice(0, 2)
    if (!bic && !sepaCountry(letters)!.isEea) {
      notify(
        'bank-rule',
        `The epc account is in ${letters}, outside the EEA, so banks need its BIC. Add the field bic.`,
      )
    }
    const header = ['BCD', '002', '1', 'SCT'] // The 1 stands for UTF-8.
    const purpose = ''
    const lines = [
      ...header,
      bic,
      name,
      iban,
      amount ? `EUR${amount}` : '',
      purpose,
      reference,
      fields.message,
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
