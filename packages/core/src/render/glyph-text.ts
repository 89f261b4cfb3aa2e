// Symbols as strings of glyphs.
import {
  ALPHABET,
  blankGlyph,
  BLANKS,
  CELLS_PER_GLYPH,
  pairGlyph,
  stackGlyph,
  WIDEST_SPACE,
} from '@quietzone/fonts'
import type { Grid } from '../bridge.ts'
import type { Look } from '../looks.ts'

const CODES = Uint8Array.from(ALPHABET, (character) => character.charCodeAt(0))
const ROW_BREAK = 0x20

// Glyphs are gathered as bytes and decoded once, which gives a flat string without garbage.
// The largest symbol, QR version 40, takes 30 bands of 177.
const buffer = new Uint8Array(8192)
const decoder = new TextDecoder()
const views: Uint8Array[] = []
/** The same bytes, where the runtime has a `Buffer`. It makes a string faster than the decoder. */
const asBuffer = globalThis.Buffer?.from(buffer.buffer)

/** The first `length` glyphs. Views are kept, because making one costs as much as decoding it. */
function gathered(length: number): string {
  if (asBuffer) return asBuffer.toString('latin1', 0, length)
  return decoder.decode((views[length] ??= buffer.subarray(0, length)))
}

function addBlank(start: number, width: number): number {
  let length = start
  for (let left = width; left > 0; left -= BLANKS.length) {
    buffer[length++] = CODES[blankGlyph(Math.min(left, BLANKS.length))]!
  }
  return length
}

/** The bar font's glyphs for `runs`, after `margin` blank modules. */
export function barGlyphs(
  runs: ArrayLike<number>,
  margin: number,
  guards?: Look['guards'],
): string {
  const beginsWithSpace = runs[0] === 0
  let x = beginsWithSpace ? runs[1]! : 0
  let length = addBlank(0, margin + x)
  // The guard span that `x` is in or before.
  let span = 0
  let from = 0
  let to = 0
  const count = runs.length
  for (let index = beginsWithSpace ? 2 : 0; index < count; index += 2) {
    while (guards && x >= to && span < guards.length) {
      from = guards[span]![0]
      to = guards[span++]![1]
    }
    const bar = runs[index]!
    const space = index + 1 < count ? runs[index + 1]! : 1
    const guard = x >= from && x < to
    buffer[length++] = CODES[pairGlyph(bar, Math.min(space, WIDEST_SPACE), guard)]!
    if (space > WIDEST_SPACE) length = addBlank(length, space - WIDEST_SPACE)
    x += bar + space
  }
  return gathered(length)
}

/** Moves four bits apart, to the lowest bit of four bytes. */
function spread(nibble: number): number {
  return Math.imul(nibble, 0x00204081) & 0x01010101
}

/** The grid font's glyphs: bands of six rows, with a space between bands. */
export function gridGlyphs({ rows, stride, width, height }: Grid): string {
  // Locals stay in registers, where the module's own names would be looked up for each glyph.
  const bytes = buffer
  const codes = CODES
  let length = 0
  for (let top = 0; top < height; top += CELLS_PER_GLYPH) {
    const cells = Math.min(CELLS_PER_GLYPH, height - top)
    for (let x = 0; x < width; x += 4) {
      // Four columns at once, one in each byte.
      let columns = 0
      for (let cell = 0, word = top * stride + (x >> 5); cell < cells; cell++, word += stride) {
        columns |= spread((rows[word]! >>> (x & 31)) & 15) << cell
      }
      bytes[length + x] = codes[columns & 63]!
      bytes[length + x + 1] = codes[(columns >> 8) & 63]!
      bytes[length + x + 2] = codes[(columns >> 16) & 63]!
      bytes[length + x + 3] = codes[columns >> 24]!
    }
    length += width
    bytes[length++] = ROW_BREAK
  }
  return gathered(length - 1)
}

/** The stack font's characters, by eight times the bar plus the space. */
const STACK_CODES = Uint8Array.from(
  { length: 72 },
  (_, at) => CODES[stackGlyph(at >> 3, at & 7)] ?? 0,
)

/** The stack font's glyphs, with a space between rows. Every row begins and ends with a bar. */
export function stackGlyphs({ rows, stride, width, height }: Grid): string {
  const [bytes, codes] = [buffer, STACK_CODES]
  let length = 0
  for (let y = 0; y < height; y++) {
    let start = 0
    let bar = 0
    let previous = 1
    for (let x = 0; x < width; x += 32) {
      const word = rows[y * stride + (x >> 5)]!
      // A set bit marks a module that differs from the one before it.
      for (let edges = word ^ ((word << 1) | previous); edges !== 0; edges &= edges - 1) {
        const edge = x + 31 - Math.clz32(edges & -edges)
        if (edge >= width) break
        if (bar > 0) bytes[length++] = codes[(bar << 3) + edge - start]!
        bar = bar > 0 ? 0 : edge - start
        start = edge
      }
      previous = word >>> 31
    }
    bytes[length++] = codes[((width - start) << 3) + 1]!
    bytes[length++] = ROW_BREAK
  }
  return gathered(length - 1)
}
