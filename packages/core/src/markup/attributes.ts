import {
  BarcodeError,
  findSymbology,
  getSymbology,
  OPTIONS,
  quote,
  resolveOptions,
  type RawOptions,
  type Symbology,
} from '@quietzone/core'

/** A name as typed, and its value: text, `true` for a bare flag, or anything that a prop holds. */
export type Attribute = readonly [name: string, value: unknown]

export const CURLY_QUOTE: RegExp = /^[“”„‘’«»]/

export function syntaxError(message: string): BarcodeError {
  return new BarcodeError('invalid-syntax', message)
}

export function curlyQuotes(name: string): string {
  return `The value of ${name} is in curly quotes. Type plain ones: ${name}="…".`
}

const KNOWN_NAMES = new Map(
  [...Object.keys(OPTIONS), 'value', 'input', 'each'].map((name) => [name.toLowerCase(), name]),
)

/** Known names ignore case, as in HTML. The others go from kebab-case to camelCase. */
export function optionName(typed: string): string {
  const known = KNOWN_NAMES.get(typed.toLowerCase())
  if (known) return known
  return typed.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

/** Attributes by their camelCase names. Refuses one that is given twice. */
export function byName(attributes: Iterable<Attribute>): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  for (const [typed, value] of attributes) {
    const name = optionName(typed)
    if (Object.hasOwn(values, name)) throw syntaxError(`${quote(typed)} is given twice. Keep one.`)
    if (name === '__proto__') throw syntaxError(`${quote(typed)} is not a name. Remove it.`)
    values[name] = value
  }
  return values
}

/** The type that the options name. An unknown one is refused together with their other slips. */
export function typeOf(options: RawOptions, defaultType: string): Symbology {
  if (typeof options.type !== 'string') return getSymbology(defaultType)
  return findSymbology(options.type) ?? resolveOptions(options).symbology
}
