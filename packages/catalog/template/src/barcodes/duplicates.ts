// Finds different rows that would get the same barcode, which a scanner cannot tell apart.
import { rowName, type Row } from '@quietzone/catalog/data'
import { listRows } from '../rows/ranges.ts'

export class Duplicates {
  readonly #first = new Map<string, Row>()
  readonly #pairs: [Row, Row][] = []
  readonly #ignored: readonly number[]

  /** Rows that differ only in the columns `ignored` are the same row, wanted more than once. */
  constructor(ignored: readonly number[]) {
    this.#ignored = ignored
  }

  /** `key` stands for what all of the row's barcodes hold. */
  add(row: Row, key: string): void {
    const first = this.#first.get(key)
    if (!first) this.#first.set(key, row)
    else if (this.#differ(first, row)) this.#pairs.push([first, row])
  }

  /** One warning for all of them. */
  summary(): string | undefined {
    if (this.#pairs.length === 0) return undefined
    const later = new Map<Row, Row[]>()
    for (const [first, row] of this.#pairs) {
      if (later.has(first)) later.get(first)!.push(row)
      else later.set(first, [row])
    }
    const sets = Array.from(later, ([first, rows]) =>
      [first, ...rows].sort((a, b) => a.number - b.number),
    ).sort((a, b) => a[0]!.number - b[0]!.number)
    const listed = sets.map((rows) =>
      rows.length === 2 ? rows.map(rowName).join(' and ') : listRows(rows),
    )
    return (
      `Different rows have the same barcode: rows ${listed.join('; ')}. ` +
      'A scanner cannot tell them apart. Correct them, or set duplicates=allow.'
    )
  }

  #differ({ cells: one }: Row, { cells: other }: Row): boolean {
    for (let column = 0; column < Math.max(one.length, other.length); column++) {
      if ((one[column] ?? '') !== (other[column] ?? '') && !this.#ignored.includes(column))
        return true
    }
    return false
  }
}
