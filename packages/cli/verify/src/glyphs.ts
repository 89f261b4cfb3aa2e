// The modules that a symbol's glyphs stand for, whatever a page makes of them.
import {
  ALPHABET,
  BLANKS,
  blankGlyph,
  CELLS_PER_GLYPH,
  STACK,
  WIDEST_BAR,
  WIDEST_SPACE,
} from '@quietzone/fonts'
import { blankImage, type GreyImage } from './grey-image.ts'
import type { SymbolMarkup } from './symbol.ts'

/** Rows of modules, as `1` for dark and `0` for light. */
export type Rows = string[]

const ADDON_GAP = 9
const QUIET = 12
const PIXELS = 3
const BAR_HEIGHT = 20

function codes(glyphs: string): number[] {
  return Array.from(glyphs, (glyph) => Math.max(0, ALPHABET.indexOf(glyph)))
}

function pair(code: number, spaces: number): string {
  return '1'.repeat(1 + Math.floor(code / spaces)) + '0'.repeat(1 + (code % spaces))
}

function barRow(glyphs: string): string {
  const firstBlank = blankGlyph(BLANKS[0]!)
  const modules = codes(glyphs).map((code) =>
    code >= firstBlank
      ? '0'.repeat(code - firstBlank + 1)
      : pair(code % (WIDEST_BAR * WIDEST_SPACE), WIDEST_SPACE),
  )
  return modules.join('')
}

function gridRows(band: string): Rows {
  const columns = codes(band)
  return Array.from({ length: CELLS_PER_GLYPH }, (_, cell) =>
    columns.map((column) => (column >> cell) & 1).join(''),
  )
}

function stackRows(band: string): Rows {
  const row = codes(band).map((code) => pair(code, STACK.space))
  return Array<string>(STACK.rowHeight).fill(row.join(''))
}

export function rowsOf({ font, glyphs, addon, tall }: SymbolMarkup): Rows {
  if (font === 'grid') return glyphs.split(' ').flatMap(gridRows)
  if (font === 'stack') return glyphs.split(' ').flatMap(stackRows)
  const row = barRow(glyphs) + (addon && '0'.repeat(ADDON_GAP) + barRow(addon))
  return tall ? [barRow(tall), row] : [row]
}

/** The modules as they should look, with a quiet zone. */
export function draw(rows: Rows): GreyImage {
  const rowHeight = PIXELS * (rows.length > 2 ? 1 : BAR_HEIGHT)
  const modules = Math.max(...rows.map((row) => row.length))
  const margin = QUIET * PIXELS
  const picture = blankImage(modules * PIXELS + 2 * margin, rows.length * rowHeight + 2 * margin)
  for (let y = 0; y < rows.length * rowHeight; y++) {
    const start = (margin + y) * picture.width + margin
    for (const { 0: run, index } of rows[Math.floor(y / rowHeight)]!.matchAll(/1+/g)) {
      picture.grey.fill(0, start + index * PIXELS, start + (index + run.length) * PIXELS)
    }
  }
  return picture
}
