// The words of a barcode: its human-readable line and its accessible name.
import { GUARD_DEPTH } from '@quietzone/fonts'
import { fullWidth } from '../extent.ts'
import { MM_PER_PX } from '../length.ts'
import type { DigitGroup } from '../looks.ts'
import type { Barcode } from '../prepare.ts'
import { CAPTION, DIGITS, HEADING, MARGIN } from './metrics.ts'

const CONTROL = /[\0-\x1f\x7f-\x9f\ufffe\uffff]/
const EVERY_CONTROL = new RegExp(CONTROL, 'g')

/** Control characters have no place in HTML or XML: white space becomes a space, the rest a sign. */
export function printable(text: string): string {
  if (!CONTROL.test(text)) return text
  return text.replaceAll('\r\n', ' ').replace(EVERY_CONTROL, (control) => {
    if ('\t\r\n'.includes(control)) return ' '
    return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd'
  })
}

export function accessibleName({ symbology, settings, encoded }: Barcode): string {
  const addon = encoded.addon ? ` ${encoded.addon.text}` : ''
  if (settings.alt !== undefined) return printable(settings.alt)
  return `${symbology.title}: ${printable(encoded.text)}${addon}`
}

/** What stands under the symbol: nothing, a line of text, or digits in groups between guard bars. */
export type CaptionKind = 'none' | 'line' | 'digits'

export function captionKind({ symbology, settings, encoded: { look } }: Barcode): CaptionKind {
  const { text } = settings
  const isMatrix = look.rowHeight && symbology.kind === 'matrix'
  if (text === false || (text === undefined && isMatrix)) return 'none'
  return look.groups && typeof text !== 'string' ? 'digits' : 'line'
}

export function captionText({ settings: { text }, encoded }: Barcode): string {
  return printable(typeof text === 'string' ? text : encoded.text)
}

/** The scripts that run right to left, and the marks that make text do so. */
export const RIGHT_TO_LEFT: RegExp =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

/** Faster to look for than those. */
const BEYOND_LATIN = /[\u0590-\uffff]/

/** Words in Arabic or Hebrew do. A caption that begins with a digit is a code, and keeps its order. */
export function runsRightToLeft(caption: string): boolean {
  if (!BEYOND_LATIN.test(caption) || !RIGHT_TO_LEFT.test(caption)) return false
  const [, letter = ''] = /\p{N}|(\p{L})/u.exec(caption) ?? []
  return RIGHT_TO_LEFT.test(letter)
}

/** The ISBN or ISSN line, unless text is hidden. */
export function headingText({ settings, encoded }: Barcode): string | undefined {
  return settings.text === false ? undefined : encoded.heading
}

/** Splits the digits of an EAN or UPC symbol as they are printed. */
export function splitDigits(text: string, groups: readonly DigitGroup[]): string[] {
  let end = 0
  return groups.map(({ digits }) => text.slice(end, (end += digits)))
}

const STARTS_WITH_AI = /^\(\d{2,4}\)/
const BEFORE_AI = /(?=\(\d{2,4}\).)/

/** The parts of the caption that a line should not break inside: each AI with its data, or all of it. */
export function captionPieces(barcode: Barcode): string[] {
  const text = captionText(barcode)
  return STARTS_WITH_AI.test(text) ? text.split(BEFORE_AI) : [text]
}

/** The font size in px down to which a caption shrinks to keep an AI and its data on one line. */
const LEAST_FOR_PIECES = 6

/** The font size of the human-readable line, in modules, for a module in mm. */
export function captionSize(barcode: Barcode, module: number): number {
  const { encoded } = barcode
  const wanted = encoded.look.rowHeight ? CAPTION.matrix : CAPTION.linear
  const px = MM_PER_PX / module
  const size = Math.min(Math.max(wanted, CAPTION.least * px), CAPTION.most * px)
  if (!STARTS_WITH_AI.test(captionText(barcode))) return size
  let fitting = size
  for (const { length } of captionPieces(barcode)) {
    const most = fullWidth(encoded) / length / CAPTION.advance
    if (most >= LEAST_FOR_PIECES * px) fitting = Math.min(fitting, most)
  }
  return fitting
}

/** The human-readable line, broken where it is wider than the symbol: between pieces, if they fit. */
export function captionLines(barcode: Barcode, module: number): string[] {
  const advance = captionSize(barcode, module) * CAPTION.advance
  const perLine = Math.max(1, Math.floor(fullWidth(barcode.encoded) / advance + 1e-9))
  const text = captionText(barcode)
  if (text.length <= perLine) return text === '' ? [] : [text]
  const oneLine = new RegExp(`[^]{1,${perLine}}`, 'gu')
  const lines: string[] = []
  // The letters of an Arabic word join, so it is kept whole.
  const isWords = runsRightToLeft(text)
  for (const piece of isWords ? text.split(/(?<= )/) : captionPieces(barcode)) {
    const last = lines.at(-1)
    const isShared =
      last && (isWords || last.startsWith('(')) && last.length + piece.length <= perLine
    if (isShared) lines[lines.length - 1] += piece
    else lines.push(...(piece.match(oneLine) ?? []))
  }
  return lines
}

/** The modules above and below the bars (or a matrix symbol's quiet zone), for a module in mm. */
export function surround(barcode: Barcode, module: number): { above: number; below: number } {
  const { look } = barcode.encoded
  const kind = captionKind(barcode)
  const lines = kind === 'line' ? captionLines(barcode, module).length : 0
  const text = lines * captionSize(barcode, module) * CAPTION.lineHeight
  if (look.rowHeight) return { above: 0, below: text }
  const bearer = look.bearer ?? 0
  const guards = look.guards ? GUARD_DEPTH : 0
  return {
    above: (headingText(barcode) ? HEADING.room : MARGIN) + bearer,
    below: (kind === 'digits' ? DIGITS.room : guards + bearer + text) + MARGIN,
  }
}

/** The mm that a symbol takes besides its bars: margins, text, guard bars and bearer bars. */
export function captionHeight(barcode: Barcode, module: number): number {
  const { above, below } = surround(barcode, module)
  return (above + below) * module
}
