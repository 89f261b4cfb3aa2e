// A table in a card. A product's variants share its head and its columns.
import type { Item, Tag } from '@quietzone/catalog/drawing'
import {
  box,
  GREY,
  HAIRLINE,
  inCells,
  SymbolRow,
  TableRow,
  tablesFit,
  TEXT,
  tiedRows,
  type Drawn,
  type Part,
  type Piece,
  type Typesetter,
} from '@quietzone/catalog/typeset'

/** In mm, above the rule that follows a barcode below its row. */
const UNDER_SYMBOL = 1.2

/** It shows which row the barcode above it belongs to. */
const CLOSING_RULE: Piece = {
  measure: () => ({
    width: 0,
    height: UNDER_SYMBOL + HAIRLINE,
    penalty: 0,
    draw: ({ x, y, width }, { items }) =>
      items.push(box(x, y + UNDER_SYMBOL, width, HAIRLINE, GREY.rule)),
  }),
}

const isHead = (part: Part): boolean => part instanceof TableRow && Boolean(part.shape.isHead)
const rowsOf = (parts: Part[]): TableRow[] => parts.filter((part) => part instanceof TableRow)

/** The variants share the tags of the template's rows, and each needs rows of its own. */
function withOwnRows(items: readonly Item[]): Item[] {
  const copies = new Map<Tag | undefined, Tag | undefined>()
  const own = (tag: Tag | undefined): Tag | undefined => {
    if (!tag?.parent) return tag
    if (!copies.has(tag)) copies.set(tag, { ...tag, parent: own(tag.parent) })
    return copies.get(tag)
  }
  return items.map((item) => ('tag' in item ? { ...item, tag: own(item.tag) } : item))
}

/**
 * Each variant's rows, under the first one's head. Barcodes stand in their cells, or below their
 * rows where the card is too narrow for that.
 * @throws {BarcodeError}
 */
export function drawTables(setter: Typesetter, tables: Part[][], width: number): Drawn[] {
  const apart = tables.map((parts, index) => parts.filter((part) => index === 0 || !isHead(part)))
  const joined = apart.map((parts) => inCells(parts) ?? parts)
  const variants = tablesFit(joined.flat(), width, setter.trial(TEXT.compact)) ? joined : apart
  const layout = setter.columns(rowsOf(variants.flat()), width)
  return variants.map((parts, index) => {
    const groups = new Map<Part, TableRow[]>(
      tiedRows(rowsOf(parts)).map((tied) => [tied[0]!, tied]),
    )
    const pieces = parts.flatMap((part, at): Part[] => {
      const isOpen = parts[at + 1] instanceof SymbolRow
      if (part instanceof SymbolRow) return isOpen ? [part] : [part, CLOSING_RULE]
      const tied = groups.get(part)
      if (tied) return [{ measure: () => layout.rows(tied, isOpen ? false : 0) }]
      return part instanceof TableRow ? [] : [part]
    })
    const drawn = setter.draw(pieces, width, TEXT.compact)
    return index === 0 ? drawn : { ...drawn, items: withOwnRows(drawn.items) }
  })
}
