// The `quietzone/react` entry. Only a refusal in the browser uses a hook, so it is a server
// component too.
import type { BarcodeError } from '@quietzone/core'
import { encodeProps, type ComponentProps } from '@quietzone/core/component'
// A server component may not import a hook by its name.
import React, { type HTMLAttributes, type ReactElement, type ReactNode, type Ref } from 'react'
import { toReact } from './light.ts'

type ElementProps = Omit<HTMLAttributes<HTMLElement>, keyof ComponentProps | 'children'>

/** The props of `<Barcode>`: a tag's options, the value or a payload's fields, and HTML's attributes. */
export interface BarcodeProps<Type extends string = string, Level extends string = string>
  extends ComponentProps<Type, Level>, ElementProps {
  /** Another name for `className`. */
  class?: string | undefined
  /** Another way to give `value`. */
  children?: string | number | readonly (string | number)[] | undefined
  /** Shown for a value that is refused in the browser, and for a row without a barcode. */
  fallback?: ReactNode
  /** The symbol's element: a `<span>`, or an `<svg>` with `output="svg"`. */
  ref?: Ref<HTMLElement> | Ref<SVGSVGElement> | undefined
}

/** JSX cuts `BIN-{id}` into two children. */
function textOf(children: unknown): unknown {
  const pieces = [children].flat()
  const isText = pieces.every((one) => typeof one === 'string' || Number.isSafeInteger(one))
  return isText ? pieces.join('') : children
}

interface RefusalProps extends Pick<ComponentProps, 'onError'> {
  error: BarcodeError
  children?: ReactNode
}

/** Tells of each refusal once, and after rendering, so that `onError` may set state. */
function Refusal({ error, onError, children }: RefusalProps): ReactNode {
  React.useEffect(() => void onError?.(error), [error.message])
  return children
}

function draw({ children, fallback, onError, ...props }: BarcodeProps, ref: unknown): ReactNode {
  const { encoded, rest, error } = encodeProps({ input: textOf(children), ...props })
  const isReplaced = !encoded || (error && fallback !== undefined)
  const shown = isReplaced ? fallback : toReact(encoded, { ...rest, ref })
  return error ? React.createElement(Refusal, { error, onError }, shown) : shown
}

/**
 * Draws a barcode for `quietzone/style.css`, or as inline SVG with `output="svg"`.
 * @throws {BarcodeError} On a server, if the value or an option is refused.
 */
export const Barcode = React.forwardRef(draw) as <
  Type extends string = string,
  Level extends string = string,
>(
  props: BarcodeProps<Type, Level>,
) => ReactElement
