// The `quietzone/vue` entry.
import type { BarcodeError } from '@quietzone/core'
import { encodeProps, type ComponentProps } from '@quietzone/core/component'
import {
  Comment,
  defineComponent,
  h,
  watch,
  type FunctionalComponent,
  type HTMLAttributes,
  type PublicProps,
  type VNode,
} from 'vue'
import { toVue } from './light.ts'

/** The props of `<Barcode>`: a tag's options, the value or a payload's fields, and HTML's attributes. */
export type BarcodeProps<
  Type extends string = string,
  Level extends string = string,
> = ComponentProps<Type, Level> & Omit<HTMLAttributes, keyof ComponentProps>

interface Slots {
  /** Another way to give `value`. */
  default?(): unknown
  /** Shown for a value that is refused in the browser, and for a row without a barcode. */
  fallback?(props: { error?: BarcodeError }): unknown
}

/** Anything but text is left as it is, to be refused. */
function textOf(nodes: VNode[] | undefined): unknown {
  const pieces = nodes?.filter(({ type }) => type !== Comment)
  const isText = pieces?.every(
    ({ type, children }) => typeof type === 'symbol' && typeof children === 'string',
  )
  if (!pieces || !isText) return pieces
  const text = pieces.map(({ children }) => children).join('')
  // Vue keeps a space for the line breaks around the text.
  return text.trim() || undefined
}

/** Tells of each refusal once, however often it is rendered. */
const Refusal = defineComponent(
  (props: { error: BarcodeError; tell(error: BarcodeError): void }, { slots }) => {
    const tell = (): void => props.tell(props.error)
    watch(() => props.error.message, tell, { immediate: true, flush: 'post' })
    return () => {
      const shown = slots.default!()
      return shown.length === 1 ? shown[0] : shown
    }
  },
  { props: ['error', 'tell'] },
)

/** It is a function, so that a `ref` on it is the element. */
const draw: FunctionalComponent<object, ['error']> = (_, { attrs, slots, emit }) => {
  const { encoded, rest, error } = encodeProps({ input: textOf(slots.default?.()), ...attrs })
  if (!encoded) return slots.fallback?.({})
  if (!error) return toVue(encoded, rest)
  const tell = (refusal: BarcodeError): void => emit('error', refusal)
  return h(Refusal, { error, tell }, () => slots.fallback?.({ error }) ?? toVue(encoded, rest))
}

draw.displayName = 'Barcode'
draw.emits = ['error']
draw.inheritAttrs = false

/**
 * Draws a barcode for `quietzone/style.css`, or as inline SVG with `output="svg"`.
 * @throws {BarcodeError} On a server, if the value or an option is refused.
 */
export const Barcode = draw as unknown as new <
  Type extends string = string,
  Level extends string = string,
>(
  props: BarcodeProps<Type, Level> & PublicProps,
) => { $props: BarcodeProps<Type, Level> & PublicProps; $slots: Slots }
