// The tree as one column of lines, for a frame that does not break: a label, a card or a cell.
import type { Block, BoxRole, RowBlock } from './blocks.ts'

/** The boxes that have no gap above them. */
const CLOSE = new Set<BoxRole>(['group', 'item', 'term', 'definition'])

const isSymbols = ({ kind }: Block): boolean => kind === 'symbols'

/** Of the boxes, only a table's cells remain. The others leave their gaps and their bullets. */
export function inColumn(tree: readonly Block[]): Block[] {
  const column: Block[] = []
  let marker = ''
  const add = (block: Block): void => {
    if (block.kind === 'box') {
      const last = column.at(-1)
      // A heading stays close to what follows it.
      const isClose = last?.kind === 'text' && last.setting.className === 'qz-lead'
      const isSpaced = !CLOSE.has(block.role)
      if (isSpaced && last && last.kind !== 'gap' && !isClose) column.push({ kind: 'gap' })
      const task = block.isDone ? '[x]' : '[\u00a0]'
      if (block.marker) marker = `${block.isDone === undefined ? block.marker : task}\u00a0`
      block.blocks.forEach(add)
      if (block.marker) marker = ''
    } else if (block.kind === 'table-row') {
      const cells = block.cells.map((cell) => ({ ...cell, blocks: inColumn(cell.blocks) }))
      column.push({ ...block, cells })
    } else if (block.kind === 'text' && marker && block.runs[0]) {
      column.push({ ...block, marker })
      marker = ''
    } else column.push(block)
  }
  tree.forEach(add)
  return column
}

function takenApart(row: RowBlock, isAlone: boolean): Block[] {
  const inside = row.cells.map((cell) => ({ ...cell, blocks: symbolsApart(cell.blocks) }))
  const all = inside.flatMap(({ blocks }) => blocks)
  if (!all.some(isSymbols)) return [row]
  if (isAlone) return all
  const cells = inside.map((cell) => ({
    ...cell,
    blocks: cell.blocks.filter((block) => !isSymbols(block)),
  }))
  const symbols = inside.flatMap(({ blocks }, column) =>
    blocks.filter(isSymbols).map((block) => ({ cell: { row: row.node, column }, ...block })),
  )
  return [{ ...row, cells }, ...symbols]
}

/**
 * The column with each barcode of a table below its row, where it has the whole width. `inCells`
 * puts them back. On a label, a table of one row only arranges things, and so becomes plain lines.
 */
export function symbolsApart(column: readonly Block[], isLabel = true): Block[] {
  const isAlone = isLabel && column.filter(({ kind }) => kind === 'table-row').length === 1
  return column.flatMap((block) =>
    block.kind === 'table-row' ? takenApart(block, isAlone) : block,
  )
}
