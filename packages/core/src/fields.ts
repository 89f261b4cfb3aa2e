// Reads the fields of a payload type. Messages never repeat a field's value: it may be a password.
import { BarcodeError, together } from './errors.ts'
import type { Notify } from './notice.ts'
import { foreignHint } from './options/foreign-names.ts'
import type { Settings } from './options/types.ts'
import { suggest } from './suggest.ts'
import { invalidField } from './symbologies/payload/field-errors.ts'
import type { Encoded, Fields, PayloadSymbology } from './symbologies/symbology.ts'
import { either, quote } from './wording.ts'

/** A payload type that also takes the text that another program has made of the fields. */
export interface FinishedPayloads {
  /** How such a text begins. */
  finished: RegExp
  encodeFinished(payload: string, settings: Settings, notify: Notify): Encoded
}

export function takesFinished(symbology: object, text: string): symbology is FinishedPayloads {
  return 'finished' in symbology && (symbology as FinishedPayloads).finished.test(text)
}

const FINISHED_ELSEWHERE = /^\s*(WIFI:|otpauth:|BEGIN:V|MECARD:|BCD\r?\n)/i

/**
 * Splits `key: value` lines. A value is literal, from its first character to the end of the line.
 * A line without one leaves its field unset.
 */
function splitLines(symbology: PayloadSymbology, text: string): [string, string | undefined][] {
  if (FINISHED_ELSEWHERE.test(text)) {
    throw new BarcodeError(
      'invalid-syntax',
      `This ${symbology.name} is a finished payload. Use the type qr for that, or write one ` +
        `"name: value" a line, with the names ${symbology.fields.join(', ')}.`,
    )
  }
  const entries: [string, string | undefined][] = []
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue
    const match = /^\s*([\p{L}\d_-]+)\s*:[ \t]*/u.exec(line)
    if (!match) {
      throw new BarcodeError(
        'invalid-syntax',
        `Line ${index + 1} of this ${symbology.name} is not a field. ` +
          `Write one "name: value" a line, with the names ${symbology.fields.join(', ')}.`,
      )
    }
    entries.push([match[1]!, line.slice(match[0].length) || undefined])
  }
  return entries
}

/** A number or a boolean is taken only where its text is sure to be what was meant. */
function fieldText({ name: type, flags }: PayloadSymbology, name: string, given: unknown): string {
  if (typeof given === 'string') return given
  if (typeof given === 'boolean' && flags?.includes(name)) return String(given)
  if (typeof given === 'number' && Math.abs(given) <= Number.MAX_SAFE_INTEGER) return String(given)
  const fix = 'Give it a value in quotes, or leave it out.'
  throw invalidField(type, name, given === true ? 'has no value' : 'must be text', fix)
}

/** `work-phone`, `work_phone` and `workPhone` are one field. */
const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '')

/** What other formats call a field, and the names that it may have here. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  zip: ['postcode'],
  postalcode: ['postcode'],
  town: ['city'],
  state: ['region'],
  tel: ['phone'],
  cell: ['mobile'],
  company: ['org'],
  summary: ['title'],
  user: ['identity', 'account'],
  username: ['identity', 'account'],
}

function unknownField({ name, fields }: PayloadSymbology, key: string): BarcodeError {
  const synonyms = Object.hasOwn(SYNONYMS, fold(key)) ? SYNONYMS[fold(key)]! : []
  const near = synonyms.find((field) => fields.includes(field)) ?? suggest(key, fields)
  // In a tag, whatever is not an option is taken for a field.
  const hint = near ? `Did you mean ${near}?` : foreignHint(key)
  const message = `${name} has no field ${quote(key)}.`
  return new BarcodeError('unknown-field', hint ? `${message} ${hint}` : message)
}

export function readFields(symbology: PayloadSymbology, value: string | object): Fields {
  const { name: type, fields: known } = symbology
  const entries = typeof value === 'string' ? splitLines(symbology, value) : Object.entries(value)
  const fields: Record<string, string> = {}
  const unknown: BarcodeError[] = []
  for (const [key, given] of entries) {
    const name = known.includes(key) ? key : known.find((field) => fold(field) === fold(key))
    if (!name) unknown.push(unknownField(symbology, key))
    if (!name || given === undefined || given === null) continue
    if (name in fields) throw invalidField(type, name, 'is given twice', keepOne(name, known))
    fields[name] = fieldText(symbology, name, given)
  }
  if (unknown.length === 0) return fields
  const { code, message } = together(unknown)
  throw new BarcodeError(code, `${message} Its fields are ${known.join(', ')}.`)
}

function keepOne(name: string, known: readonly string[]): string {
  const others = known.filter((field) => /^(work|home)-/.test(field) && field.endsWith(name))
  return others.length > 0 ? `Keep one, or use ${either(others)}.` : 'Keep one.'
}
