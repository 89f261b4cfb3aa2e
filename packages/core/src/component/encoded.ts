// A drawn barcode as plain JSON, which a component can show without the encoder.
import type { Element } from 'hast'

/** An element's name, its attributes as HTML names them, and its children. A string is text. */
export type EncodedBarcode = readonly [
  tag: string,
  attributes: Readonly<Record<string, string>>,
  ...children: (EncodedBarcode | string)[],
]

const HYPHENATED = /^(?:aria|data|font|text)[A-Z]/
const RENAMED: Record<string, string> = { className: 'class', tabIndex: 'tabindex' }

function attributeName(property: string): string {
  if (!HYPHENATED.test(property)) return RENAMED[property] ?? property
  return property.replace(/[A-Z]/g, '-$&').toLowerCase()
}

export function toEncoded({ tagName, properties, children }: Element): EncodedBarcode {
  const attributes: Record<string, string> = {}
  for (const property in properties) {
    const value = properties[property] ?? ''
    attributes[attributeName(property)] = Array.isArray(value) ? value.join(' ') : String(value)
  }
  const content = children.flatMap((child): (EncodedBarcode | string)[] => {
    if (child.type === 'element') return [toEncoded(child)]
    return child.type === 'text' ? [child.value] : []
  })
  return [tagName, attributes, ...content]
}
