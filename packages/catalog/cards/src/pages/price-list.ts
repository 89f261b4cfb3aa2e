// Rows as one table over many pages.
import type { Tag } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  HEAD_TEXT,
  joined,
  spanOf,
  stripOf,
  sum,
  TableRow,
  type Align,
  type Part,
  type Strip,
  type TextDefaults,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import type { Element } from 'hast'
import type { Plan } from '../cards.ts'
import { roomInTable } from '../room.ts'
import { tableOf } from '../table.ts'
import { FIELD_TEXT, SYMBOLS, type Design } from './design.ts'

/** In a row, all text is of one size. */
const CELL_TEXT: Record<string, TextDefaults> = {
  'qz-title': { bold: true },
  'qz-subtitle': FIELD_TEXT.subtitle,
  'qz-price': { ...FIELD_TEXT.price, scale: 1.1 },
}

/** In mm, between a heading's rule and the head of its table. */
const UNDER_HEADING = 1

export function cellFiller(
  setter: Typesetter,
  cell: Element,
  tag: Tag | undefined,
  defaults?: TextDefaults,
): (row: RowWithGaps) => Part[] {
  const { align, className } = cell.properties
  const own = {
    ...(defaults ?? CELL_TEXT[String(className)]),
    tag,
    align: align as Align | undefined,
  }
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

export function priceList(plan: Plan, setter: Typesetter): Design<Part[]> {
  const { options, names, hasTemplate } = plan
  const { head, row } = tableOf(plan)
  // A template's own classes and styles are for a browser.
  if (hasTemplate) setter.blocks(plan.template.nodes)
  const [headColumns, { startOf, tagOf, rowOf }] = [columnsOf(head, 'TH'), columnsOf(row, 'TD')]
  const fillers = row.map((cell, column) => cellFiller(setter, cell, tagOf(column)))
  const headFillers = head.map((cell, column) =>
    cellFiller(setter, cell, headColumns.tagOf(column), HEAD_TEXT),
  )
  let headCells: Part[][] | undefined
  return {
    parts: row,
    makeRoom: roomInTable(options, row, names.prefix),
    draw(filled) {
      headCells ??= headFillers.map((fill) => fill(filled))
      return { cells: filled.cells, parts: fillers.map((fill) => fill(filled)) }
    },
    strips(groups) {
      if (!headCells) return []
      const variants = groups.flatMap(({ products }) => products.flatMap((one) => one.variants))
      const headRow = headColumns.rowOf(headCells)
      const all = [headRow, ...variants.map(({ parts }) => rowOf(parts))]
      const draw = setter.table(all, setter.area.width)
      const drawnHead = draw([headRow])
      const strips: Strip[] = []
      for (const { heading, products } of groups) {
        const table: Tag = { role: 'Table' }
        const rowTag = (): Tag => ({ role: 'TR', parent: table })
        const headStrip = { ...stripOf(drawnHead, 0, rowTag()), keepsWithNext: true }
        if (heading) strips.push({ ...heading, below: UNDER_HEADING })
        strips.push({ ...headStrip, above: heading ? 0 : 3 })
        for (const { variants: given, shared } of products) {
          // A variant with nothing of its own would be a blank row.
          const rows = given.filter(
            ({ parts }, index) =>
              index === 0 || parts.some((cell, column) => column >= shared && cell.length > 0),
          )
          // A page that begins among the variants names their product again.
          const name = rows.length > 1 && shared > 0 && rowOf(rows[0]!.parts.slice(0, shared))
          const again = name ? joined([headStrip, stripOf(draw([name], false))]) : headStrip
          for (const [index, { parts }] of rows.entries()) {
            const cells = parts.map((cell, column) => (index > 0 && column < shared ? [] : cell))
            const isLast = index === rows.length - 1
            const strip = stripOf(draw([rowOf(cells)], isLast ? 0 : startOf(shared)), 0, rowTag())
            strips.push({ ...strip, head: index > 0 ? again : headStrip, keepsWithNext: !isLast })
          }
        }
      }
      return strips
    },
  }
}
