// Finds different rows that would get the same barcode, which a scanner cannot tell apart.
import { count, rowName, type Row } from '@quietzone/data'

const MOST_LISTED = 5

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
    const pairs = this.#pairs
      .map((pair) => pair.toSorted((a, b) => a.number - b.number))
      .sort((a, b) => a[0]!.number - b[0]!.number)
    const listed = pairs.slice(0, MOST_LISTED).map((pair) => pair.map(rowName).join(' and '))
    const others = pairs.length - listed.length
    const more = others > 0 ? `, and ${count(others, 'more row')}` : ''
    return (
      `Different rows have the same barcode: rows ${listed.join(', ')}${more}. ` +
      'Correct the duplicates, or set duplicates=allow if they are meant.'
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
