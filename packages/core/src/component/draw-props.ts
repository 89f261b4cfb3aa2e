import { prepare, renderHast, type Notice, type Settings } from '@quietzone/core'
import { readTag, tagOfProps } from '@quietzone/core/markup'
import type { Element } from 'hast'

export type DrawProps = (
  props: Record<string, unknown>,
  defaults: Settings | undefined,
) => { element: Element; notices: Notice[] }

/** Reads a component's value, options and fields, and draws them. */
export const drawProps: DrawProps = (props, defaults) => {
  const { value, options } = readTag(tagOfProps(props), defaults?.type)
  const barcode = prepare(value, options, defaults)
  return { element: renderHast(barcode), notices: barcode.notices }
}
