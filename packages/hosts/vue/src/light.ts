// Draws a barcode that is encoded already. It imports nothing of ours, so it brings no encoder.
import type { EncodedBarcode } from '@quietzone/core/component'
import { h, mergeProps, type FunctionalComponent, type VNode } from 'vue'

/** Classes and styles are added to the element's own. Other attributes take their place. */
export function toVue([tag, attributes, ...children]: EncodedBarcode, given: object = {}): VNode {
  const set = Object.entries(given).filter(([, value]) => value !== undefined && value !== null)
  const content = children.map((child) => (typeof child === 'string' ? child : toVue(child)))
  return h(tag, mergeProps(attributes, Object.fromEntries(set)), content)
}

/** It is a function, so that a `ref` on it is the element. */
export const Barcode: FunctionalComponent<{ encoded?: EncodedBarcode | null }> = (
  { encoded },
  { attrs, slots },
) => (encoded ? toVue(encoded, attrs) : slots.fallback?.({}))

Barcode.props = ['encoded']
Barcode.emits = ['error']
Barcode.inheritAttrs = false
