// Puts the page's values into a barcode's value, fields and captions.
import { BarcodeError, DEFAULT_TYPE, findSymbology, readers, type Settings } from '@quietzone/core'
import type { Request } from './request.ts'

/** Gives the text of `{page.NAME}` for `NAME`, or throws a `BarcodeError`. */
export type PageLookup = (name: string) => string

/** Doubled braces are some template language's, and the core warns of them. */
export const PLACEHOLDER: RegExp = /(?<!\{)\{ *page\.([^{}\r\n]+?) *\}/g

const hasPlaceholder = (text: unknown): text is string =>
  typeof text === 'string' && text.includes('page.')

export function fillText(text: string, page: PageLookup): string {
  return text.replace(PLACEHOLDER, (_, name: string) => page(name))
}

function fillEach<Values extends object>(values: Values, page: PageLookup): Values {
  if (!Object.values(values).some(hasPlaceholder)) return values
  const entries = Object.entries(values).map(([name, value]) => [
    name,
    hasPlaceholder(value) ? fillText(value, page) : value,
  ])
  return Object.fromEntries(entries) as Values
}

/** In a fence's `name: value` lines, a line break would begin another field. */
function asField(page: PageLookup): PageLookup {
  return (name) => {
    const text = page(name)
    if (!/^[ \t]|[\r\n]/.test(text)) return text
    throw new BarcodeError(
      'invalid-field',
      `{page.${name}} has a line break or begins with a space, which a line of a fence cannot ` +
        'hold. Give the field as an attribute of a <Barcode> tag.',
    )
  }
}

/** A page's value is text, also where the barcode's own backslashes are escapes. */
function escaped(page: PageLookup): PageLookup {
  return (name) => page(name).replaceAll('\\', '\\\\')
}

/** Whether the only braces typed in a value are those of page values, which may bring their own. */
export function hasOnlyPageValues(value: unknown): boolean {
  const typed = typeof value === 'object' && value ? Object.values(value).join() : String(value)
  return !typed.replace(PLACEHOLDER, '').includes('{')
}

/** The request itself if it has no placeholder, or is `literal`. */
export function fillRequest(request: Request, defaults: Settings, page: PageLookup): Request {
  const isSet = (name: 'literal' | 'escapes'): boolean | undefined =>
    readers.flag.read(request.options[name] ?? defaults[name] ?? false)
  if (isSet('literal')) return request
  const options = fillEach(request.options, page)
  let { value } = request
  if (hasPlaceholder(value)) {
    const type = String(options.type ?? defaults.type ?? DEFAULT_TYPE)
    if (findSymbology(type)?.fields) value = fillText(value, asField(page))
    else value = fillText(value, isSet('escapes') ? escaped(page) : page)
  } else if (typeof value === 'object' && value !== null) {
    value = fillEach(value, page)
  }
  return value === request.value && options === request.options ? request : { value, options }
}
