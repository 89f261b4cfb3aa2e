// A tagged table must be regular: each row has a cell in each column. Layout tags only the cells
// that have content, so the empty ones are added here.
import type { Tag } from '../../drawing.ts'
import { reference, type PdfFile } from '../file.ts'
import { elementEntries } from './element.ts'

export interface Cell {
  id: number
  tag: Tag | undefined
}

interface Row {
  id: number
  kids: string
  /** How many columns its cells, and those from above, take up. */
  filled: number
}

export function cellAttributes({ role, colSpan = 1, rowSpan = 1, scope = 'Column' }: Tag): string {
  let attributes = role === 'TH' ? `/Scope/${scope}` : ''
  if (colSpan > 1) attributes += `/ColSpan ${colSpan}`
  if (rowSpan > 1) attributes += `/RowSpan ${rowSpan}`
  return attributes && `/A<</O/Table${attributes}>>`
}

export class TableGrid {
  readonly #pdf: PdfFile
  /** They are written last, when it is known how wide the table is. */
  readonly #rows: Row[] = []
  /** For each column, the first row that no cell from above reaches into. */
  readonly #freeFrom: number[] = []

  constructor(pdf: PdfFile) {
    this.#pdf = pdf
  }

  /** `cells` are in the order of their columns. */
  addRow(id: number, cells: readonly Cell[]): void {
    // A cell can only be in the way of another if a row between them was empty.
    while (cells.some(({ tag }) => this.#isInTheWay(tag))) this.addRow(this.#pdf.reserve(), [])
    const kids: string[] = []
    let next = 0
    for (const cell of cells) {
      const { column = 0, colSpan = 1, rowSpan = 1 } = cell.tag ?? {}
      for (; next < column || this.#isTaken(next); next++) {
        if (this.#isTaken(next)) continue
        kids.push(this.#emptyCell(id))
        this.#freeFrom[next] = this.#rows.length + 1
      }
      kids.push(reference(cell.id))
      for (const end = next + colSpan; next < end; next++) {
        this.#freeFrom[next] = this.#rows.length + rowSpan
      }
    }
    const filled = this.#freeFrom.filter((_, column) => this.#isTaken(column)).length
    this.#rows.push({ id, kids: kids.join(' '), filled })
  }

  /** Writes the rows, and gives the references to them. */
  finish(table: number): string {
    while (this.#freeFrom.some((_, column) => this.#isTaken(column))) {
      this.addRow(this.#pdf.reserve(), [])
    }
    for (const { id, kids, filled } of this.#rows) {
      let all = kids
      for (let count = filled; count < this.#freeFrom.length; count++) {
        all += ` ${this.#emptyCell(id)}`
      }
      this.#pdf.pack(`<<${elementEntries('TR', table, all)}>>`, id)
    }
    return this.#rows.map(({ id }) => reference(id)).join(' ')
  }

  /** In the row that is added next. */
  #isTaken(column: number): boolean {
    return (this.#freeFrom[column] ?? 0) > this.#rows.length
  }

  #isInTheWay(tag: Tag | undefined): boolean {
    if (tag?.column === undefined) return false
    const { column, colSpan = 1 } = tag
    for (let at = column; at < column + colSpan; at++) if (this.#isTaken(at)) return true
    return false
  }

  #emptyCell(row: number): string {
    return reference(this.#pdf.pack(`<<${elementEntries('TD', row, '')}>>`))
  }
}
