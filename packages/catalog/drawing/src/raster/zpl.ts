// Each page is one picture. So any script prints as it was laid out, and no text of the user's
// stands in the file, where it could be taken for a command.
import { badOption, BarcodeError } from '@quietzone/core'
import type { Drawing, Label, Page } from '../drawing.ts'
import { rasterise } from './rasterise.ts'
import { Dots } from './surface.ts'

/** The resolution of most thermal printers, unless the drawing has one. */
export const ZPL_DPI = 203

/** The most that ZPL takes: bytes in one ^GF, and dots along a label. */
const MOST = { bytes: 99_999, dots: 32_000 }

/**
 * What an earlier job may have left otherwise: lengths in dots, unconverted, at full density, from the head's
 * corner and unshifted, not upside down, mirrored or in reverse, and on a cleared picture. The
 * label's top (^LT), darkness, speed and media are the printer's own set-up, and stay.
 */
const STATE = '^MUd,300,300^JMA^LH0,0^LS0^PON^PMN^LRN^MCY'

/** A count as ZPL's letters, which add up: G to Y are 1 to 19, and g to z are 20 to 400. */
function countLetters(count: number): string {
  const [twenties, ones] = [Math.floor((count % 400) / 20), count % 20]
  const letter = (first: string, place: number): string =>
    place === 0 ? '' : String.fromCharCode(first.charCodeAt(0) + place - 1)
  return 'z'.repeat(Math.floor(count / 400)) + letter('g', twenties) + letter('G', ones)
}

const DIGITS = '0123456789ABCDEF'
/** Shorter runs are no shorter with a count. */
const LEAST_COUNTED = 3

/** Each run as it is written, by its length times 16 plus its digit. */
const runs: string[] = []

function runOf(digit: number, length: number): string {
  return (runs[16 * length + digit] ??=
    length < LEAST_COUNTED ? DIGITS[digit]!.repeat(length) : countLetters(length) + DIGITS[digit])
}

/** Hexadecimal digits with their repeats counted. A comma says that the rest is white. */
function compressRow(bits: Buffer, start: number, stride: number): string {
  let end = start + stride
  while (end > start && bits[end - 1] === 0) end--
  const digitAt = (at: number): number => (at & 1 ? bits[at >> 1]! & 0xf : bits[at >> 1]! >> 4)
  let counted = ''
  for (let first = 2 * start, next = first + 1; first < 2 * end; first = next++) {
    const digit = digitAt(first)
    while (next < 2 * end && digitAt(next) === digit) next++
    counted += runOf(digit, next - first)
  }
  return end < start + stride ? `${counted},` : counted
}

function repeatsRowAbove(bits: Buffer, start: number, stride: number): boolean {
  for (let at = start; at < start + stride; at++) if (bits[at] !== bits[at - stride]) return false
  return true
}

function graphicFields({ bits, stride, height }: Dots): string {
  const rowsPerField = Math.floor(MOST.bytes / stride)
  let fields = ''
  for (let top = 0; top < height; top += rowsPerField) {
    const rows = Math.min(rowsPerField, height - top)
    fields += `^FO0,${top}^GFA,${rows * stride},${rows * stride},${stride},`
    for (let y = top; y < top + rows; y++) {
      const isRepeat = y > top && repeatsRowAbove(bits, y * stride, stride)
      fields += isRepeat ? ':' : compressRow(bits, y * stride, stride)
    }
    fields += '^FS\n'
  }
  return fields
}

function isCopy(page: Page, other: Page | undefined): boolean {
  const same = (label: Label, at: number): boolean => {
    const { items, x, y, turn } = other!.labels[at]!
    return items === label.items && x === label.x && y === label.y && turn === label.turn
  }
  if (other?.width !== page.width || other.height !== page.height) return false
  return other.labels.length === page.labels.length && page.labels.every(same)
}

function checkColours({ labels }: Page): void {
  for (const item of labels.flatMap(({ items }) => items)) {
    if (item.kind !== 'symbol' || !item.barcode.encoded.artwork?.tiles) continue
    throw badOption(
      `${item.barcode.symbology.title} holds its data in colours, and a thermal printer has only ` +
        'black. Write a PDF or a PNG, or use another type.',
    )
  }
}

function checkSize({ width, height }: Dots, dpi: number): void {
  if (Math.max(width, height) <= MOST.dots) return
  throw new BarcodeError(
    'limit-exceeded',
    `At ${dpi} dpi this label has ${width} × ${height} dots, and ZPL takes at most ${MOST.dots} ` +
      'along a side. Use a shorter label.',
  )
}

/**
 * The drawing as ZPL, a label at a time. Copies are sent once, with their number.
 * @throws {BarcodeError} For what a thermal printer cannot print.
 */
export function* writeZpl({ pages, fonts, dpi = ZPL_DPI }: Drawing): Generator<string> {
  for (let first = 0, next = 1; first < pages.length; first = next++) {
    const page = pages[first]!
    while (isCopy(page, pages[next])) next++
    checkColours(page)
    const dots = rasterise(page, fonts, dpi, (width, height) => new Dots(width, height))
    checkSize(dots, dpi)
    const size = `^PW${dots.width}\n^LL${dots.height}\n`
    yield `^XA\n${STATE}\n${size}${graphicFields(dots)}^PQ${next - first}\n^XZ\n`
  }
}
