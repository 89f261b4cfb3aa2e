// The option `product`: rows that are variants of one thing, and what they show only once.
import { gatherProducts, type Table } from '@quietzone/catalog/data'
import {
  barcodesIn,
  descendantsOf,
  picturesIn,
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
  /** Whether this variant's part shows something, and no earlier variant's shows the same. */
  isOwn(variant: number, part: number): boolean
}

const always = (): boolean => true

/** Without the option `product`, each row is a product of one variant. */
export function alone<Part>(row: Variant<Part>): Product<Part> {
  return { variants: [row], shared: 0, isOwn: always }
}

/** The indexes of the variants that have something of their own in this part. At -1, none has. */
export function ownersOf({ variants, isOwn }: Product<unknown>, part: number): number[] {
  return part < 0 ? [] : [...variants.keys()].filter((variant) => isOwn(variant, part))
}

/** Whether a later variant's cell in a price list says only what an earlier one's did. */
export function isRepeated(product: Product<unknown>, variant: number, column: number): boolean {
  return variant > 0 && column < product.shared && !product.isOwn(variant, column)
}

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
  /** For each part, all its placeholders. One with a barcode has no list, since it is never shared. */
  readonly #used: (number[] | undefined)[]

  /** `parts` are the paragraphs of a card, or the cells of a table's row. */
  constructor(options: CardOptions, parts: readonly ElementContent[], names: Placeholders) {
    const used = (marked: unknown): number[] =>
      placeholdersOf(names.pattern(JSON.stringify(marked)))
    const inText = (part: ElementContent): number[] =>
      descendantsOf([part]).flatMap((node) => (node.type === 'text' ? used(node.value) : []))
    // A picture's `alt` does not make it another picture.
    const inAddress = (node: ElementContent): number[] =>
      'properties' in node ? used(node.properties.src ?? node.properties.href ?? '') : []
    const hasBarcode = (part: ElementContent): boolean =>
      barcodesIn(names.prefix, [part]).length > 0
    const classOf = (part: ElementContent): string =>
      part.type === 'element' ? String(part.properties.className) : ''
    const pictures = picturesIn(parts)
    const firstOwn = parts.findIndex(
      (part) => hasBarcode(part) || /^qz-(subtitle|was|price)$/.test(classOf(part)),
    )
    this.#options = options
    this.#names = names
    this.#key = used(names.standIn(options.product))[0]!
    this.#title = parts.filter((part) => classOf(part) === 'qz-title').flatMap(inText)
    this.#addresses = pictures.flatMap(inAddress)
    this.#inPictures = pictures.flatMap(used)
    this.#used = parts.map((part) =>
      hasBarcode(part) ? undefined : [...inText(part), ...descendantsOf([part]).flatMap(inAddress)],
    )
    this.#leading = (firstOwn < 0 ? parts : parts.slice(0, firstOwn)).map(inText)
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
      isOwn: (variant, part) => this.#isOwn(variants, variant, part),
    }))
  }

  #isOwn(variants: readonly Variant<unknown>[], variant: number, part: number): boolean {
    const used = this.#used[part]
    if (!used) return true
    if (used.length === 0) return variant === 0
    const { cells } = variants[variant]!
    if (used.every((index) => !cells[index])) return false
    const covers = (other: Variant<unknown>): boolean =>
      used.every((index) => !cells[index] || cells[index] === other.cells[index])
    return variants.findIndex(covers) === variant
  }

  #shared(variants: readonly Variant<unknown>[]): number {
    const first = variants[0]!.cells
    const differs = (index: number): boolean =>
      variants.some(({ cells }) => cells[index] !== first[index] && cells[index] !== '')
    const own = this.#leading.findIndex((used) => used.some(differs))
    return own < 0 ? this.#leading.length : own
  }
}
