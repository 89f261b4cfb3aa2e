import type { ElementContent } from 'hast'
import type { Barcode } from '../prepare.ts'
import { escapeHtml } from './escape.ts'
import { svgTree } from './svg-tree.ts'

/** The properties of our SVG whose attributes are spelled otherwise. */
const ATTRIBUTES: Record<string, string> = {
  ariaLabel: 'aria-label',
  className: 'class',
  fontFamily: 'font-family',
  fontSize: 'font-size',
  textAnchor: 'text-anchor',
}

export function serialise(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? escapeHtml(node.value) : ''
  const attributes = Object.entries(node.properties).map(([name, value]) => {
    const text = Array.isArray(value) ? value.join(' ') : String(value)
    return ` ${ATTRIBUTES[name] ?? name}="${escapeHtml(text)}"`
  })
  if (node.tagName === 'img') return `<img${attributes.join('')} />`
  const content = node.children.map(serialise).join('')
  return `<${node.tagName}${attributes.join('')}>${content}</${node.tagName}>`
}

/** The barcode as SVG source, good both inline in HTML and as a file. */
export function renderSvg(barcode: Barcode): string {
  return serialise(svgTree(barcode))
}
