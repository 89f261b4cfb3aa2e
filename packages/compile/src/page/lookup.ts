// The values behind `{page.url}` and `{page.NAME}`.
import { BarcodeError, quote, suggest } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { pageAddress, type PageLookup } from '@quietzone/core/markup'
import { readFrontmatter, savedText } from '@quietzone/project'
import type { Source } from '../source.ts'

type Keyed = Record<string, unknown>

const isKeyed = (data: unknown): data is Keyed => typeof data === 'object' && data !== null

/** A key of that very name wins over one that is reached through dots. */
function valueAt(data: unknown, name: string): unknown {
  if (!isKeyed(data)) return undefined
  if (Object.hasOwn(data, name)) return data[name]
  const [first, ...rest] = name.split('.')
  return Object.hasOwn(data, first!) ? valueAt(data[first!], rest.join('.')) : undefined
}

function refused(name: string, cause: string): BarcodeError {
  return new BarcodeError('invalid-value', `{page.${name}} ${cause}`)
}

export class MissingPageValue extends BarcodeError {
  readonly key: string

  constructor(key: string, fix: string) {
    super('invalid-value', `{page.${key}} is not in this page's frontmatter. ${fix}`)
    this.key = key
  }
}

function missing(name: string, sources: unknown[]): BarcodeError {
  const near = suggest(name, ['url', ...sources.filter(isKeyed).flatMap(Object.keys)])
  const fix = near
    ? `Did you mean {page.${near}}?`
    : `Add "${name}: …" there, or the option literal if the braces are meant.`
  return new MissingPageValue(name, fix)
}

/** Some hosts have cut the frontmatter off `text`. */
function typedFrontmatter(file: string | undefined, text: string): Keyed {
  const { data = {}, fault } =
    readFrontmatter(file ? savedText(file) : '') ?? readFrontmatter(text) ?? {}
  if (fault) throw new BarcodeError('invalid-syntax', `This page's frontmatter ${fault.cause}`)
  return data
}

function readKey(name: string, typed: unknown, hosted: unknown): string {
  const candidates = [valueAt(hosted, name), valueAt(typed, name)]
  const value =
    candidates.find((one) => typeof one === 'string') ?? candidates.find((one) => one !== undefined)
  if (value === undefined) throw missing(name, [typed, hosted])
  if (value === null || value === '') throw refused(name, 'is empty. Give it a value.')
  if (typeof value === 'string' && value.includes('\ufffd')) {
    throw refused(name, 'has lost a character. Save the file as UTF-8.')
  }
  if (typeof value === 'string' || typeof value === 'boolean') return String(value)
  if (isKeyed(value) && !(value instanceof Date)) {
    const [key = '0'] = Object.keys(value)
    throw refused(name, `holds several values. Name one, as in {page.${name}.${key}}.`)
  }
  const read = value instanceof Date ? 'a date' : `the number ${quote(String(value))}`
  throw refused(name, `was read as ${read}, which may not be what was typed. Put it in quotes.`)
}

/** The keys in `{frontmatter.sku}` and the like whose leading zeros the host's YAML has dropped. */
export function keysWithLostZeros(code: string, { file, text, page }: Source): string[] {
  const keys = Array.from(code.matchAll(/\bfrontmatter\.([\w$.]+)/g), ([, key]) => key!)
  return keys
    .filter((key) => typeof valueAt(page?.data, key) === 'number')
    .filter((key) => /^0\d+$/.test(String(valueAt(typedFrontmatter(file, text), key))))
}

/** Nothing is read until a value is asked for. `site` is our option. */
export function pageLookup({ file, text, page = {} }: Source, site?: string): PageLookup {
  let typed: unknown
  const read: PageLookup = (name) => {
    if (name === 'url') return pageAddress(page, site)
    typed ??= typedFrontmatter(file, text)
    return readKey(name, typed, page.data)
  }
  return (placeholder) => {
    const [, name, format] = /^([^:]+):(.+)$/.exec(placeholder) ?? []
    if (!format) return read(placeholder)
    // A key whose whole name matches, such as og:image, wins over a format.
    typed ??= typedFrontmatter(file, text)
    const isKey = [typed, page.data].some((data) => valueAt(data, placeholder) !== undefined)
    return isKey
      ? read(placeholder)
      : onDemand(import('../on-demand.ts')).compileFormat(format, {})(read(name!))
  }
}
