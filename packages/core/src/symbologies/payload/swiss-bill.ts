// The text of a Swiss QR Code, by SIX's Implementation Guidelines for the QR-bill, 2.3 and 2.4.
import { BarcodeError, readAll } from '../../errors.ts'
import { COUNTRY_LETTERS, isListed } from '../../gs1/code-lists.ts'
import type { Notify } from '../../notice.ts'
import { describeCharacter, lookAlikeFix, quote } from '../../wording.ts'
import type { Fields } from '../symbology.ts'
import { compact, COMPARE, readAmount, readCreditorReference, readIban } from './bank-fields.ts'
import { invalidField, missingField, refuseLonger } from './field-errors.ts'

const TYPE = 'swiss-qr'
const OUTSIDE_LATIN = /[^ -~\xa0-\u017f\u0218-\u021b€]/
/** The parts of a structured address in their order, with their greatest lengths. */
const ADDRESS = { name: 70, street: 70, number: 16, postcode: 16, city: 35, country: 2 }
const REQUIRED_PARTS = ['name', 'postcode', 'city', 'country']
const MAX_INFORMATION = 140
const MAX_PROCEDURE = 100
/** The table of the recursive modulo 10 check. */
const CARRIES = '0946827135'

const CREDITOR = Object.keys(ADDRESS)
const DEBTOR = CREDITOR.map((part) => `debtor-${part}`)
const NO_ADDRESS = ['', ...CREDITOR.map(() => '')]

/** The field that each line holds, if it holds one. */
export const LINES: readonly string[] = [
  '',
  '',
  '',
  'iban',
  '',
  ...CREDITOR,
  ...NO_ADDRESS,
  'amount',
  'currency',
  '',
  ...DEBTOR,
  '',
  'reference',
  'message',
  '',
  'billing',
  'procedure',
  'procedure2',
]

function checkCharacters(fields: Fields): void {
  for (const [name, text] of Object.entries(fields)) {
    const index = text.search(OUTSIDE_LATIN)
    if (index < 0) continue
    const fix =
      lookAlikeFix(text, index) ?? 'A QR-bill takes one line of Latin letters: replace it.'
    throw invalidField(TYPE, name, `has ${describeCharacter(text, index)}`, fix)
  }
}

function addressLines(fields: Fields, prefix: string): string[] {
  const missing = REQUIRED_PARTS.map((part) => prefix + part).filter(
    (name) => !fields[name]?.trim(),
  )
  if (missing.length > 0) {
    const fix = 'An address has a name, a postcode, a city and a country, each in its own field.'
    throw missingField(TYPE, missing.join(', '), fix)
  }
  const typed = fields[`${prefix}country`]!
  const country = compact(typed)
  if (!/^[A-Z]{2}$/.test(country) || (!isListed(COUNTRY_LETTERS, country) && country !== 'XK')) {
    const rule = `is ${quote(typed)}, but must be an ISO 3166 code`
    throw invalidField(TYPE, `${prefix}country`, rule, 'Write it as two letters, such as CH.')
  }
  const parts = Object.entries(ADDRESS).map(([part, most]) => {
    if (part === 'country') return country
    refuseLonger(TYPE, fields, prefix + part, most)
    return fields[prefix + part] ?? ''
  })
  return ['S', ...parts]
}

function readAccount(fields: Fields): string {
  const iban = readIban(TYPE, fields)
  if (/^(CH|LI)\d{7}.{12}$/.test(iban)) return iban
  const rule = `is ${quote(fields.iban!)}, but must be of Switzerland or Liechtenstein, with 21 characters`
  throw invalidField(TYPE, 'iban', rule, 'For euros to another country, use epc.')
}

/** The banks' numbers from 30000 to 31999 mark a QR-IBAN. */
const isQrIban = (iban: string): boolean => /^.{4}3[01]/.test(iban)

function qrCheckDigit(digits: string): string {
  const carry = Array.from(digits).reduce(
    (last, digit) => Number(CARRIES[(last + Number(digit)) % 10]),
    0,
  )
  return String((10 - carry) % 10)
}

