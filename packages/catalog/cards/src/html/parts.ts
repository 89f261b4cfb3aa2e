// What every arrangement does to the parts of a row: marks them for looks/, and boxes a photo.
import { barcodesIn, descendantsOf, textIn } from '@quietzone/catalog/template'
import { THUMBNAIL } from '@quietzone/catalog/typeset'
import { MM_PER_PX } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import { PRODUCT } from '../measures.ts'
import type { Plan } from '../plan.ts'
import type { Product } from '../products.ts'
import { isBlank, isToWriteIn, tableOf, type TableTemplate } from '../table.ts'
import type { TableColumns } from './arrangement.ts'

/** In px: a page's column of text. */
const COLUMN = 840

export const pixelsIn = (mm: number): number => Math.ceil(mm / MM_PER_PX)

/** Values for a picture's `sizes`, from which a host makes its copies. */
export const SHOWN = {
  inCard: (columns = 3): string => `(max-width:30em) 92vw, ${Math.round(COLUMN / columns)}px`,
  inProduct: `${pixelsIn(PRODUCT.photo)}px` as string,
  inRow: `${pixelsIn(THUMBNAIL)}px` as string,
}

function withClass(node: Element, name: string): Element {
  const className = [node.properties.className ?? [], name].flat().map(String)
  return { ...node, properties: { ...node.properties, className } }
}

/** Says how wide each picture is shown. */
export function sized<Node extends ElementContent>(node: Node, sizes: string): Node {
  if (node.type !== 'element') return node
  if (node.tagName !== 'img')
    return { ...node, children: node.children.map((child) => sized(child, sizes)) }
  const { width, height, style, srcSet, loading } = node.properties
  if (srcSet ?? loading) return node
  const marked: Element = (width ?? height ?? style) ? node : withClass(node, 'qz-picture')
  const own = typeof width === 'number' ? `${Math.ceil(width)}px` : sizes
  return { ...node, properties: { ...marked.properties, sizes: own } }
}

/** A heading is a title, and so is a first paragraph that is all bold. */
export function withTitles(parts: ElementContent[]): ElementContent[] {
  const first = parts.find((part) => textIn([part]).trim())
  return parts.map((part) => {
    if (part.type !== 'element') return part
    const isBold = part.children.every(
      (child) => isBlank(child) || (child.type === 'element' && /^(strong|b)$/.test(child.tagName)),
    )
    const isTitle = /^h\d$/.test(part.tagName) || (part === first && part.tagName === 'p' && isBold)
    return isTitle ? withClass(part, 'qz-title') : part
  })
}

/** The table's cells, with a class on each column of barcodes and on each that is to be written in. */
export function markedTable(plan: Plan): TableTemplate {
  const { head, row } = tableOf(plan)
  const classes = row.map((cell, column) => {
    if (barcodesIn(plan.names.prefix, [cell]).length > 0) return 'qz-symbols'
    if (isToWriteIn({ head, row }, column)) return 'qz-blank'
    const content = descendantsOf(cell.children)
    const isPhoto = content.length === 1 && (content[0] as Element).tagName === 'img'
    return isPhoto ? 'qz-thumbnail' : undefined
  })
  const mark = (cell: Element, index: number): Element =>
    classes[index] ? withClass(cell, classes[index]) : cell
  // With merged cells, a head's place does not tell its column.
  return {
    head: head.length === row.length ? head.map(mark) : head,
    row: row.map((cell, index) => sized(mark(cell, index), SHOWN.inRow)),
  }
}

export function columnsOf(cells: Element[], { names }: Plan): TableColumns {
  const symbols = cells.filter((cell) => barcodesIn(names.prefix, [cell]).length > 0).length
  return { symbols, others: cells.length - symbols }
}

/** A longer word would widen its column. To fit such a table, a browser shrinks the page and its barcodes. */
const LONG_WORD = /\S{25}/

export function tableRow(cells: string): string {
  const marked = cells.replace(/<td\b([^]*?<\/td>)/g, (cell, rest) =>
    LONG_WORD.test(cell.replace(/<[^>]*>/g, ' ')) ? `<td data-long${rest}` : cell,
  )
  return `<tr class="qz-item">${marked}</tr>`
}

export const photoBox = (html: string): string => `<div class="qz-photo">${html}</div>`

/** What a product shows of one of its parts, and what its other variants have instead. */
export class Shown {
  readonly #product: Product<string>

  constructor(product: Product<string>) {
    this.#product = product
  }

  /** That of the first variant which has it. A part at -1 is one that the design lacks. */
  once(part: number): string {
    return this.#product.variants[Math.max(0, this.#owner(part))]!.parts[part] ?? ''
  }

  /** That of each variant which has its own. */
  each(part: number): string {
    const { variants, isOwn } = this.#product
    return variants.map(({ parts }, index) => (isOwn(index, part) ? parts[part] : '')).join('')
  }

  /** These parts of one variant, where they are not what `once` gives. */
  instead(variant: number, parts: number[]): string {
    const { variants } = this.#product
    const differs = (part: number): boolean =>
      part >= 0 && variant > this.#owner(part) && this.#hasOwn(variant, part)
    return parts.map((part) => (differs(part) ? variants[variant]!.parts[part] : '')).join('')
  }

  /** Each variant's picture in small, if not all have the same. */
  thumbnails(part: number): string[] | undefined {
    const { variants } = this.#product
    if (!variants.some((_, index) => this.instead(index, [part]))) return undefined
    const small = ` sizes="${SHOWN.inRow}"`
    return variants.map(({ parts }) => parts[part]!.replace(/ sizes="[^"]*"/, small))
  }

  #owner(part: number): number {
    const { variants, isOwn } = this.#product
    return part < 0 || variants.length === 1 ? 0 : variants.findIndex((_, at) => isOwn(at, part))
  }

  /** Unlike `isOwn`, this holds for each size of a second colour, and not only for its first. */
  #hasOwn(variant: number, part: number): boolean {
    const { variants, isOwn } = this.#product
    const html = variants[variant]!.parts[part]
    const first = variants.findIndex(({ parts }) => parts[part] === html)
    return first !== this.#owner(part) && isOwn(first, part)
  }
}
