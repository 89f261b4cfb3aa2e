// The measures and colours that all pages share. Lengths are in millimetres.
import { channelsOf, describeSize, toneOf, type Size } from '@quietzone/catalog/drawing'
import { BarcodeError, MM_PER_INCH } from '@quietzone/core'

export const POINT: number = MM_PER_INCH / 72

/** The same as where a browser prints a catalog. */
export const MARGIN = { side: 15, top: 20, bottom: 18 } as const

/** Pure greys, which a press prints with black ink alone. */
export const GREY = { text: '#5e5e5e', rule: '#d2d2d2', tint: '#f4f4f4' } as const

/** About half a point, which is the thinnest line that a press holds in a light grey. */
export const HAIRLINE = 0.18

/** The rule under a table's head, and under a heading. */
export const HEAD_RULE = 0.35

/** The size of running text, of the text in cards and tables, and the least that reads well. */
export const TEXT: Record<'body' | 'compact' | 'least', number> = {
  body: 9.5 * POINT,
  compact: 8.5 * POINT,
  least: 6 * POINT,
}

/** The square for a picture in a table's row. */
export const THUMBNAIL = 12

/** The room to write by hand in a table's empty column or row. */
export const BLANK = { width: 26, height: 6 } as const

/** Above this brightness, from 0 to 255, text on a colour is black. */
const LIGHT = 150

export function isLight(color: string): boolean {
  return toneOf(channelsOf(color)) > LIGHT
}

/** A heading and a word need this much each way. */
const LEAST_AREA = 20

/** What is left between the margins. */
export function textArea({ width, height }: Size): Size {
  return { width: width - 2 * MARGIN.side, height: height - MARGIN.top - MARGIN.bottom }
}

/** @throws {BarcodeError} */
export function checkPaper(paper: Size): void {
  const { width, height } = textArea(paper)
  if (Math.min(width, height) >= LEAST_AREA) return
  throw new BarcodeError(
    'does-not-fit',
    `Paper of ${describeSize(paper)} has no room inside its margins. Use larger paper, or for ` +
      'labels the option stock.',
  )
}