/** The kind of reference, and the reference. A QR-IBAN and a QR reference go only with each other. */
function referenceLines(
  { reference = '' }: Fields,
  iban: string,
): [kind: string, reference: string] {
  const refuse = (rule: string, fix: string): BarcodeError =>
    invalidField(TYPE, 'reference', `is ${quote(reference)}, but ${rule}`, fix)
  const code = compact(reference)
  if (isQrIban(iban)) {
    if (!code)
      throw missingField(
        TYPE,
        'reference',
        'A QR-IBAN needs a QR reference of 27 digits: add one, or use the ordinary IBAN.',
      )
    if (!/^\d{27}$/.test(code))
      throw refuse(
        'a QR-IBAN needs a QR reference of 27 digits',
        'Give one, or use the ordinary IBAN.',
      )
    if (/^0+$/.test(code))
      throw refuse(
        'a QR reference cannot be all zeros',
        'Give the bill its own, or use the ordinary IBAN without one.',
      )
    const expected = qrCheckDigit(code.slice(0, -1))
    if (code.endsWith(expected)) return ['QRR', code]
    throw refuse(`its check digit should be ${expected}, not ${code.at(-1)}`, COMPARE)
  }
  if (!code) return ['NON', '']
  const creditor = readCreditorReference(TYPE, reference)
  if (creditor) return ['SCOR', creditor]
  if (/^\d{27}$/.test(code))
    throw refuse(
      'a QR reference needs a QR-IBAN',
      'Use the QR-IBAN that your bank issued, or a reference that begins with RF.',
    )
  throw refuse(
    'an ordinary IBAN takes only a creditor reference, which begins with RF',
    'For free text, use message.',
  )
}

function readCurrency({ currency }: Fields): string {
  const code = compact(currency || 'CHF')
  if (code === 'CHF' || code === 'EUR') return code
  throw invalidField(TYPE, 'currency', `is ${quote(currency!)}`, 'Use CHF or EUR.')
}

/** A bill that only notifies has the amount 0.00, and a message that says not to pay it. */
const NOT_FOR_PAYMENT =
  /^(DO NOT USE FOR PAYMENT|NICHT ZUR ZAHLUNG VERWENDEN|NE PAS UTILISER POUR LE PAIEMENT|NON UTILIZZARE PER IL PAGAMENTO)$/

function moneyLines(fields: Fields): [amount: string, currency: string] {
  const { amount, message = '' } = fields
  const currency = readCurrency(fields)
  if (!amount) return ['', currency]
  if (/^0(\.00?)?$/.test(amount) && NOT_FOR_PAYMENT.test(message)) return ['0.00', currency]
  // The Swiss group thousands with an apostrophe, which cannot be taken for a decimal point.
  const ungrouped = amount.replace(/(?<=\d)'(?=\d{3}(\D|$))/g, '')
  return [readAmount(TYPE, ungrouped, new RegExp(`^${currency} ?`), currency), currency]
}

/** The lines after the trailer. Those at the end are left out if they are empty. */
function extraLines(fields: Fields): string[] {
  const { message = '', billing = '', procedure, procedure2 } = fields
  const { length } = message + billing
  if (length > MAX_INFORMATION) {
    const rule = `has ${length} characters${billing && ' together with billing'}, and the most is ${MAX_INFORMATION}`
    throw invalidField(TYPE, 'message', rule, 'Shorten it.')
  }
  refuseLonger(TYPE, fields, 'procedure', MAX_PROCEDURE)
  refuseLonger(TYPE, fields, 'procedure2', MAX_PROCEDURE)
  const procedures = [procedure, procedure2].filter((text): text is string => Boolean(text))
  return billing || procedures.length > 0 ? [billing, ...procedures] : []
}

/** The lines of the bill with these fields. */
export function billLines(fields: Fields, notify: Notify): string[] {
  const { iban, creditor, debtor, money, reference, extras } = readAll({
    characters: () => checkCharacters(fields),
    iban: () => readAccount(fields),
    creditor: () => addressLines(fields, ''),
    debtor: () =>
      DEBTOR.some((name) => fields[name]) ? addressLines(fields, 'debtor-') : NO_ADDRESS,
    money: () => moneyLines(fields),
    reference: () => referenceLines(fields, readAccount(fields)),
    extras: () => extraLines(fields),
  })
  if (isQrIban(iban) && money[1] === 'EUR') {
    notify(
      'future-rule',
      'From November 2027, a QR-IBAN is for CHF alone. For EUR, use the ordinary IBAN, with an RF reference or a message.',
    )
  }
  const header = ['SPC', '0200', '1'] // The 1 stands for UTF-8.
  const ultimateCreditor = NO_ADDRESS
  return [
    ...header,
    iban,
    ...creditor,
    ...ultimateCreditor,
    ...money,
    ...debtor,
    ...reference,
    fields.message ?? '',
    'EPD',
    ...extras,
  ]
}
