import { BarcodeError } from './errors.ts'
import { quote } from './wording.ts'

const NAMED: Record<string, string> = { t: '\t', r: '\r', n: '\n', '\\': '\\' }

/** Resolves the backslash sequences that the `escapes` flag allows. */
export function resolveEscapes(value: string): string {
  return value.replace(/\\(x[\da-fA-F]{2}|[^]?)/g, (sequence, body: string, index: number) => {
    if (body.length === 3) return String.fromCharCode(parseInt(body.slice(1), 16))
    const character = NAMED[body]
    if (character) return character
    throw new BarcodeError(
      'invalid-value',
      `${quote(value)} has the unknown escape ${quote(sequence)} at position ${index + 1}. ` +
        String.raw`Use \t, \r, \n or \xHH, and \\ for a backslash.`,
    )
  })
}
