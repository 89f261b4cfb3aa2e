// The head and the rows of a price list, or of a table of variants.
import type { Tag } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  BLANK,
  frameOf,
  GREY,
  HEAD_TEXT,
  shifted,
  spanOf,
  sum,
  TableRow,
  type Align,
  type Part,
  type Piece,
  type TextDefaults,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import type { Element } from 'hast'
import { BLANK_EDGE } from '../measures.ts'
import type { Plan } from '../plan.ts'
import { isToWriteIn, tableOf } from '../table.ts'
import { FIELD_TEXT, SYMBOLS } from './design.ts'

/** In a row, all text is of one size. */
const CELL_TEXT: Record<string, TextDefaults> = {
  'qz-title': { bold: true },
  'qz-subtitle': FIELD_TEXT.subtitle,
  'qz-badge': { bold: true, color: GREY.text },
  'qz-description': FIELD_TEXT.description,
  'qz-was': FIELD_TEXT.was,
  'qz-price': { ...FIELD_TEXT.price, scale: 1.1 },
}

/** In mm: the least width of a box to write in. */
const LEAST_BLANK = 14

const BOX_TO_WRITE_IN: Piece = {
  widths: () => [LEAST_BLANK, BLANK.width],
  measure: (room) => ({
    width: Math.min(room, BLANK.width),
    height: BLANK.height,
    penalty: 0,
    draw: ({ x, y, width }, { items }) =>
      items.push(...shifted(frameOf({ width, height: BLANK.height }, BLANK_EDGE), x, y)),
  }),
}

export function cellFiller(
  setter: Typesetter,
  cell: Element,
  tag: Tag | undefined,
  defaults?: TextDefaults,
): (row: RowWithGaps) => Part[] {
  const { align, className } = cell.properties
  const own = { ...(defaults ?? CELL_TEXT[String(className)]), tag, align: align as Align }
  return setter.filler(setter.blocks(cell.children, own), SYMBOLS.row)
}

/** The columns that the cells of a template's row take, some of which may be merged. */
function columnsOf(cells: readonly Element[], role: 'TH' | 'TD') {
  const widths = cells.map((cell) => spanOf(cell.properties.colSpan))
  const startOf = (index: number): number => sum(widths.slice(0, index))
  const isMerged = widths.some((columns) => columns > 1)
  const spans = widths.flatMap((columns) => [{ columns }, ...Array<undefined>(columns - 1)])
  const shape = { isHead: role === 'TH', ...(isMerged && { spans }) }
  const padded = (cell: Part[], index: number): Part[][] => [
    cell,
    ...Array<Part[]>(widths[index]! - 1).fill([]),
  ]
  return {
    startOf,
    tagOf: (index: number): Tag => ({ role, column: startOf(index), colSpan: widths[index] }),
    rowOf: (parts: Part[][]) => new TableRow(isMerged ? parts.flatMap(padded) : parts, shape),
  }
}

export interface TableFiller {
  /** Known once a row is filled. */
  head: TableRow | undefined
  fill(row: RowWithGaps): Part[][]
  rowOf(cells: Part[][]): TableRow
  /** The column at which this cell of the template begins. */
  startOf(cell: number): number
}

export function tableFiller(plan: Plan, setter: Typesetter): TableFiller {
  const { head, row } = tableOf(plan)
  const [headColumns, { startOf, tagOf, rowOf }] = [columnsOf(head, 'TH'), columnsOf(row, 'TD')]
  const fillers = row.map((cell, column) =>
    isToWriteIn({ head, row }, column)
      ? () => [BOX_TO_WRITE_IN]
      : cellFiller(setter, cell, tagOf(column)),
  )
  const headFillers = head.map((cell, column) =>
    cellFiller(setter, cell, headColumns.tagOf(column), HEAD_TEXT),
  )
  const filler: TableFiller = {
    head: undefined,
    fill(filled) {
      filler.head ??= headColumns.rowOf(headFillers.map((fill) => fill(filled)))
      return fillers.map((fill) => fill(filled))
    },
    rowOf,
    startOf,
  }
  return filler
}
