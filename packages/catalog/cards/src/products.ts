// The option `product`: rows that are variants of one thing, and what they show only once.
import { gatherProducts, type Table } from '@quietzone/catalog/data'
import {
  barcodesIn,
  descendantsOf,
  placeholdersOf,
  type Cells,
  type Placeholders,
} from '@quietzone/catalog/template'
import type { ElementContent } from 'hast'
import type { CardOptions } from './options.ts'

/** A row, and what was made of each part of its template. */
export interface Variant<Part> {
  cells: Cells
  parts: Part[]
}

export interface Product<Part> {
  variants: Variant<Part>[]
  /** How many parts, from the first on, are the same for all variants. */
  shared: number
}

const isPicture = (node: ElementContent): boolean =>
  node.type === 'element' && node.tagName === 'img'

export class Products {
  readonly #options: CardOptions
  readonly #names: Placeholders
  readonly #key: number
  readonly #title: number[]
  /** The placeholders in the addresses of pictures, and those anywhere in a picture. */
  readonly #addresses: number[]
  readonly #inPictures: number[]
  /** For each part before the first with a barcode, the placeholders of its text. */
  readonly #leading: number[][]

  /** `parts` are the paragraphs of a card, or the cells of a table's row. */
  constructor(options: CardOptions, parts: readonly ElementContent[], names: Placeholders) {
    const used = (marked: unknown): number[] =>
      placeholdersOf(names.pattern(JSON.stringify(marked)))
    const inText = (part: ElementContent): number[] =>
      descendantsOf([part]).flatMap((node) => (node.type === 'text' ? used(node.value) : []))
    const pictures = descendantsOf(parts).filter(isPicture)
    const firstBarcode = parts.findIndex((part) => barcodesIn(names.prefix, [part]).length > 0)
    const hasClass = (part: ElementContent, name: string): boolean =>
      part.type === 'element' && String(part.properties.className) === name
    const firstOwn = parts.findIndex(
      (part) => hasClass(part, 'qz-subtitle') || hasClass(part, 'qz-price'),
    )
    const ends = [firstBarcode, firstOwn].filter((index) => index >= 0)
    this.#options = options
    this.#names = names
    this.#key = used(names.standIn(options.product))[0]!
    this.#title = parts.filter((part) => hasClass(part, 'qz-title')).flatMap(inText)
    this.#addresses = pictures.flatMap((node) =>
      'properties' in node ? used(node.properties.src ?? '') : [],
    )
    this.#inPictures = pictures.flatMap(used)
    this.#leading = parts.slice(0, Math.min(parts.length, ...ends)).map(inText)
  }

  /** Gives each variant the cells that only its product's first row has. */
  readonly adjustTable = (table: Table, columnsOf: (used: number[]) => number[]): void => {
    const others = [...this.#names.columns.keys()].filter(
      (index) => !this.#inPictures.includes(index),
    )
    gatherProducts(table, {
      key: columnsOf([this.#key])[0] ?? -1,
      title: columnsOf(this.#title),
      pictures: columnsOf(this.#addresses),
      shown: columnsOf(others),
      group: this.#options.group,
    })
  }

  /** A product stands where its first variant does. A row with an empty cell is one by itself. */
  gather<Part>(rows: readonly Variant<Part>[]): Product<Part>[] {
    const products = new Map<unknown, Variant<Part>[]>()
    for (const row of rows) {
      const key = row.cells[this.#key] || {}
      if (products.has(key)) products.get(key)!.push(row)
      else products.set(key, [row])
    }
    return Array.from(products.values(), (variants) => ({
      variants,
      shared: this.#shared(variants),
    }))
  }

  #shared(variants: readonly Variant<unknown>[]): number {
    const first = variants[0]!.cells
    const differs = (index: number): boolean =>
      variants.some(({ cells }) => cells[index] !== first[index] && cells[index] !== '')
    const own = this.#leading.findIndex((used) => used.some(differs))
    return own < 0 ? this.#leading.length : own
  }
}
