import { BarcodeError, type BarcodeErrorCode, type Notice } from '@quietzone/core'
import type { Point, Request } from '@quietzone/core/markup'
import type { Element, ElementContent } from 'hast'

/** A barcode as the template asks for it. Its strings may hold stand-ins for columns. */
export interface TemplateBarcode extends Request {
  at: Point
  /** A doubt about how its tag or fence is written. */
  doubt?: Notice | undefined
}

/** A parsed template. An element that `barcodeIndex` knows stands in for each barcode. */
export interface Template {
  nodes: ElementContent[]
  barcodes: TemplateBarcode[]
}

/** A refusal that knows its place in the document. */
export class TemplateError extends BarcodeError {
  readonly at: Point

  constructor(code: BarcodeErrorCode, message: string, at: Point) {
    super(code, message)
    this.at = at
  }
}

export function barcodeTagName(prefix: string, index: number): string {
  return `${prefix}-${index}`
}

/** Which of the template's barcodes a node stands for, if any. */
export function barcodeIndex(prefix: string, node: ElementContent): number | undefined {
  if (node.type !== 'element' || !node.tagName.startsWith(`${prefix}-`)) return undefined
  return Number(node.tagName.slice(prefix.length + 1))
}

export function descendantsOf(nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.flatMap((node) => [
    node,
    ...('children' in node ? descendantsOf(node.children) : []),
  ])
}

export function elementsOf(nodes: readonly ElementContent[]): Element[] {
  return descendantsOf(nodes).filter((node) => node.type === 'element')
}

export function picturesIn(nodes: readonly ElementContent[]): Element[] {
  return elementsOf(nodes).filter(({ tagName }) => tagName === 'img')
}

/** The text of the nodes and their descendants. */
export function textIn(nodes: readonly ElementContent[]): string {
  return descendantsOf(nodes)
    .map((node) => (node.type === 'text' ? node.value : ''))
    .join('')
}

/** The barcodes that the nodes and their descendants stand for. */
export function barcodesIn(prefix: string, nodes: readonly ElementContent[]): number[] {
  return elementsOf(nodes).flatMap((node) => barcodeIndex(prefix, node) ?? [])
}
