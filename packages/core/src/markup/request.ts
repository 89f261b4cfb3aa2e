import { DEFAULT_TYPE, getSymbology, OPTIONS, type RawOptions } from '@quietzone/core'
import { byName, syntaxError } from './attributes.ts'
import { soleValue } from './sole-value.ts'
import type { TagParts } from './tags.ts'

/** What the core's `prepare` takes. Nothing in it is checked yet. */
export interface Request {
  value: unknown
  options: RawOptions
}

/** `<code39-barcode>` is Code 39 with its check character. */
const CODE39_TAG = { type: 'code39', check: 'add' }

/** Takes whatever is not an option out of `options`: a payload type's fields, known or not. */
function takeFields(options: Record<string, unknown>): object | undefined {
  const fields = Object.entries(options).filter(([name]) => !Object.hasOwn(OPTIONS, name))
  for (const [name] of fields) delete options[name]
  return fields.length > 0 ? Object.fromEntries(fields) : undefined
}

/**
 * Sorts a tag's attributes and content into the value and the options.
 * @throws {BarcodeError} If the tag is malformed, or has no value or more than one.
 */
export function readTag(tag: TagParts, defaultType: string = DEFAULT_TYPE): Request {
  if (tag.fault) throw syntaxError(tag.fault)
  const { value, input, ...given } = byName(tag.attributes)
  const isCode39 = tag.name.toLowerCase() === 'code39-barcode'
  const options: Record<string, unknown> = isCode39 ? { ...CODE39_TAG, ...given } : given
  const values = [value, input, tag.content || undefined].filter((one) => one !== undefined)
  const type = options.type ?? defaultType
  const symbology = typeof type === 'string' ? getSymbology(type) : undefined
  if (symbology?.fields && values.length === 0) return { value: takeFields(options), options }
  // A slip such as valeu="…" is better reported by the core, as an unknown option.
  const allKnown = symbology && Object.keys(options).every((name) => Object.hasOwn(OPTIONS, name))
  if (values.length === 0 && !allKnown) return { value: undefined, options }
  return { value: soleValue(tag.name, values), options }
}
