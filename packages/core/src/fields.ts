// Reads the fields of a payload type. Messages never repeat a field's value: it may be a password.
import { BarcodeError } from './errors.ts'
import { suggest } from './suggest.ts'
import type { Fields, PayloadSymbology } from './symbologies/symbology.ts'
import { quote } from './wording.ts'

/** Splits `key: value` lines. A value is literal, from its first character to the end of the line. */
function splitLines(symbology: PayloadSymbology, text: string): [string, string][] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (line.trim() === '') return []
    const match = /^([^:]+):[ \t]*/.exec(line)
    if (match) return [[match[1]!.trim(), line.slice(match[0].length)]]
    throw new BarcodeError(
      'invalid-syntax',
      `Line ${index + 1} of this ${symbology.name} is not a field. ` +
        `Write one "name: value" a line, with the names ${symbology.fields.join(', ')}.`,
    )
  })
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
    if (name in fields) {
      throw new BarcodeError('invalid-field', `The ${type} field ${name} is given twice. Keep one.`)
    }
    if (!['string', 'number', 'boolean'].includes(typeof given)) {
      throw new BarcodeError('invalid-field', `The ${type} field ${name} must be text.`)
    }
    fields[name] = String(given)
  }
  return fields
}
