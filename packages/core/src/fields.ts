// Reads the fields of a payload type. Messages never repeat a field's value: it may be a password.
import { BarcodeError } from './errors.ts'
import { suggest } from './suggest.ts'
import { invalidField } from './symbologies/payload/field-errors.ts'
import type { Fields, PayloadSymbology } from './symbologies/symbology.ts'
import { quote } from './wording.ts'

/**
 * Splits `key: value` lines. A value is literal, from its first character to the end of the line.
 * A line without one leaves its field unset.
 */
function splitLines(symbology: PayloadSymbology, text: string): [string, string | undefined][] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (line.trim() === '') return []
    const match = /^\s*([\p{L}\d_-]+)\s*:[ \t]*/u.exec(line)
    if (match) return [[match[1]!, line.slice(match[0].length) || undefined]]
    throw new BarcodeError(
      'invalid-syntax',
      `Line ${index + 1} of this ${symbology.name} is not a field. ` +
        `Write one "name: value" a line, with the names ${symbology.fields.join(', ')}.`,
    )
  })
}

/** A number or a boolean is taken only where its text is sure to be what was meant. */
function fieldText({ name: type, flags }: PayloadSymbology, name: string, given: unknown): string {
  if (typeof given === 'string') return given
  if (typeof given === 'boolean' && flags?.includes(name)) return String(given)
  if (typeof given === 'number' && Math.abs(given) <= Number.MAX_SAFE_INTEGER) return String(given)
  const fix = 'Give it a value in quotes, or leave it out.'
  throw invalidField(type, name, given === true ? 'has no value' : 'must be text', fix)
}

export function readFields(symbology: PayloadSymbology, value: string | object): Fields {
  const { name: type, fields: known } = symbology
  const entries = typeof value === 'string' ? splitLines(symbology, value) : Object.entries(value)
  const fields: Record<string, string> = {}
  for (const [key, given] of entries) {
    const name = key.toLowerCase()
    if (!known.includes(name)) {
      const near = suggest(name, known)
      const fix = `${near ? `Did you mean ${near}? ` : ''}Its fields are ${known.join(', ')}.`
      throw new BarcodeError('unknown-field', `${type} has no field ${quote(key)}. ${fix}`)
    }
    if (given === undefined || given === null) continue
    if (name in fields) throw invalidField(type, name, 'is given twice', 'Keep one.')
    fields[name] = fieldText(symbology, name, given)
  }
  return fields
}
