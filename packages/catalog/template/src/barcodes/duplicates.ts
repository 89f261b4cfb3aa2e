// Finds different rows that would get the same barcode, which a scanner cannot tell apart.
import { rowName, type Row } from '@quietzone/catalog/data'
import { listRows } from '../rows/ranges.ts'

export class Duplicates {
  readonly #first = new Map<string, Row>()
  /** By their barcode, the rows that differ from the first one with it. That one comes first. */
  readonly #clashes = new Map<string, Row[]>()
  readonly #ignored: readonly number[]

  /** Rows that differ only in the columns `ignored` are the same row, wanted more than once. */
  constructor(ignored: readonly number[]) {
    this.#ignored = ignored
  }

  /** `key` stands for what all of the row's barcodes hold. */
  add(row: Row, key: string): void {
    const first = this.#first.get(key)
    if (!first) this.#first.set(key, row)
    if (!first || !this.#differ(first, row)) return
    if (!this.#clashes.has(key)) this.#clashes.set(key, [first])
    this.#clashes.get(key)!.push(row)
  }

  /** One warning for all of them. */
  summary(): string | undefined {
    if (this.#clashes.size === 0) return undefined
    const sets = Array.from(this.#clashes.values(), (rows) =>
      rows.sort((a, b) => a.number - b.number),
    )
    sets.sort((a, b) => a[0]!.number - b[0]!.number)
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
