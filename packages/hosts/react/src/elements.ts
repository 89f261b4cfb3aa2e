// A barcode's tree as React elements. hast and React name all but a few properties alike.
import type { Element } from 'hast'
import { createElement, type ReactElement } from 'react'

const ARIA_OR_DATA = /^(aria|data)([A-Z]\w*)$/

function styleObject(style: string): Record<string, string> {
  const declarations = style.split(';').map((declaration) => declaration.split(':'))
  return Object.fromEntries(declarations)
}

function toProp([name, value]: [string, unknown]): [string, unknown] {
  if (name === 'style') return [name, styleObject(String(value))]
  const [, prefix, rest] = ARIA_OR_DATA.exec(name) ?? []
  const prop = prefix ? `${prefix}-${rest!.toLowerCase()}` : name
  return [prop, Array.isArray(value) ? value.join(' ') : value]
}

export function toReact({ tagName, properties, children }: Element): ReactElement {
  const props = Object.fromEntries(Object.entries(properties).map(toProp))
  const content = children.map((child) => {
    if (child.type === 'element') return toReact(child)
    return child.type === 'text' ? child.value : undefined
  })
  return createElement(tagName, props, ...content)
}
