// A font in a PDF: the glyphs that were used, and the text that each stands for.
import { crc32 } from 'node:zlib'
import { isRightToLeft } from '../text/direction.ts'
import { Glyph, type Face } from '../text/face.ts'
import { EM } from '../text/harfbuzz.ts'
import type { PdfFile } from './file.ts'
import { number, numbers, reference, utf16 } from './values.ts'
import { writeTrueType } from './truetype.ts'

/** A PDF measures glyphs in thousandths of an em. */
export const GLYPH_UNITS = 1000
/** The most that one block of a CMap may list. */
const BLOCK = 100
const SYMBOLIC = 4
/** In ems. Nothing follows the space that ends a line, so any width will do. */
const SPACE = 0.25
/** PDF/UA forbids a glyph to stand for these. The word joiner is as invisible, and allowed. */
const NOT_TEXT = /[\0\ufeff\ufffe]/g

/** Readers turn right-to-left text round letter by letter, also the letters inside one glyph. */
function asSeen(typed: string): string {
  const text = typed.replace(NOT_TEXT, '\u2060')
  return isRightToLeft(text) ? [...text].reverse().join('') : text
}

export class PdfFont {
  /** Not every font has one of its own. */
  readonly space: Glyph
  readonly #face: Face
  readonly #codes = new Map<Glyph, string>()

  constructor(face: Face) {
    this.#face = face
    this.space = new Glyph(face, ' ', SPACE, () => new Float32Array())
  }

  /** Four hexadecimal digits. */
  codeOf(glyph: Glyph): string {
    let code = this.#codes.get(glyph)
    if (code === undefined) {
      code = (this.#codes.size + 1).toString(16).padStart(4, '0')
      this.#codes.set(glyph, code)
    }
    return code
  }

  /** Writes it as the object with this number. */
  embed(pdf: PdfFile, id: number): void {
    const glyphs = [...this.#codes.keys()]
    const { file, extremes } = writeTrueType(glyphs)
    const name = this.#subsetName(file)
    const { ascent, descent } = this.#face.line
    const descriptor = pdf.addDictionary(
      `/Type/FontDescriptor/FontName/${name}/Flags ${SYMBOLIC}/ItalicAngle 0/StemV 80/CapHeight 700` +
        `/FontBBox[${numbers(extremes.map((value) => (value * GLYPH_UNITS) / EM))}]` +
        `/Ascent ${number(ascent * GLYPH_UNITS)}/Descent ${number(-descent * GLYPH_UNITS)}` +
        `/FontFile2 ${reference(pdf.addStream(`/Length1 ${file.length}`, file))}`,
    )
    const inner = pdf.addDictionary(
      `/Type/Font/Subtype/CIDFontType2/BaseFont/${name}/CIDToGIDMap/Identity` +
        '/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>' +
        `/FontDescriptor ${reference(descriptor)}/W[1[${numbers(glyphs.map(widthOf))}]]`,
    )
    pdf.addDictionary(
      `/Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H` +
        `/DescendantFonts[${reference(inner)}]` +
        `/ToUnicode ${reference(pdf.addStream('', this.#toUnicode()))}`,
      id,
    )
  }

  /** Six capitals before its name say that a font is a subset, and tell it from other subsets. */
  #subsetName(file: Buffer): string {
    const digits = crc32(file).toString(26).padStart(6, '0').slice(-6)
    const tag = digits.replace(/./g, (digit) => String.fromCharCode(65 + parseInt(digit, 26)))
    return `${tag}+${this.#face.facts.postScriptName.replace(/[^\w-]/g, '').slice(0, 63) || 'Font'}`
  }

  #toUnicode(): string {
    const pairs = [...this.#codes].map(([{ text }, code]) => `<${code}><${utf16(asSeen(text))}>\n`)
    let blocks = ''
    for (let first = 0; first < pairs.length; first += BLOCK) {
      const block = pairs.slice(first, first + BLOCK)
      blocks += `${block.length} beginbfchar\n${block.join('')}endbfchar\n`
    }
    return (
      '/CIDInit/ProcSet findresource begin\n12 dict begin\nbegincmap\n' +
      '/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n' +
      '/CMapName/Adobe-Identity-UCS def\n/CMapType 2 def\n' +
      `1 begincodespacerange\n<0000><ffff>\nendcodespacerange\n${blocks}` +
      'endcmap\nCMapName currentdict/CMap defineresource pop\nend\nend'
    )
  }
}

/** A glyph's width as the font states it: a whole number, since some readers take no other. */
export function widthOf({ advance }: Glyph): number {
  return Math.max(0, Math.round(advance * GLYPH_UNITS))
}
