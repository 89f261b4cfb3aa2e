// The one glyph table, for the fonts and for the renderer. Saved HTML depends on it, so a
// character's meaning in a font never changes.

/** 64 characters that HTML, Markdown, Vue and smart punctuation leave alone, and no line breaks at. */
export const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@^'

/** An em is this many modules, which keeps the font size above browsers' minimum. */
export const MODULES_PER_EM = 32

/** Bars stand on the baseline and are this many modules tall; the stylesheet clips them to size. */
export const BAR_HEIGHT = 500
/** How far the long bars of EAN and UPC reach below the baseline, in modules. */
export const GUARD_DEPTH = 5

export const WIDEST_BAR = 9
export const WIDEST_GUARD = 4
/** The widest space that shares a glyph with its bar. Blanks make up the rest. */
export const WIDEST_SPACE = 4
export const BLANKS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

const FIRST_GUARD = WIDEST_BAR * WIDEST_SPACE
const FIRST_BLANK = FIRST_GUARD + WIDEST_GUARD * WIDEST_SPACE

/** The bar font's glyph for a bar and the space after it. A bar is never split across glyphs. */
export function pairGlyph(bar: number, space: number, guard: boolean): number {
  return (guard ? FIRST_GUARD : 0) + (bar - 1) * WIDEST_SPACE + space - 1
}

/** The bar font's glyph for a space of one of the widths in `BLANKS`. */
export function blankGlyph(width: number): number {
  return FIRST_BLANK + width - 1
}

/** A glyph of the grid font is a column of this many modules; bit 0 is the top one. */
export const CELLS_PER_GLYPH = 6

/** The stack font draws PDF417: its row height and its widest bar and space, in modules. */
export const STACK = { rowHeight: 3, bar: 8, space: 6 } as const

/** The stack font's glyph for a bar and the space after it. */
export function stackGlyph(bar: number, space: number): number {
  return (bar - 1) * STACK.space + space - 1
}

export const FONT_NAMES = ['quietzone-bars', 'quietzone-grid', 'quietzone-stack'] as const
export type FontName = (typeof FONT_NAMES)[number]
