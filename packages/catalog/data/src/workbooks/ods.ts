// ODS: the sheets in an OpenDocument spreadsheet's content.xml.
import { isFilled } from '../files/header.ts'
import { checkCount } from '../limits.ts'
import type { Row } from '../table.ts'
import { cellReader, type ReadCell } from './ods-cells.ts'
import { notAWorkbook, visitXml, type Attributes, type XmlVisitor } from './parts.ts'
import { setCell, type Grid, type Sheet } from './sheet.ts'

const CELLS = new Set(['table-cell', 'covered-table-cell'])
/** What may hold text inside a cell's paragraph. A comment, a shape or a reading aid is not its text. */
const RUNS = new Set('p h span a ruby ruby-base date time sheet-name title'.split(' '))
const MOST_SPACES = 1000

function amount(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1)
}

/** Gathers one table. It is given only what lies inside that table. */
class TableReader implements XmlVisitor {
  readonly grid: Grid = { rows: [], merges: [] }
  readonly #readCell: ReadCell
  readonly #countCells: (cells: number) => void
  #row: Row = { number: 1, cells: [] }
  #repeats = 1
  #column = 0
  #cell: { attributes: Attributes; depth: number; shown?: string } | undefined

  constructor(readCell: ReadCell, countCells: (cells: number) => void) {
    this.#readCell = readCell
    this.#countCells = countCells
  }

  open(name: string, attributes: Attributes, ancestors: readonly string[]): void {
    const cell = this.#cell
    if (!cell) {
      if (CELLS.has(name)) this.#cell = { attributes, depth: ancestors.length }
      if (name === 'table-row') this.#beginRow(attributes)
    } else if (ancestors.length === cell.depth + 1) {
      if (name === 'p' || name === 'h')
        cell.shown = cell.shown === undefined ? '' : `${cell.shown}\n`
    } else if (name === 's') {
      this.text(' '.repeat(Math.min(amount(attributes['text:c']), MOST_SPACES)), ancestors)
    } else if (name === 'tab' || name === 'line-break') {
      this.text(name === 'tab' ? '\t' : '\n', ancestors)
    }
  }

  text(text: string, ancestors: readonly string[]): void {
    const cell = this.#cell
    if (cell?.shown === undefined) return
    const inside = ancestors.slice(cell.depth + 1)
    if (inside.length > 0 && inside.every((name) => RUNS.has(name))) cell.shown += text
  }

  close(name: string, ancestors: readonly string[]): void {
    if (!this.#cell && name === 'table-row') this.#endRow()
    if (this.#cell?.depth !== ancestors.length) return
    this.#endCell(this.#cell.attributes, this.#cell.shown)
    this.#cell = undefined
  }

  #endCell(attributes: Attributes, shown: string | undefined): void {
    const cell = this.#readCell(attributes, shown)
    const left = this.#column
    this.#column += amount(attributes['table:number-columns-repeated'])
    // A sheet ends in an empty cell that is repeated to its edge.
    if (cell.text === '' && cell.stored === undefined) return
    for (let column = left; column < this.#column; column++) setCell(this.#row, column, cell)
    const top = this.#row.number
    const bottom = top + amount(attributes['table:number-rows-spanned']) - 1
    const right = left + amount(attributes['table:number-columns-spanned']) - 1
    if (bottom > top || right > left) this.grid.merges.push({ top, bottom, left, right })
  }

  #beginRow(attributes: Attributes): void {
    this.#repeats = amount(attributes['table:number-rows-repeated'])
    if (/^(collapse|filter)$/.test(attributes['table:visibility'] ?? '')) this.#row.hidden = true
  }

  #endRow(): void {
    const { number, cells, stored } = this.#row
    const { rows } = this.grid
    if (isFilled(this.#row)) {
      checkCount('rows', rows.length + this.#repeats - 1)
      this.#countCells(cells.length * this.#repeats)
      for (let copy = 0; copy < this.#repeats; copy++) {
        rows.push({
          ...this.#row,
          number: number + copy,
          cells: cells.slice(),
          stored: stored?.slice(),
        })
      }
    }
    this.#row = { number: number + this.#repeats, cells: [] }
    this.#column = 0
  }
}

export function readOds(content: Buffer, locale: string | undefined): Sheet[] {
  const readCell = cellReader(locale)
  const sheets: Sheet[] = []
  const hiddenStyles = new Set<string | undefined>()
  let style: string | undefined
  let table: TableReader | undefined
  let cells = 0
  const countCells = (more: number): void => checkCount('cells', (cells += more))
  visitXml(content, {
    open(name, attributes, ancestors) {
      if (table) return table.open(name, attributes, ancestors)
      const isHidden = attributes['table:display'] === 'false'
      if (name === 'style') style = attributes['style:name']
      if (name === 'table-properties' && isHidden) hiddenStyles.add(style)
      if (name !== 'table' || ancestors.at(-1) !== 'spreadsheet') return
      table = new TableReader(readCell, countCells)
      const { grid } = table
      const hidden = isHidden || hiddenStyles.has(attributes['table:style-name'] ?? '')
      sheets.push({ name: attributes['table:name'] ?? '', hidden, read: () => grid })
    },
    text: (text, ancestors) => table?.text(text, ancestors),
    close(name, ancestors) {
      if (ancestors.at(-1) === 'spreadsheet') table = undefined
      else table?.close(name, ancestors)
    },
  })
  if (sheets.length === 0) throw notAWorkbook()
  return sheets
}
