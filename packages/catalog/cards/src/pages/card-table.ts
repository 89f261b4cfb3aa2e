// A table in a card. A product's variants share its head, and all products its columns.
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

/** Draws the head and the other rows of any of the tables that it was made for. */
export type TableDrawer = Record<'head' | 'rows', (table: Part[]) => Drawn>

/**
 * All the tables get the same columns. Barcodes stand in their cells, or below their rows where the
 * card is too narrow for that.
 * @throws {BarcodeError}
 */
export function tableDrawer(setter: Typesetter, tables: Part[][], width: number): TableDrawer {
  const together = (parts: Part[]): Part[] => inCells(parts) ?? parts
  const fits = tablesFit(tables.flatMap(together), width, setter.trial(TEXT.compact))
  const arranged = (parts: Part[]): Part[] => (fits ? together(parts) : parts)
  const layout = setter.columns(rowsOf(tables.flatMap(arranged)), width)
  const draw = (parts: Part[]): Drawn => {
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
    return setter.draw(pieces, width, TEXT.compact)
  }
  const headOf = (table: Part[]): number => Number(table.length > 0 && isHead(table[0]!))
  return {
    head: (table) => draw(table.slice(0, headOf(table))),
    rows(table) {
      const drawn = draw(arranged(table.slice(headOf(table))))
      return tables.length > 1 ? { ...drawn, items: withOwnRows(drawn.items) } : drawn
    },
  }
}
