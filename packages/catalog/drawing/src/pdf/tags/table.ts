// A tagged table must be regular: each row has a cell in each column. Layout tags only the cells
// that have content, so the empty ones are added here.
import type { Tag } from '../../drawing.ts'
import type { PdfFile } from '../file.ts'
import { reference } from '../values.ts'
import { elementEntries, type StructureElement } from './element.ts'

interface Row {
  /** A row that layout left out has none. */
  id: number | undefined
  kids: string
  /** How many columns its cells, and those from above, take up. */
  filled: number
}

function attributesOf({ role, colSpan = 1, scope = 'Column' }: Tag, rowSpan: number): string {
  let attributes = role === 'TH' ? `/Scope/${scope}` : ''
  if (colSpan > 1) attributes += `/ColSpan ${colSpan}`
  if (rowSpan > 1) attributes += `/RowSpan ${rowSpan}`
  return `<</O/Table${attributes}>>`
}

export class TableGrid {
  readonly #pdf: PdfFile
  /** They are written last, when it is known how wide the table is. */
  readonly #rows: Row[] = []
  /** For each column, the first row that no cell from above reaches into. */
  readonly #freeFrom: number[] = []
  /** The attributes of cells that span rows wait too, since some of those rows may be left out. */
  readonly #tall: { id: number; tag: Tag; row: number }[] = []

  constructor(pdf: PdfFile) {
    this.#pdf = pdf
  }

  /** `cells` are in the order of their columns. Each is given its attributes. */
  addRow(id: number | undefined, cells: readonly StructureElement[]): void {
    // A cell can only be in the way of another if a row between them was empty.
    while (cells.some(({ tag }) => this.#isInTheWay(tag))) this.addRow(undefined, [])
    const kids: string[] = []
    let next = 0
    for (const cell of cells) {
      const { column = 0, colSpan = 1, rowSpan = 1 } = cell.tag ?? {}
      for (; next < column || this.#isTaken(next); next++) {
        if (this.#isTaken(next)) continue
        kids.push(this.#emptyCell(id!))
        this.#freeFrom[next] = this.#rows.length + 1
      }
      kids.push(cell.reference)
      if (cell.tag) cell.entries += this.#attributesEntry(cell.tag)
      for (const end = next + colSpan; next < end; next++) {
        this.#freeFrom[next] = this.#rows.length + rowSpan
      }
    }
    const filled = this.#freeFrom.filter((_, column) => this.#isTaken(column)).length
    this.#rows.push({ id, kids: kids.join(' '), filled })
  }

  /** Writes the rows, and gives the references to them. */
  finish(table: string): string {
    const width = this.#freeFrom.length
    // A row that cells from above fill would have no cell, which veraPDF refuses.
    const isKept = ({ id, kids, filled }: Row): boolean => Boolean(id && (kids || filled < width))
    for (const { id, tag, row } of this.#tall) {
      const spanned = this.#rows.slice(row, row + tag.rowSpan!).filter(isKept)
      this.#pdf.pack(attributesOf(tag, spanned.length), id)
    }
    const written = this.#rows.filter(isKept).map(({ id, kids, filled }) => {
      let all = kids
      for (let count = filled; count < width; count++) all += ` ${this.#emptyCell(id!)}`
      return reference(this.#pdf.pack(`<<${elementEntries('TR', table, all)}>>`, id))
    })
    return written.join(' ')
  }

  #attributesEntry(tag: Tag): string {
    const { role, colSpan = 1, rowSpan = 1 } = tag
    if (rowSpan === 1) return role === 'TH' || colSpan > 1 ? `/A${attributesOf(tag, 1)}` : ''
    const id = this.#pdf.reserve()
    this.#tall.push({ id, tag, row: this.#rows.length })
    return `/A ${reference(id)}`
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
    return reference(this.#pdf.pack(`<<${elementEntries('TD', reference(row), '')}>>`))
  }
}
