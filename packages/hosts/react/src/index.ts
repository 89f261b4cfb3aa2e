// The `quietzone/react` entry. It has no hook and no state, so it is a server component too.
import { prepare, renderHast, withCode } from '@quietzone/core'
import { readTag, tagOfProps, type BarcodeProps as TagProps } from '@quietzone/core/markup'
import type { ReactElement } from 'react'
import { toReact } from './elements.ts'

/** The props of `<Barcode>`: the options of a tag, and the value or a payload's fields. */
export interface BarcodeProps<
  Type extends string = string,
  Level extends string = string,
> extends TagProps<Type, Level> {
  /** Another name for `class`. */
  className?: string | undefined
  /** Another way to give `value`. */
  children?: string | number | readonly (string | number)[] | undefined
}

/** JSX cuts `BIN-{id}` into two children. */
function textOf(children: unknown): unknown {
  const pieces = [children].flat()
  const isText = pieces.every((one) => typeof one === 'string' || Number.isSafeInteger(one))
  return isText ? pieces.join('') : children
}

/**
 * Draws a barcode for `quietzone/style.css`, or as inline SVG with `output="svg"`.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function Barcode<Type extends string = string, Level extends string = string>({
  className,
  children,
  ...props
}: BarcodeProps<Type, Level>): ReactElement {
  const tag = tagOfProps({ class: className, input: textOf(children), ...props })
  const { value, options } = readTag(tag)
  const barcode = prepare(value, options)
  for (const warning of barcode.notices.map(withCode))
    console.warn(`[quietzone] <Barcode>: warning: ${warning}`)
  return toReact(renderHast(barcode))
}
