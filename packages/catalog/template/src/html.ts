// Compiles a template's tree to a function from cells to HTML. A cell is only ever text: the
// places where text could mean more are refused here, before any row is read.
import { BarcodeError, escapeHtml, quote, type Code } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import type { Element, ElementContent, Properties } from 'hast'
import { fillAddress, isSafeAddress, unsafeAddress } from './address.ts'
import { escapeCell } from './escape.ts'
import { placeholdersOf, type Cells, type Pattern, type Placeholders } from './placeholders.ts'
import { blocksHtml, hasBlocks, inlineHtml, type RichCells } from './rich.ts'
import { barcodeIndex } from './template.ts'

/** What one row gives a template. */
export interface Filling extends RichCells {
  /** The HTML of each barcode. */
  barcodes: string[]
  notify(pattern: Pattern, code: Code, message: string): void
  /** Why the page will not find the picture at an address, where the host can tell. */
  pictureFault?: ((address: string) => string | undefined) | undefined
}

export type Fill = (filling: Filling) => string

const TEXT_PROPERTIES = new Set([
  'alt',
  'ariaLabel',
  'className',
  'dateTime',
  'id',
  'lang',
  'title',
])
const ADDRESS_PROPERTIES = new Map<string, 'href' | 'src'>([
  ['a', 'href'],
  ['img', 'src'],
])
const HOLDS_BLOCKS = new Set(['p', 'div', 'td', 'li', 'dd', 'blockquote'])
/** Elements whose content is not shown as HTML text. */
const OPAQUE_ELEMENTS = new Set(
  'script style template iframe noembed noframes noscript plaintext xmp svg math'.split(' '),
)

function misplaced(what: string, place: string): BarcodeError {
  return new BarcodeError(
    'invalid-syntax',
    `${quote(what)} cannot stand in ${place}, because a cell is only ever text. Use it in text, ` +
      "in a barcode, in a link's or picture's address, or in alt, title, class or id. " +
      'For a plain brace, write \\{.',
  )
}

class Compiler {
  readonly #placeholders: Placeholders
  readonly #slots: Fill[] = []

  constructor(placeholders: Placeholders) {
    this.#placeholders = placeholders
  }

  compile(nodes: readonly ElementContent[]): Fill {
    return this.#link(this.#children(nodes, undefined))
  }

  /** Writes the nodes out, and cuts the HTML at each slot. */
  #link(children: ElementContent[]): Fill {
    const { prefix } = this.#placeholders
    const writer = onDemand(import('unified'))
      .unified()
      .use(onDemand(import('rehype-stringify')).default)
    const html = writer.stringify({ type: 'root', children }).trim()
    const pieces = html.split(new RegExp(String.raw`${prefix}s(\d+)x`))
    const slots = pieces.map((piece, index) => (index % 2 ? this.#slots[+piece]! : piece))
    return (filling) =>
      slots.map((slot) => (typeof slot === 'string' ? slot : slot(filling))).join('')
  }

  #slot(fill: Fill): string {
    return `${this.#placeholders.prefix}s${this.#slots.push(fill) - 1}x`
  }

