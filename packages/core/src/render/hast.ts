import type { Element } from 'hast'
import type { Barcode } from '../prepare.ts'
import { fontElement, type Part, type Piece } from './font-element.ts'
import { pngElement } from './png-element.ts'
import { svgTree } from './svg-tree.ts'
import { classList, element } from './tree.ts'

function textNodes(line: string | Piece[]): (Element | string)[] {
  if (typeof line === 'string') return [line]
  return line
    .flatMap(({ text, boxed }) => [element('wbr', {}), boxed ? element('bdi', {}, [text]) : text])
    .slice(1)
}

function partElement({ className, glyphs, text }: Part): Element {
  return element(
    'span',
    { className: className ? classList(className) : undefined, dataBars: glyphs },
    [text],
  )
}

/** The same element as `renderHtml`, as a syntax tree. */
export function renderHast(barcode: Barcode): Element {
  if (barcode.settings.output === 'svg') return svgTree(barcode)
  if (barcode.settings.output === 'png') return pngElement(barcode)
  return fontHast(barcode)
}

/** The element for font output. */
export function fontHast(barcode: Barcode): Element {
  const { className, style, name, captioned, focusable, glyphs, text, parts, inset } =
    fontElement(barcode)
  const properties = {
    className: classList(className),
    id: barcode.settings.id,
    style,
    role: 'img',
    ariaLabel: name,
    translate: captioned ? 'no' : undefined,
    tabIndex: focusable ? 0 : undefined,
    dataBars: glyphs,
  }
  return element('span', properties, [...textNodes(text), ...parts.map(partElement), inset ?? ''])
}
