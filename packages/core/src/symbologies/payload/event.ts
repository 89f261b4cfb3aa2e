// A calendar entry as iCalendar (RFC 5545) in a QR Code.
import { readAll } from '../../errors.ts'
import { qrSymbol } from '../matrix/qr.ts'
import type { Fields, PayloadSymbology } from '../symbology.ts'
import { checkCharacters, escapeText, joinLines } from './content-lines.ts'
import { timeLines } from './event-times.ts'
import { missingField } from './field-errors.ts'

function readTitle({ title }: Fields): string {
  if (title?.trim()) return title
  throw missingField('event', 'title', 'Add the name of the event.')
}

export const event: PayloadSymbology = {
  name: 'event',
  title: 'Event',
  aliases: ['vevent'],
  kind: 'matrix',
  options: ['ecc', 'version', 'mask', 'logo', 'eci'],
  fields: ['title', 'start', 'end', 'timezone', 'location', 'description', 'url'],
  encode(fields, settings) {
    checkCharacters('event', fields, /url/)
    const { title, times } = readAll({
      title: () => readTitle(fields),
      times: () => timeLines(fields),
    })
    const { start = '', location, description, url } = fields
    // No UID or DTSTAMP: a phone makes its own entry, and the same fields must give the same symbol.
    const payload = joinLines([
      'BEGIN:VCALENDAR',
      'VERSION:2.0',
      'BEGIN:VEVENT',
      `SUMMARY:${escapeText(title)}`,
      ...times,
      location && `LOCATION:${escapeText(location)}`,
      description && `DESCRIPTION:${escapeText(description)}`,
      url && `URL:${url}`,
      'END:VEVENT',
      'END:VCALENDAR',
    ])
    const text = `${title}, ${start.trim()}`
    return { ...qrSymbol(this.title, payload, settings), text }
  },
}