  #text(marked: string, lineBreak: string): string {
    const pieces = this.#placeholders.pattern(marked).map((piece) => {
      if (typeof piece === 'string') return piece
      return this.#slot(({ cells, rich }) => {
        const own = lineBreak === '<br>' && rich?.[piece]
        return own ? inlineHtml(own) : escapeCell(cells[piece]!, lineBreak)
      })
    })
    return pieces.join('')
  }

  #forbid(marked: string, place: string): void {
    if (!marked.includes(this.#placeholders.prefix)) return
    if (placeholdersOf(this.#placeholders.pattern(marked)).length === 0) return
    throw misplaced(this.#placeholders.unmark(marked), place)
  }

  #children(nodes: readonly ElementContent[], opaque: string | undefined): ElementContent[] {
    return nodes.flatMap((node): ElementContent[] => {
      if (node.type === 'element') return [this.#element(node, opaque)]
      if (node.type !== 'text') return []
      if (opaque) this.#forbid(node.value, opaque)
      return [{ type: 'text', value: this.#text(node.value, '<br>') }]
    })
  }

  #element(node: Element, outer: string | undefined): ElementContent {
    const index = barcodeIndex(this.#placeholders.prefix, node)
    if (index !== undefined) {
      if (outer) throw misplaced('<Barcode>', outer)
      return { type: 'text', value: this.#slot(({ barcodes }) => barcodes[index]!) }
    }
    const { tagName, content } = node
    for (const name of [tagName, ...Object.keys(node.properties)]) {
      if (name.includes(this.#placeholders.prefix)) {
        throw misplaced(this.#placeholders.unmark(name), 'the name of a tag or an attribute')
      }
    }
    const opaque = outer ?? (OPAQUE_ELEMENTS.has(tagName) ? `<${tagName}>` : undefined)
    const children = this.#children(node.children, opaque)
    if (content) content.children = this.#children(content.children as ElementContent[], opaque)
    const attribute = opaque ? undefined : ADDRESS_PROPERTIES.get(tagName)
    const address = this.#placeholders.pattern(String(attribute ? node.properties[attribute] : ''))
    if (!attribute || placeholdersOf(address).length === 0) {
      const filled = { ...node, properties: this.#properties(node.properties, opaque), children }
      const cell = this.#loneCell(node)
      return cell === undefined ? filled : this.#withBlocks(filled, cell)
    }
    const properties = this.#properties({ ...node.properties, [attribute]: undefined }, opaque)
    return this.#addressed({ ...node, properties, children }, attribute, address)
  }

  /** The placeholder that is all of an element in which paragraphs and lists can stand. */
  #loneCell({ tagName, children: [child, ...more], properties }: Element): number | undefined {
    // A label's line has been measured as one paragraph.
    const isLine = String(properties.className).includes('qz-line')
    if (!HOLDS_BLOCKS.has(tagName) || isLine || child?.type !== 'text') return undefined
    const [cell, ...rest] = this.#placeholders.pattern(child.value.trim())
    return typeof cell === 'number' && more.length + rest.length === 0 ? cell : undefined
  }

  /** For a row whose cell has paragraphs or a list, the element holds those. */
  #withBlocks(node: Element, cell: number): ElementContent {
    const className = [node.properties.className ?? [], 'qz-rich'].flat() as string[]
    const content = this.#slot(({ rich }) => blocksHtml(rich![cell]!))
    const plain = this.#link([node])
    const whole = this.#link([
      {
        ...node,
        tagName: node.tagName === 'p' ? 'div' : node.tagName,
        properties: { ...node.properties, className },
        children: [{ type: 'text', value: content }],
      },
    ])
    const fill: Fill = (filling) => (hasBlocks(filling.rich?.[cell]) ? whole : plain)(filling)
    return { type: 'text', value: this.#slot(fill) }
  }

  #properties(properties: Properties, opaque: string | undefined): Properties {
    const entries = Object.entries(properties).map(([name, value]) => {
      const marked = Array.isArray(value) ? value.join(' ') : String(value)
      if (!marked.includes(this.#placeholders.prefix)) return [name, value]
      if (opaque || !TEXT_PROPERTIES.has(name))
        this.#forbid(marked, opaque ?? `the ${name} attribute`)
      return [name, this.#text(marked, ' ')]
    })
    return Object.fromEntries(entries)
  }

  /** Without a usable address, a link is only its text and a picture is left out. */
  #addressed(node: Element, attribute: 'href' | 'src', pattern: Pattern): ElementContent {
    const addressOf = (cells: Cells): string =>
      fillAddress(pattern, cells, attribute, this.#placeholders)
    const slot = this.#slot(({ cells }) => escapeHtml(addressOf(cells)))
    const whole = this.#link([{ ...node, properties: { ...node.properties, [attribute]: slot } }])
    const content = this.#link(node.children)
    const used = placeholdersOf(pattern)
    const fill: Fill = (filling) => {
      if (used.some((index) => filling.cells[index] === '')) return content(filling)
      const address = addressOf(filling.cells)
      if (!isSafeAddress(address, attribute)) {
        filling.notify(pattern, 'unsafe-address', unsafeAddress(address))
        return content(filling)
      }
      const fault = attribute === 'src' && filling.pictureFault?.(address)
      if (fault) filling.notify(pattern, 'missing-picture', fault)
      return whole(filling)
    }
    return { type: 'text', value: this.#slot(fill) }
  }
}

/** @throws {BarcodeError} If a placeholder stands where a cell would be more than text. */
export function compileFill(nodes: readonly ElementContent[], placeholders: Placeholders): Fill {
  return new Compiler(placeholders).compile(nodes)
}

/** Unlike `join`, adding strings copies none of them, and a catalog may be tens of megabytes. */
export function concatenate(pieces: readonly string[]): string {
  return pieces.reduce((whole, piece) => whole + piece, '')
}
