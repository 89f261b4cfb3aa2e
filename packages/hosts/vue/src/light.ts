// Draws a barcode that is encoded already. It imports nothing of ours, so it brings no encoder.
import type { EncodedBarcode } from '@quietzone/core/component'
import { h, mergeProps, type FunctionalComponent, type VNode } from 'vue'

/** Stands in for what is no encoded barcode, such as the whole row or one of its cells. */
const SLIP: EncodedBarcode = ['span', { class: 'qz-error' }, 'The prop encoded takes row.barcode.']
/** Vue hands a component's other attributes to its root, long after the bars were made. */
const LATE: EncodedBarcode = ['span', { class: 'qz-error' }, 'Pass value on the <Barcode> itself.']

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
) => {
  if (!encoded) return slots.fallback?.({})
  if (attrs.value !== undefined) return toVue(LATE)
  return toVue(Array.isArray(encoded) ? encoded : SLIP, attrs)
}

Barcode.props = ['encoded']
Barcode.emits = ['error']
Barcode.inheritAttrs = false
