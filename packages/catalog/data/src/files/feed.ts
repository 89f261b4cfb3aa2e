// An RSS or Atom feed, such as one for Google Merchant Center. Each item is a row.
import { dataError } from '@quietzone/project'
import { checkCount } from '../limits.ts'
import { type ReadOptions, type Row, type Table } from '../table.ts'
import { visitXml } from '../workbooks/parts.ts'
import { decodeData } from './decode.ts'

const DECLARED_ENCODING = /^<\?xml[^>]* encoding=["']((?:iso|windows|shift|gb|euc|big)[\w-]*)/i
/** The paths of an item in RSS 2.0, RSS 1.0 and Atom. */
const ITEMS = new Set(['rss/channel/item', 'RDF/item', 'feed/entry'])

/** Columns go by their elements, without a prefix. A nested one is `shipping.price`. */
export function readFeed(bytes: Buffer, options: ReadOptions): Table {
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 100))?.[1]
  const xml = decodeData(bytes, options.encoding ?? declared)
  const columns = new Map<string, number>()
  const rows: Row[] = []
  /** The depth of the item that is being read, and its columns that an element with a prefix has filled. */
  let item: { depth: number; settled: Set<number> } | undefined
  let field: { column: string; text: string; hasPrefix: boolean } | undefined

  const store = ({ column, text, hasPrefix }: NonNullable<typeof field>): void => {
    if (!columns.has(column)) checkCount('columns', columns.set(column, columns.size).size)
    const [index, { cells }] = [columns.get(column)!, rows.at(-1)!]
    // The first of a repeated element counts, but `g:id` goes before Atom's own `id`.
    if (item!.settled.has(index) || (cells[index] && !hasPrefix)) return
    cells[index] = text.trim()
    if (hasPrefix && cells[index]) item!.settled.add(index)
  }
  visitXml(Buffer.from(xml), {
    open(name, { href }, ancestors, hasPrefix) {
      if (!item && ITEMS.has([...ancestors, name].join('/'))) {
        item = { depth: ancestors.length + 1, settled: new Set() }
        checkCount('rows', rows.push({ number: rows.length + 1, cells: [] }))
      } else if (item && (field?.column === 'description' || field?.text.trim())) {
        // Tags inside a text belong to it.
        field.text += `<${name}>`
      } else if (item) {
        const column = [...ancestors.slice(item.depth), name].join('.')
        field = { column, text: href ?? '', hasPrefix }
      }
    },
    text(text) {
      if (field) field.text += text
    },
    close(name, ancestors) {
      if (!item) return
      if (ancestors.length < item.depth) item = undefined
      else if (field?.column === [...ancestors.slice(item.depth), name].join('.')) {
        store(field)
        field = undefined
      } else if (field) field.text += `</${name}>`
    },
    cutShort: () => dataError('It ends in the middle of an element. Export it again.'),
  })
  const advice = 'Of XML, only the items of an RSS or Atom feed are read.'
  return { columns: [...columns.keys()], rows, advice: rows.length === 0 ? advice : undefined }
}
