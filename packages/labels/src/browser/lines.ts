// On a label, a template is a stack of lines, each of text or of barcodes. Only then is the room
// for each barcode known without a browser.
import {
  barcodeIndex,
  barcodesIn,
  compileFill,
  type Fill,
  type Placeholders,
} from '@quietzone/template'
import { BLOCK_TAGS } from '@quietzone/layout'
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

function isLead(node: ElementContent): boolean {
  if (node.type !== 'element') return false
  return /^(h[1-6]|img)$/.test(node.tagName) || String(node.properties.className) === 'qz-price'
}

function isBlank(node: ElementContent): boolean {
  return node.type !== 'element' && (node.type !== 'text' || node.value.trim() === '')
}

class LineSplitter {
  readonly lines: Line[] = []
  readonly #placeholders: Placeholders
  #text: ElementContent[] = []
  #barcodes: BarcodeLine = []

  constructor(placeholders: Placeholders) {
    this.#placeholders = placeholders
  }

  /** `block` is the element whose class and style the lines take on. */
  addBlock(nodes: readonly ElementContent[], block: Element | undefined): void {
    for (const node of nodes) this.#add(node, block)
    this.#endLine(block)
  }

  #add(node: ElementContent, block: Element | undefined): void {
    const { prefix } = this.#placeholders
    const index = barcodeIndex(prefix, node)
    if (index !== undefined) {
      this.#endText(block)
      this.#barcodes.push(index)
    } else if (node.type === 'text') {
      const pieces = block?.tagName === 'tr' ? [node.value] : node.value.split('\n')
      pieces.forEach((value, place) => {
        if (place > 0) this.#endLine(block)
        this.#addText({ type: 'text', value })
      })
    } else if (node.type !== 'element') {
      return
    } else if (node.tagName === 'br' || node.tagName === 'hr' || BLOCK_TAGS.test(node.tagName)) {
      this.#endLine(block)
      this.addBlock(node.children, node)
    } else if (barcodesIn(prefix, [node]).length > 0 || /^t[dh]$/.test(node.tagName)) {
      for (const child of node.children) this.#add(child, block)
      this.#addText({ type: 'text', value: ' ' })
    } else {
      this.#addText(node)
    }
  }

  #addText(node: ElementContent): void {
    if (!isBlank(node)) this.#endBarcodes()
    this.#text.push(node)
  }

  #endLine(block: Element | undefined): void {
    this.#endBarcodes()
    this.#endText(block)
  }

  #endBarcodes(): void {
    if (this.#barcodes.length > 0) this.lines.push(this.#barcodes)
    this.#barcodes = []
  }

  #endText(block: Element | undefined): void {
    const children = this.#text
    this.#text = []
    if (children.every(isBlank)) return
    const lead = children.some(isLead) || (block !== undefined && isLead(block))
    const { className = [], style } = block?.properties ?? {}
    const classes = ['qz-line', ...(lead ? ['qz-lead'] : []), ...(className as string[])]
    const properties = { className: classes, style }
    const line: Element = { type: 'element', tagName: 'div', properties, children }
    this.lines.push({ fill: compileFill([line], this.#placeholders), scale: lead ? LEAD_SCALE : 1 })
  }
}

export function splitLines(nodes: readonly ElementContent[], placeholders: Placeholders): Line[] {
  const splitter = new LineSplitter(placeholders)
  splitter.addBlock(nodes, undefined)
  return splitter.lines
}

export function isText(line: Line): line is TextLine {
  return !Array.isArray(line)
}
