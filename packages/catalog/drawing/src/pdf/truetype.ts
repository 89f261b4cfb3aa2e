// A TrueType font of just the glyphs that a PDF uses. Making it from outlines, and not by cutting
// the source font, treats TrueType, PostScript and variable fonts alike, and lets a cluster of
// glyphs be one.
import type { Glyph } from '../text/face.ts'
import { EM } from '../text/harfbuzz.ts'
import { writeSfnt } from '../text/sfnt.ts'
import { GlyphTable, putWords, type Extremes } from './glyph-table.ts'

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length)
  putWords(bytes, 0, values)
  return bytes
}

/** The glyphs are numbered from 1. `extremes` is the box around all of them, in units of `EM`. */
export function writeTrueType(glyphs: readonly Glyph[]): { file: Buffer; extremes: Extremes } {
  const count = glyphs.length + 1
  const table = new GlyphTable()
  const places = Buffer.alloc(4 * (count + 1))
  const metrics = [0, 0]
  let widest = 0
  glyphs.forEach((glyph, index) => {
    const advance = Math.max(0, Math.round(glyph.advance * EM))
    widest = Math.max(widest, advance)
    metrics.push(advance, table.add(glyph.draw()))
    places.writeUInt32BE(table.length, 4 * (index + 2))
  })
  const { extremes, mostPoints, mostContours } = table
  const [left, bottom, right, top] = extremes
  const zeros = (count: number): number[] => Array<number>(count).fill(0)
  // Each list is a table's fields in 16-bit words, as the OpenType specification orders them.
  const tables = {
    head: words([1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, EM, ...zeros(8), ...extremes, 0, 6, 2, 1, 0]),
    hhea: words([1, 0, top, bottom, 0, widest, left, 0, right, 1, ...zeros(7), count]),
    maxp: words([1, 0, count, mostPoints, mostContours, 0, 0, 1, ...zeros(8)]),
    hmtx: words(metrics),
    post: words([3, ...zeros(15)]),
    loca: places,
    glyf: table.bytes,
  }
  return { file: writeSfnt(new Map(Object.entries(tables))), extremes }
}
