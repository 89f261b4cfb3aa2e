import { BarcodeError } from './errors.ts'
import { functionCharacter } from './function-characters.ts'
import { quote } from './wording.ts'

const NAMED: Record<string, string> = { t: '\t', r: '\r', n: '\n', '\\': '\\' }

/** Resolves the backslash sequences that the `escapes` flag allows. */
export function resolveEscapes(value: string, hasFunctions = false): string {
  return value.replace(
    /\\(x[\da-fA-F]{2}|F[1-4]|[^]?)/g,
    (sequence, body: string, index: number) => {
      if (body.length === 3) return String.fromCharCode(parseInt(body.slice(1), 16))
      const isFunction = body.length === 2
      if (isFunction && hasFunctions) return functionCharacter(Number(body[1]))
      const character = NAMED[body]
      if (character) return character
      const fix = isFunction
        ? 'Only code128 has function characters. For GS1 data use a gs1 type, and for a symbol that programs the scanner, reader-init.'
        : String.raw`Use \t, \r, \n or \xHH, and \\ for a backslash.`
      throw new BarcodeError(
        'invalid-value',
        `${quote(value)} has the unknown escape ${quote(sequence)} at position ${index + 1}. ${fix}`,
      )
    },
  )
}
