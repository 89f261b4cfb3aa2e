// What follows from a box's place among the others: its tag, its number, and its columns.
import type { Role, Tag } from '@quietzone/catalog/drawing'
import type { Element } from 'hast'
import type { Block, BoxBlock, BoxRole, CellSpan } from './blocks.ts'
import { alertOf } from './tags.ts'

const TAGS: Partial<Record<BoxRole, Role>> = {
  paragraph: 'P',
  list: 'L',
  quote: 'BlockQuote',
  code: 'Code',
  table: 'Table',
}
/** HTML's limit. */
const MOST_COLUMNS = 1000
/** By how deep a list is nested. */
const BULLETS = ['•', '–']
const ROMAN = {
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
}

/** A tag for text that stands in `parent`, which is the parent itself if that may hold text. */
export function textTag(parent: Tag | undefined): Tag {
  if (parent?.role === 'L') return { role: 'LBody', parent: { role: 'LI', parent } }
  if (parent?.role === 'Table') return { role: 'Caption', parent }
  return parent && !/^(Div|BlockQuote)$/.test(parent.role) ? parent : { role: 'P', parent }
}

/** The tag of an element's content. One that only groups has its parent's. */
export function tagOf(node: Element, role: BoxRole, outer: Tag | undefined): Tag | undefined {
  const { tagName } = node
  if (tagName === 'tr') return { role: 'TR', parent: outer }
  if (role === 'cell') return { role: tagName === 'th' ? 'TH' : 'TD', parent: outer }
  if (role === 'item') return textTag(outer?.role === 'L' ? outer : { role: 'L', parent: outer })
  const own = role === 'heading' ? (tagName.toUpperCase() as Role) : TAGS[role]
  const parent = own && /^(L|Table)$/.test(outer?.role ?? '') ? textTag(outer) : outer
  if ('dataFootnotes' in node.properties) return { role: 'Note', parent }
  if (alertOf(node)) return { role: 'BlockQuote', parent }
  return own ? { role: own, parent } : outer
}

function numeral(number: number, type: unknown): string {
  if (number < 1 || !/^[ai]$/i.test(String(type))) return String(number)
  let text = ''
  if (type === 'a' || type === 'A') {
    for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / 26)) {
      text = String.fromCharCode(97 + ((rest - 1) % 26)) + text
    }
  } else {
    if (number >= 4000) return String(number)
    for (const [letters, value] of Object.entries(ROMAN)) {
      for (; number >= value; number -= value) text += letters
    }
  }
  return type === 'A' || type === 'I' ? text.toUpperCase() : text
}

/** Gives each item of a box its bullet or number. */
export function numberItems({ node, blocks }: BoxBlock, depth: number): void {
  const { start, reversed, type } = node.properties
  const items = blocks.filter((block) => block.kind === 'box').filter(({ role }) => role === 'item')
  let number = Number(start ?? (reversed ? items.length : 1))
  for (const item of items) {
    number = Number(item.node.properties.value ?? number)
    const bullet = BULLETS[Math.max(0, depth - 1) % BULLETS.length]!
    item.marker = node.tagName === 'ol' ? `${numeral(number, type)}.` : bullet
    number += reversed ? -1 : 1
  }
}

/** How many columns or rows a cell takes, by its attribute. */
export function spanOf(given: unknown, most: number = MOST_COLUMNS): number {
  return Math.min(most, Math.max(1, Math.floor(Number(given)) || 1))
}

function rowsIn(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.kind === 'box' && block.role === 'group' ? rowsIn(block.blocks) : block,
  )
}

/** Gives each row a cell for each column, by adding empty ones where a merged cell reaches. */
export function placeCells(table: BoxBlock): void {
  const rows = rowsIn(table.blocks).filter((block) => block.kind === 'table-row')
  /** By column: the cell that reaches down, and the row that it ends before. */
  const above: { columns: number; end: number }[] = []
  for (const [index, row] of rows.entries()) {
    const [cells, spans]: [BoxBlock[], CellSpan[]] = [[], []]
    const blank: BoxBlock = { kind: 'box', role: 'cell', node: row.node, blocks: [] }
    const add = (cell: BoxBlock, span: CellSpan): void => {
      if (span.columns > 1 || span.continues) spans[cells.length] = span
      cells.push(cell, ...Array<BoxBlock>(span.columns - 1).fill(blank))
    }
    const isCovered = (column: number): boolean => (above[column]?.end ?? 0) > index
    const skip = (): void => add(blank, { columns: above[cells.length]!.columns, continues: true })
    for (const cell of row.cells) {
      while (isCovered(cells.length)) skip()
      const { colSpan, rowSpan } = cell.node.properties
      const columns = spanOf(colSpan)
      const down = spanOf(rowSpan, rows.length - index)
      above[cells.length] = { columns, end: index + down }
      const scope = row.isHead ? undefined : 'Row'
      if (cell.tag)
        Object.assign(cell.tag, { column: cells.length, colSpan: columns, rowSpan: down, scope })
      add(cell, { columns })
    }
    while (cells.length <= above.findLastIndex((_, column) => isCovered(column))) {
      if (isCovered(cells.length)) skip()
      else add(blank, { columns: 1 })
    }
    row.cells = cells
    if (spans.length > 0) row.spans = spans
  }
}
