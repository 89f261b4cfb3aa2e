// A template's blocks as lines of HTML. Each line is of text or of barcodes: only then is the room
// for each barcode known without a browser.
import { compileFill, picturesIn, type Fill, type Placeholders } from '@quietzone/catalog/template'
import type { Block, Markup, TextBlock } from '@quietzone/catalog/typeset'
import type { Element, ElementContent } from 'hast'
import { fontSizesOf, stylesheetOf, type FontSize } from './font-size.ts'

export interface TextLine {
  fill: Fill
  /** Its font size, where an ordinary line's is 1. */
  scale: number
  /** What its own CSS may make of that. */
  sizes: FontSize[]
  runs: TextBlock['runs']
  hasPicture: boolean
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

function isBold(node: Element | undefined): boolean {
  if (!node) return false
  const isByStyle = /bold|font-weight\s*:\s*[6-9]00/i.test(String(node.properties.style))
  return isByStyle || /^(b|strong|h[1-6])$/.test(node.tagName)
}

/** The text to measure, with that of the elements which only a browser sets. */
function runsOf(
  nodes: readonly ElementContent[],
  names: Placeholders,
  bold: boolean,
): TextBlock['runs'] {
  return nodes.flatMap((node) => {
    const run = (text: string) => [{ pattern: names.pattern(text), style: { bold } }]
    if (node.type === 'text') return run(node.value.replaceAll('\n', ' '))
    if (node.type !== 'element' || node.tagName === 'style') return []
    return node.tagName === 'br' ? run('\n') : runsOf(node.children, names, bold || isBold(node))
  })
}

/** The line takes on the class and the style of the block that it stands in. */
function textLine({ parent, nodes }: Markup, stylesheet: string, names: Placeholders): TextLine {
  const lead = [parent, ...nodes].some(isLead)
  const { className = [], style } = parent?.properties ?? {}
  const classes = ['qz-line', ...(lead ? ['qz-lead'] : []), ...(className as string[])]
  const properties = { className: classes, style }
  const line: Element = { type: 'element', tagName: 'div', properties, children: nodes }
  return {
    fill: compileFill([line], names),
    scale: lead ? LEAD_SCALE : 1,
    sizes: fontSizesOf(line, stylesheet),
    runs: runsOf(nodes, names, isBold(parent)),
    hasPicture: picturesIn(nodes).length > 0,
  }
}

/** The cells of a table's row become one line. */
function markupOf(block: Block): Markup | undefined {
  if (block.kind === 'text') return block.markup
  if (block.kind !== 'table-row') return undefined
  const cells = block.cells.filter(({ blocks }) => blocks.length > 0)
  if (cells.length === 0) return undefined
  const nodesOf = (inner: Block): ElementContent[] => [...(markupOf(inner)?.nodes ?? []), SPACE]
  return { parent: block.node, nodes: cells.flatMap(({ blocks }) => blocks.flatMap(nodesOf)) }
}

/** @throws {BarcodeError} If a placeholder stands where a cell would be more than text. */
export function linesOf(
  blocks: readonly Block[],
  nodes: readonly ElementContent[],
  names: Placeholders,
): Line[] {
  const stylesheet = stylesheetOf(nodes)
  return blocks.flatMap((block): Line[] => {
    if (block.kind === 'symbols') return [block.indexes]
    const markup = markupOf(block)
    return markup ? [textLine(markup, stylesheet, names)] : []
  })
}

export function isText(line: Line): line is TextLine {
  return !Array.isArray(line)
}
