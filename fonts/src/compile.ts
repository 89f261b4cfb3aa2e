import { readFileSync } from 'node:fs'
import { zlibSync } from 'fflate'
import fontEditor, { createFont, type TTF } from 'fonteditor-core'
import { compress } from 'woff2-encoder'
import { subsetFont } from '../../packages/catalog/drawing/src/text/subset.ts'
import { DESIGNS, type Shape } from './geometry.ts'
import { ALPHABET, MODULES_PER_EM, type FontName } from './glyphs.ts'

const UNITS_PER_MODULE = 64
/** A fixed date, so that every build gives the same bytes. */
const DATE = Date.UTC(2026, 0, 1)

/** The character whose advance is the CSS unit `ic`. */
const IDEOGRAPH = 0x6c34
const SPACES = [0x20, 0x3000]

/** A character and its full-width form, by which the stylesheet asks for it in Firefox. */
function codePoints(character: string): number[] {
  const code = character.charCodeAt(0)
  return [code, code + 0xfee0]
}

const units = (modules: number): number => Math.round(modules * UNITS_PER_MODULE)

function glyph({ advance, rectangles }: Shape, unicode: number[]): TTF.Glyph {
  const contours = rectangles.map(({ left, right, bottom, top }) =>
    [
      [left, bottom],
      [left, top],
      [right, top],
      [right, bottom],
    ].map(([x, y]) => ({ x: units(x!), y: units(y!), onCurve: true })),
  )
  const points = contours.length > 0 ? contours.flat() : [{ x: 0, y: 0 }]
  const xs = points.map(({ x }) => x)
  const ys = points.map(({ y }) => y)
  return {
    name: '',
    unicode,
    contours,
    advanceWidth: units(advance),
    leftSideBearing: Math.min(...xs),
    xMin: Math.min(...xs),
    xMax: Math.max(...xs),
    yMin: Math.min(...ys),
    yMax: Math.max(...ys),
  }
}

/** HarfBuzz drops the tables' copies for the classic Mac OS, which are a fifth of a font's size. */
function slimmed(ttf: Uint8Array, glyphs: TTF.Glyph[]): Uint8Array {
  const path = new URL('../../node_modules/harfbuzzjs/dist/harfbuzz-subset.wasm', import.meta.url)
  const subsetter = new WebAssembly.Module(readFileSync(path))
  const font = subsetFont(subsetter, ttf, { codePoints: glyphs.flatMap(({ unicode }) => unicode) })
  if (!font) throw new Error('HarfBuzz could not read the font.')
  return font
}

/** Builds one font from its geometry. */
export async function compileFont(name: FontName): Promise<Record<'woff' | 'woff2', Uint8Array>> {
  const { halfLine, shapes } = DESIGNS[name]
  const font = createFont()
  const tables = font.get()
  const blank = { advance: 1, rectangles: [] }
  // The space separates rows, and CSS takes a font's metrics only if the font has one.
  tables.glyf = [
    glyph(blank, []),
    glyph(blank, [...SPACES, IDEOGRAPH]),
    ...shapes.map((shape, index) => glyph(shape, codePoints(ALPHABET[index]!))),
  ]
  const ascent = units(halfLine)
  Object.assign(tables.head, { unitsPerEm: units(MODULES_PER_EM), created: DATE, modified: DATE })
  Object.assign(tables.hhea, { ascent, descent: -ascent, lineGap: 0 })
  Object.assign(tables['OS/2'], {
    sTypoAscender: ascent,
    sTypoDescender: -ascent,
    sTypoLineGap: 0,
    usWinAscent: ascent,
    usWinDescent: ascent,
    achVendID: 'NONE',
  })
  tables.post.format = 3
  tables.maxp.maxZones = 1
  tables.name = {
    fontFamily: name,
    fontSubFamily: 'Regular',
    uniqueSubFamily: name,
    fullName: name,
    postScriptName: name,
    version: 'Version 1.0',
  }
  const ttf = slimmed(font.write({ type: 'ttf', toBuffer: true }), tables.glyf)
  const woff = fontEditor.ttf2woff(ttf.buffer as ArrayBuffer, {
    metadata: undefined,
    deflate: (bytes: number[]) => [...zlibSync(Uint8Array.from(bytes), { level: 9 })],
  })
  return { woff: new Uint8Array(woff), woff2: await compress(ttf) }
}
