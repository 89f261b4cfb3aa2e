// The text of a symbol, placed in modules.
import { addonStart, fullWidth, leftMargin } from '../extent.ts'
import type { Barcode } from '../prepare.ts'
import {
  captionKind,
  captionLines,
  captionSize,
  captionText,
  headingText,
  runsRightToLeft,
  splitDigits,
} from './caption.ts'
import { ADDON_PITCH, CAPTION, DIGITS, HEADING, MARGIN } from './metrics.ts'

/** A piece of text, centred on `x`, with its baseline at `y`. */
export interface Lettering {
  /** A `digit` of an EAN or UPC symbol stands alone, under its own bars. */
  kind: 'digit' | 'heading' | 'line'
  text: string
  x: number
  y: number
  size: number
  /** Whether the caption that it is a line of runs right to left. */
  rtl?: boolean
}

function spaced(digits: string, left: number, pitch: number, y: number, size: number): Lettering[] {
  return Array.from(digits, (text, index) => {
    return { kind: 'digit', text, x: left + (index + 0.5) * pitch, y, size }
  })
}

/** `top` and `bottom` are the edges of the bars, and `height` that of the whole picture. */
export function lettering(
  barcode: Barcode,
  module: number,
  top: number,
  bottom: number,
  height: number,
): Lettering[] {
  const { encoded } = barcode
  const { look, addon, pattern } = encoded
  const kind = captionKind(barcode)
  const heading = headingText(barcode)
  const left = leftMargin(encoded)
  const found: Lettering[] = []
  if (heading) {
    const x = left + pattern.width / 2
    found.push({ kind: 'heading', text: heading, x, y: top - MARGIN, size: HEADING.size })
  }
  if (kind === 'digits') {
    splitDigits(encoded.text, look.groups!).forEach((digits, index) => {
      const { at, small } = look.groups![index]!
      const size = small ? DIGITS.small : DIGITS.size
      found.push(...spaced(digits, left + at, DIGITS.pitch, bottom + DIGITS.room - 0.5, size))
    })
  }
  if (kind === 'line') {
    const size = captionSize(barcode, module)
    const lines = captionLines(barcode, module)
    const step = size * CAPTION.lineHeight
    const first = height - (look.rowHeight ? 0 : MARGIN) - lines.length * step + size
    const x = fullWidth(encoded) / 2
    const rtl = runsRightToLeft(captionText(barcode))
    lines.forEach((text, index) =>
      found.push({ kind, text, x, y: first + index * step, size, rtl }),
    )
  }
  if (addon && kind !== 'none') {
    const start = left + addonStart(encoded) + 2
    found.push(...spaced(addon.text, start, ADDON_PITCH, top + DIGITS.room - 2, DIGITS.size))
  }
  return found
}
