// The text of a symbol as SVG elements, placed in modules.
import type { Element } from 'hast'
import { addonStart, fullWidth, leftMargin } from '../extent.ts'
import { trimmed } from '../length.ts'
import type { Barcode } from '../prepare.ts'
import { captionKind, captionLines, captionSize, headingText, splitDigits } from './caption.ts'
import {
  ADDON_PITCH,
  CAPTION,
  CAPTION_FONT,
  DIGIT_FONT,
  DIGITS,
  HEADING,
  MARGIN,
} from './metrics.ts'
import { element } from './tree.ts'

function text(
  content: string,
  x: string | number,
  y: number,
  size: number,
  fontFamily = DIGIT_FONT,
): Element {
  const place = { x: String(x), y: String(trimmed(y)), textAnchor: 'middle' }
  return element('text', { ...place, fontFamily, fontSize: String(trimmed(size)) }, [content])
}

/** Digits one `pitch` apart, each centred in its own cell. */
function spaced(digits: string, left: number, pitch: number, y: number, size: number): Element {
  const centres = Array.from(digits, (_, index) => left + (index + 0.5) * pitch)
  return text(digits, centres.join(' '), y, size)
}

/** `top` and `bottom` are the edges of the bars, and `height` that of the whole picture. */
export function textElements(
  barcode: Barcode,
  module: number,
  top: number,
  bottom: number,
  height: number,
): Element[] {
  const { encoded } = barcode
  const { look, addon, pattern } = encoded
  const kind = captionKind(barcode)
  const heading = headingText(barcode)
  const left = leftMargin(encoded)
  const found: Element[] = []
  if (heading) found.push(text(heading, left + pattern.width / 2, top - MARGIN, HEADING.size))
  if (kind === 'digits') {
    splitDigits(encoded.text, look.groups!).forEach((digits, index) => {
      const { at, small } = look.groups![index]!
      const baseline = bottom + DIGITS.room - 0.5
      found.push(
        spaced(digits, left + at, DIGITS.pitch, baseline, small ? DIGITS.small : DIGITS.size),
      )
    })
  }
  if (kind === 'line') {
    const size = captionSize(barcode, module)
    const lines = captionLines(barcode, module)
    const step = size * CAPTION.lineHeight
    const first = height - (look.rowHeight ? 0 : MARGIN) - lines.length * step + size
    lines.forEach((line, index) => {
      // SVG collapses white space, so runs of it become no-break spaces.
      const kept = line.replace(/ {2,}/g, (spaces) => '\u00a0'.repeat(spaces.length))
      found.push(text(kept, fullWidth(encoded) / 2, first + index * step, size, CAPTION_FONT))
    })
  }
  if (addon && kind !== 'none') {
    const start = left + addonStart(encoded) + 2
    found.push(spaced(addon.text, start, ADDON_PITCH, top + DIGITS.room - 2, DIGITS.size))
  }
  return found
}
