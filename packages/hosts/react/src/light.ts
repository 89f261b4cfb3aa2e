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

/** Stands in for what is no encoded barcode, such as the whole row or one of its cells. */
const SLIP: EncodedBarcode = ['span', { class: 'qz-error' }, 'The prop encoded takes row.barcode.']
/** A parent may hand on a value with `cloneElement`, long after the bars were made. */
const LATE: EncodedBarcode = ['span', { class: 'qz-error' }, 'Pass value on the <Barcode> itself.']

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
  ({ encoded, fallback, ...rest }: Props, ref) => {
    if (!encoded) return fallback as ReactNode
    const shown = Array.isArray(encoded) ? (encoded as unknown as EncodedBarcode) : SLIP
    return toReact(rest.value === undefined ? shown : LATE, { ...rest, ref, onError: null })
  },
)
