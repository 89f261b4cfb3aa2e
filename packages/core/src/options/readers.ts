// Each reader takes a value from markup (text, or `true` for a bare flag) or from a function call.
import { MM_PER_PX, parseLength } from '../length.ts'
import { either } from '../wording.ts'

export interface Reader<Value> {
  /** What is accepted, to follow "must be". */
  expects: string
  /** The values for an editor to offer, where they can be listed. */
  values?: readonly (string | number)[]
  /** The checked value, or `undefined` if it is not accepted. */
  read(raw: unknown): Value | undefined
  /** Sentences on why a value is not accepted, where `expects` cannot tell. */
  explain?(raw: unknown): string | undefined
}

const MAX_TEXT_LENGTH = 1000

function asText(raw: unknown): string | undefined {
  if (typeof raw === 'number' && Number.isFinite(raw)) return String(raw)
  return typeof raw === 'string' && raw.length <= MAX_TEXT_LENGTH ? raw : undefined
}

export const freeText: Reader<string> = {
  expects: `text of at most ${MAX_TEXT_LENGTH} characters`,
  read: asText,
}

export const flag: Reader<boolean> = {
  expects: 'true or false',
  values: ['true', 'false'],
  read(raw) {
    if (raw === true || raw === '' || raw === 'true') return true
    return raw === false || raw === 'false' ? false : undefined
  },
}

export function matching(pattern: RegExp, expects: string): Reader<string> {
  return {
    expects,
    read(raw) {
      const text = asText(raw)
      return text !== undefined && pattern.test(text) ? text : undefined
    },
  }
}

export function oneOf<const Value extends string | number>(...values: Value[]): Reader<Value> {
  const byText = new Map(values.map((value) => [String(value).toLowerCase(), value]))
  return {
    expects: either(values),
    values,
    read: (raw) => byText.get(asText(raw)?.toLowerCase() ?? ''),
  }
}

export function wholeNumber(least: number, most: number): Reader<number> {
  return {
    expects: `a whole number from ${least} to ${most}`,
    read(raw) {
      const text = asText(raw) ?? ''
      const value = /^\d+$/.test(text) ? Number(text) : NaN
      return value >= least && value <= most ? value : undefined
    },
  }
}

/** Reads a length as millimetres. A number, which only a function call can give, is in pixels. */
export function length(least: number, most: number, example: string): Reader<number> {
  return {
    expects: `a length with its unit, from ${least}mm to ${most}mm, such as ${example}`,
    read(raw) {
      const mm = typeof raw === 'number' ? raw * MM_PER_PX : parseLength(asText(raw) ?? '')
      return mm !== undefined && mm >= least && mm <= most ? mm : undefined
    },
  }
}

/**
 * All of them, for other parts. A namespace would need the bundler's runtime, which imports
 * node:module and so cannot go into a browser.
 */
export const readers: {
  flag: typeof flag
  freeText: typeof freeText
  length: typeof length
  matching: typeof matching
  oneOf: typeof oneOf
  wholeNumber: typeof wholeNumber
} = { flag, freeText, length, matching, oneOf, wholeNumber }
