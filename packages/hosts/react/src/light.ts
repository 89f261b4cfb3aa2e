// Draws a barcode that is encoded already. It imports nothing of ours, so it brings no encoder.
import type { EncodedBarcode } from '@quietzone/core/component'
import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type ReactNode,
} from 'react'

type Props = Record<string, unknown>

const RENAMED: Record<string, string> = { class: 'className', tabindex: 'tabIndex' }

function reactName(name: string): string {
  if (/^(aria|data)-/.test(name)) return name
  return RENAMED[name] ?? name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
}

function styleObject(style: string): object {
  return Object.fromEntries(style.split(';').map((declaration) => declaration.split(':')))
}

/** Classes and styles are added to the element's own. Other props take their place. */
export function toReact(
  [tag, attributes, ...children]: EncodedBarcode,
  given: Props = {},
): ReactElement {
  const props: Props = {}
  for (const [name, value] of Object.entries(attributes)) {
    props[reactName(name)] = name === 'style' ? styleObject(value) : value
  }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue
    if (/^class(Name)?$/.test(name)) props.className += value ? ` ${value}` : ''
    else props[name] = name === 'style' ? { ...(props.style as object), ...value } : value
  }
  const content = children.map((child) => (typeof child === 'string' ? child : toReact(child)))
  return createElement(tag, props, ...content)
}

/** React 18 gives a `ref` only to a component that forwards it. */
export const Barcode: ForwardRefExoticComponent<Props> = /* @__PURE__ */ forwardRef(
  ({ encoded, fallback, ...rest }: Props, ref) =>
    encoded
      ? toReact(encoded as EncodedBarcode, { ...rest, ref, onError: null })
      : (fallback as ReactNode),
)
