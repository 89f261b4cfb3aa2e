// A contact as a vCard 3.0 (RFC 2426) in a QR Code.
import { qrSymbol } from '../matrix/qr.ts'
import type { Fields, PayloadSymbology } from '../symbology.ts'
import { checkCharacters, escapeText, joinLines } from './content-lines.ts'
import { invalidField, missingField } from './field-errors.ts'

/** Fields, and how their lines begin. */
const EMAILS = { email: 'EMAIL', 'work-email': 'EMAIL;TYPE=WORK', 'home-email': 'EMAIL;TYPE=HOME' }
const PHONES = {
  phone: 'TEL',
  mobile: 'TEL;TYPE=CELL',
  'work-phone': 'TEL;TYPE=WORK',
  'home-phone': 'TEL;TYPE=HOME',
  fax: 'TEL;TYPE=FAX',
}
/** In the order of an ADR line. */
const ADDRESS_PARTS = ['street', 'city', 'region', 'postcode', 'country']
const TECHNICAL = /email|phone|mobile|fax|url/

function linesOf(
  starts: Record<string, string>,
  fields: Fields,
  write: (text: string) => string,
): string[] {
  return Object.entries(starts).flatMap(([name, start]) =>
    fields[name] ? `${start}:${write(fields[name])}` : [],
  )
}

/** An address in one piece stands where the street would. */
function addressLine(fields: Fields): string | undefined {
  const { address, street } = fields
  if (address && street) {
    const fix = 'Keep one: address is for all of it in one piece.'
    throw invalidField('vcard', 'address', 'is given together with street', fix)
  }
  const parts = ADDRESS_PARTS.map((name) =>
    escapeText(name === 'street' ? street || address : fields[name]),
  )
  return parts.some(Boolean) ? `ADR:;;${parts.join(';')}` : undefined
}

export const vcard: PayloadSymbology = {
  name: 'vcard',
  title: 'Contact',
  aliases: ['contact'],
  kind: 'matrix',
  options: ['ecc', 'version', 'mask', 'logo', 'eci'],
  fields: [
    'first',
    'last',
    'org',
    'title',
    ...Object.keys(EMAILS),
    ...Object.keys(PHONES),
    'url',
    'address',
    ...ADDRESS_PARTS,
    'note',
  ],
  encode(fields, settings) {
    checkCharacters('vcard', fields, TECHNICAL)
    const { first, last, org, title, url, note } = fields
    const name = [first, last].filter(Boolean).join(' ') || org
    if (!name?.trim()) {
      throw missingField('vcard', 'first or last', 'Give a name, or org for a business.')
    }
    const payload = joinLines([
      'BEGIN:VCARD',
      'VERSION:3.0',
      `N:${escapeText(last)};${escapeText(first)};;;`,
      `FN:${escapeText(name)}`,
      org && `ORG:${escapeText(org)}`,
      title && `TITLE:${escapeText(title)}`,
      ...linesOf(EMAILS, fields, escapeText),
      // A phone number and a URI are not text values, so they have no escapes.
      ...linesOf(PHONES, fields, String),
      url && `URL:${url}`,
      addressLine(fields),
      note && `NOTE:${escapeText(note)}`,
      'END:VCARD',
    ])
    return { ...qrSymbol(this.title, payload, settings), text: name }
  },
}
