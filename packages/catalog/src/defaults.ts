// What a catalog takes from its document: the defaults that suit it, and the language.
import { BOOK_OPTIONS, pageValue, type BookOptions } from '@quietzone/catalog/cards'
import { knownLocale } from '@quietzone/catalog/data'
import { hasTemplate, type CatalogContext } from '@quietzone/catalog/template'
import { BarcodeError, type RawOptions } from '@quietzone/core'
import { orRefusal } from '@quietzone/project'
import { OPTIONS_OF, readDocumentOption, type Kind } from './options.ts'

const IN_PLACE_OF_TEMPLATE = [
  'value',
  'title',
  'subtitle',
  'price',
  'image',
  'design',
  'was',
  'description',
  'badge',
]

/** Whether a default is meant for a catalog with the options `own`. `all` has the defaults too. */
function suits(name: string, own: RawOptions, all: RawOptions): boolean {
  switch (name) {
    case 'src':
    case 'range':
      return !('src' in own || 'range' in own)
    case 'contents':
    case 'newPage':
      return 'group' in all
    case 'columns':
      return all.layout !== 'table'
    case 'pdfText':
      return 'pdf' in all
    case 'paper':
      // To labels, paper means a custom sheet.
      return !('stock' in all) || 'grid' in all
    default:
      return true
  }
}

/** A default that would be refused beside the catalog's own options or template is passed over. */
export function withDefaults(
  own: RawOptions,
  body: string,
  kind: Kind,
  context: CatalogContext,
): RawOptions {
  // The catalog's own options keep their order, since the ids of its headings are made from it.
  const all = { ...own, ...context.catalogDefaults, ...own }
  const taken = Object.entries(all).filter(([name]) => {
    if (name in own) return true
    if (hasTemplate({ body }) && IN_PLACE_OF_TEMPLATE.includes(name)) return false
    return Object.hasOwn(OPTIONS_OF[kind], name) && suits(name, own, all)
  })
  const locale = knownLocale(pageValue(context, 'lang') ?? '')
  return { ...(locale && { locale }), ...Object.fromEntries(taken) }
}

/** How a document looks, on its web page and in its PDF. */
export interface DocumentStyle extends BookOptions {
  locale?: string
}

/** Those of a document's options that are about its pages. A bad one is reported where it stands. */
export function readDocumentStyle(given: RawOptions, page: CatalogContext['page']): DocumentStyle {
  const entries = [...Object.keys(BOOK_OPTIONS), 'locale'].flatMap((name) => {
    if (!(name in given)) return []
    const value = orRefusal(() => readDocumentOption(name, given[name], page))
    return value instanceof BarcodeError ? [] : [[name, value]]
  })
  return Object.fromEntries(entries)
}
