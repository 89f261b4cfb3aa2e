// What may be typed at the cursor, from the definitions of types and options.
import {
  DEFAULT_TYPE,
  findSymbology,
  kebabCase,
  OPTIONS,
  readers,
  SYMBOLOGIES,
  type Symbology,
} from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { RARE_TYPES } from '@quietzone/core/bwip'
import { ProjectFiles, readFrontmatter } from '@quietzone/project'
import type { Completion, Completions, OfferedOption } from './completion.ts'
import { cursorAt, type Cursor, type Holder } from './cursor.ts'
import { configFor, type EditedDocument } from './document.ts'

const EACH = { summary: 'one symbol for each line', reader: readers.flag }
const VALUE = { summary: 'what to encode', reader: readers.freeText }

/** Only a document with a catalog needs the readers of data files and the tables of stock. */
const catalogs = (): typeof import('./complete-catalog.ts') =>
  onDemand(import('./complete-catalog.ts'))

/** Nothing if it is not known yet, or a column chooses it. */
function symbologyOf({ kind, options }: Holder, defaultType: string): Symbology | undefined {
  const bare = kind === 'tag' ? [] : Object.keys(options).filter((name) => options[name] === true)
  return findSymbology(String(options.type ?? bare.find(findSymbology) ?? defaultType))
}

function optionsFor(holder: Holder, symbology: Symbology | undefined): Map<string, OfferedOption> {
  const own: readonly string[] | undefined = symbology?.options
  const taken = Object.entries(OPTIONS).filter(
    ([name, { specific }]) => !specific || (own?.includes(name) ?? true),
  )
  const first = ownOptions(holder, symbology)
  const all = [...Object.entries(first), ...taken.filter(([name]) => !(name in first))]
  return new Map(all.map(([name, option]) => [kebabCase(name), option]))
}

/** What a kind of fence or a tag takes besides the barcode's options. */
function ownOptions(
  { kind, options }: Holder,
  symbology: Symbology | undefined,
): Record<string, OfferedOption> {
  if (kind === 'barcode-catalog') return catalogs().catalogOptions(options)
  if (symbology?.fields) return kind === 'tag' ? Object.fromEntries(fieldsOf(symbology)) : {}
  if (kind === 'tag') return { value: VALUE }
  return symbology?.kind === 'matrix' ? { each: EACH } : {}
}

function fieldsOf(symbology: Symbology | undefined): [string, OfferedOption][] {
  if (!symbology?.fields) return []
  const { fields, flags, title } = symbology
  return fields.map((name) => [
    name,
    {
      summary: `a field of ${title}`,
      reader: flags?.includes(name) ? readers.flag : readers.freeText,
    },
  ])
}

function types(): Completion[] {
  const own = SYMBOLOGIES.map(({ name, title, aliases = [] }): Completion => {
    const detail = aliases.length > 0 ? `${title}. Also called ${aliases.join(', ')}.` : title
    return { kind: 'type', label: name, summary: title, detail }
  })
  const rare = RARE_TYPES.map(({ name, title }): Completion => {
    const detail = `${title}. The site's build needs the package bwip-js for it.`
    return { kind: 'type', label: name, summary: title, detail }
  })
  return [...own, ...rare]
}

function names(cursor: Cursor & { in: 'name' }, options: Map<string, OfferedOption>): Completion[] {
  const { kind, options: given } = cursor.holder
  const hasBareType =
    kind !== 'tag' && Object.keys(given).some((name) => given[name] === true && findSymbology(name))
  const unused = [...options].filter(
    ([name]) => !(name in given) && !(name === 'type' && hasBareType),
  )
  const items = unused.map(([label, { summary, reader }]): Completion => {
    const item = {
      kind: 'option',
      label,
      summary,
      detail: `${label}: ${summary}. It takes ${reader.expects}.`,
    } as const
    if (reader === readers.flag) return item
    return {
      ...item,
      insert: kind === 'tag' ? [`${label}="`, '"'] : [`${label}=`],
      continues: true,
    }
  })
  const mayBeType = kind === 'barcode' && cursor.isFirst && !hasBareType && !('type' in given)
  return mayBeType ? [...types(), ...items] : items
}

function values(name: string, { summary, reader }: OfferedOption): Completion[] {
  if (name === 'type') return types()
  return (reader.values ?? []).map((value) => ({ kind: 'value', label: String(value), summary }))
}

function pageValues(text: string): Completion[] {
  const keys = Object.entries(readFrontmatter(text)?.data ?? {}).filter(
    ([, value]) => typeof value === 'string',
  )
  return [['url', "the page's address"], ...keys].map(([key, summary]) => ({
    kind: 'value',
    label: `page.${key}`,
    summary: String(summary),
  }))
}

/** A tag's values are always in quotes, and a fence's if they hold a space. */
function quoted(item: Completion, { kind }: Holder): Completion {
  return kind === 'tag' || /\s/.test(item.label) ? { ...item, insert: [`"${item.label}"`] } : item
}

/** The text up to a line under the frontmatter's key `quietzone`: its option, and what is being typed. */
const UNDER_OUR_KEY =
  /^---\r?\n(?:(?!---).*\r?\n)*?quietzone:[ \t]*\r?\n(?:[ \t].*\r?\n)*[ \t]+(?:([\w-]+): +)?([\w-]*)$/

function completeFrontmatter(before: string): Completions | undefined {
  const [, name, typed] = UNDER_OUR_KEY.exec(before) ?? []
  if (typed === undefined) return undefined
  const all = Object.entries({ ...OPTIONS, each: EACH, ...catalogs().CATALOG_OPTIONS })
  const items = all.flatMap(([key, option]): Completion[] => {
    const label = kebabCase(key)
    if (name) return name === label ? values(name, option) : []
    return [
      { kind: 'option', label, summary: option.summary, insert: [`${label}: `], continues: true },
    ]
  })
  return { replaced: typed.length, items }
}

export function complete(document: EditedDocument, offset: number): Completions | undefined {
  const { file, text } = document
  const inFrontmatter = completeFrontmatter(text.slice(0, offset))
  if (inFrontmatter) return inFrontmatter
  const cursor = cursorAt(text, offset)
  if (!cursor) return undefined
  const { holder, catalog, typed } = cursor
  const { root, allow, unsaved, defaults } = configFor(document, { diagnostics: [], files: [] })
  const files = new ProjectFiles({ root, allow, unsaved, file })
  const symbology = symbologyOf(holder, defaults.type ?? DEFAULT_TYPE)
  const replaced = typed.length
  if (cursor.in === 'placeholder') {
    const closing = /^[^{}\s]*\}/.test(text.slice(offset)) ? '' : '}'
    const all = [...(catalog ? catalogs().columns(catalog, files) : []), ...pageValues(text)]
    return { replaced, items: all.map((item) => ({ ...item, insert: [item.label + closing] })) }
  }
  if (cursor.in === 'body') {
    const items = fieldsOf(symbology).map(([label, { summary }]): Completion => {
      return { kind: 'option', label, summary, insert: [`${label}: `] }
    })
    return { replaced, items }
  }
  const options = optionsFor(holder, symbology)
  if (cursor.in === 'name') return { replaced, items: names(cursor, options) }
  const definition = options.get(cursor.name)
  if (!definition) return undefined
  const ofCatalog =
    holder.kind === 'barcode-catalog' && catalogs().catalogValues(cursor, definition.reader, files)
  const found = ofCatalog || { replaced, items: values(cursor.name, definition) }
  if (cursor.isQuoted || found.replaced < replaced) return found
  return { replaced, items: found.items.map((item) => quoted(item, holder)) }
}
