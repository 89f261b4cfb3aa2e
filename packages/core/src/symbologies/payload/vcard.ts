// A contact as a vCard 3.0 (RFC 2426) in a QR Code.
import { LOOKS } from '../../looks.ts'
import { encodeQr } from '../matrix/index.ts'
import type { PayloadSymbology } from '../symbology.ts'
import { missingField, refuseCharacters } from './field-errors.ts'

const CONTROL_BUT_LINE_BREAK = /[^\P{Cc}\t\r\n]/u
/** In these, nobody would see such a character, and the address or number would not work. */
const INVISIBLE = /[\p{Cc}\p{Cf}]/u
const TECHNICAL_FIELDS = ['email', 'phone', 'url']

function escape(text = ''): string {
  return text.replace(/[\\,;]/g, '\\$&').replace(/\r\n?|\n/g, '\\n')
}

export const vcard: PayloadSymbology = {
  name: 'vcard',
  title: 'Contact',
  aliases: ['contact'],
  kind: 'matrix',
  options: ['ecc', 'version', 'mask'],
  fields: ['first', 'last', 'org', 'title', 'email', 'phone', 'url', 'address'],
  encode(fields, settings) {
    for (const name in fields) {
      const unwanted = TECHNICAL_FIELDS.includes(name) ? INVISIBLE : CONTROL_BUT_LINE_BREAK
      refuseCharacters('vcard', fields, name, unwanted)
    }
    const { first, last, org, title, email, phone, url, address } = fields
    const name = [first, last].filter(Boolean).join(' ') || org
    if (!name?.trim()) {
      throw missingField('vcard', 'first or last', 'Give a name, or org for a business.')
    }
    const lines = [
      'BEGIN:VCARD',
      'VERSION:3.0',
      `N:${escape(last)};${escape(first)};;;`,
      `FN:${escape(name)}`,
      org && `ORG:${escape(org)}`,
      title && `TITLE:${escape(title)}`,
      email && `EMAIL:${escape(email)}`,
      // A phone number and a URI are not text values, so they have no escapes.
      phone && `TEL:${phone}`,
      url && `URL:${url}`,
      address && `ADR:;;${escape(address)};;;;`,
      'END:VCARD',
    ]
    const pattern = encodeQr(this.title, lines.filter(Boolean).join('\r\n'), settings)
    return { look: LOOKS.qr, pattern, text: name }
  },
}
