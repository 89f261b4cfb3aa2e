// A template's blocks as lines of HTML. Each line is of text or of barcodes: only then is the room
// for each barcode known without a browser.
import type { Block, Markup } from '@quietzone/layout'
import { compileFill, type Fill, type Placeholders } from '@quietzone/template'
import type { Element, ElementContent } from 'hast'

export interface TextLine {
  fill: Fill
  /** Its font size, where an ordinary line's is 1. */
  scale: number
}

/** Barcodes that stand side by side, by their index in the template. */
export type BarcodeLine = number[]

export type Line = TextLine | BarcodeLine

/** The size of headings, prices and pictures. */
export const LEAD_SCALE: number = 1.4

const SPACE: ElementContent = { type: 'text', value: ' ' }

function isLead(node: ElementContent | undefined): boolean {
  if (node?.type !== 'element') return false
  return /^(h[1-6]|img)$/.test(node.tagName) || String(node.properties.className) === 'qz-price'
}

/** The line takes on the class and the style of the block that it stands in. */
function textLine({ parent, nodes }: Markup, names: Placeholders): TextLine {
  const lead = [parent, ...nodes].some(isLead)
  const { className = [], style } = parent?.properties ?? {}
  const classes = ['qz-line', ...(lead ? ['qz-lead'] : []), ...(className as string[])]
  const properties = { className: classes, style }
  const line: Element = { type: 'element', tagName: 'div', properties, children: nodes }
  return { fill: compileFill([line], names), scale: lead ? LEAD_SCALE : 1 }
}

/** The cells of a table's row become one line. */
function markupOf(block: Block): Markup | undefined {
  if (block.kind === 'text') return block.markup
  if (block.kind !== 'table-row') return undefined
  const cells = block.cells.flatMap(({ markup }) => markup ?? [])
  if (cells.every(({ nodes }) => nodes.length === 0)) return undefined
  return { parent: cells[0]!.parent, nodes: cells.flatMap(({ nodes }) => [...nodes, SPACE]) }
}

/** @throws {BarcodeError} If a placeholder stands where a cell would be more than text. */
export function linesOf(blocks: readonly Block[], names: Placeholders): Line[] {
  return blocks.flatMap((block): Line[] => {
    if (block.kind === 'symbols') return [block.indexes]
    const markup = markupOf(block)
    return markup ? [textLine(markup, names)] : []
  })
}

export function isText(line: Line): line is TextLine {
  return !Array.isArray(line)
}
