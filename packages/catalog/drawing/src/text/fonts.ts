// Chooses a font for each character, and measures text in them.
import { graphemes, printable } from '@quietzone/core'
import { fromLeftToRight } from './direction.ts'
import { PLAIN_LATIN } from './latin-table.ts'
import { latinShaper } from './latin.ts'
import type { Face, GlyphRun } from './face.ts'
import { givenFamily, monoFamily, ourFamily, type Family } from './families.ts'
import { hanRegionOf, IDEOGRAPHS, type HanRegion } from './han.ts'
import { findInstalled } from './installed.ts'
import { shiftOf, type Span, type TextStyle } from './style.ts'

/** In em: a line's advance, and how far its ink reaches above and below the baseline. */
export interface Extent {
  width: number
  above: number
  below: number
}

/** A part of a line. `x` is its distance from the line's left end, in ems of the line. */
export interface SetRun extends GlyphRun {
  x: number
  span: Span
}

export interface FontSegment {
  text: string
  face: Face
  script: number
}

const NEEDS_NO_GLYPH = /[\p{Default_Ignorable_Code_Point}\p{Zl}\p{Zp}]/gu
const UNSEEN = new RegExp(`^${NEEDS_NO_GLYPH.source}*$`, 'u')
/** The shaper has rules of its own for each of these scripts, and must be given one at a time. */
const SCRIPTS =
  'Zyyy Arab Hebr Syrc Thaa Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Hang'
const [ANY_SCRIPT, OTHER_SCRIPT, MOST_REMEMBERED] = [0, -1, 20_000]

let scriptPatterns: RegExp[] | undefined
const scripts = new Map<number, number>()

function scriptOf(grapheme: string): number {
  if (IDEOGRAPHS.test(grapheme)) return OTHER_SCRIPT
  scriptPatterns ??= SCRIPTS.split(' ').map((name) => new RegExp(`^\\p{sc=${name}}`, 'u'))
  const first = grapheme.codePointAt(0)!
  if (!scripts.has(first))
    scripts.set(
      first,
      scriptPatterns.findIndex((pattern) => pattern.test(grapheme)),
    )
  return scripts.get(first)!
}

function codePointsOf(grapheme: string): number[] {
  if (IDEOGRAPHS.test(grapheme)) return [grapheme.charCodeAt(0)]
  const drawn = grapheme.normalize().replace(NEEDS_NO_GLYPH, '')
  return Array.from(drawn, (character) => character.codePointAt(0)!)
}

function variantOf({ bold, code, mono }: TextStyle): number {
  return (bold ? 1 : 0) + (code ? 2 : 0) + (mono ? 4 : 0)
}

/** The fonts of one drawing: the user's, then ours, then those that are installed. */
export class Fonts {
  readonly #given: Family | undefined
  readonly #region: HanRegion | undefined
  /** Each by `variantOf`. */
  readonly #widths = Array.from({ length: 8 }, () => new Map<string, number>())
  readonly #chosen = Array.from({ length: 8 }, () => new Map<string, Face | undefined>())

  /**
   * `file` is the path of the user's font. `locale` chooses among the forms of Han characters.
   * @throws {BarcodeError} If that is no font that we can draw.
   */
  constructor(file?: string, locale?: string) {
    this.#region = hanRegionOf(locale)
    this.#given = file === undefined ? undefined : givenFamily(file, this.#region)
  }

  /** The advance of text, in em. */
  width(text: string, style: TextStyle = {}): number {
    if (style.shift) return shiftOf(style).scale * this.width(text, { ...style, shift: undefined })
    if (this.#isPlainLatin(text, style)) return latinShaper(style).width(text)
    const known = this.#widths[variantOf(style)]!
    let width = known.get(text)
    if (width === undefined) {
      const runs = this.set([{ text, bold: style.bold, code: style.code, mono: style.mono }])
      width = runs.reduce((sum, run) => sum + run.width, 0)
      if (known.size >= MOST_REMEMBERED) known.clear()
      known.set(text, width)
    }
    return width
  }

  extent(spans: readonly Span[]): Extent {
    const extent = { width: 0, above: 0, below: 0 }
    for (const { glyphs, width, span } of this.set(spans)) {
      const { scale, rise } = shiftOf(span)
      extent.width += width * scale
      for (const { heights } of glyphs) {
        extent.above = Math.max(extent.above, heights.high * scale + rise)
        extent.below = Math.max(extent.below, -heights.low * scale - rise)
      }
    }
    return extent
  }

  /**
   * The characters that no font has, each once. They would be drawn as boxes. `bold` saves opening
   * a font in which nothing is set.
   */
  missing(text: string, bold?: boolean): string[] {
    if (PLAIN_LATIN.test(text)) return []
    const style = { bold }
    return [...new Set(graphemes(printable(text)))].filter((one) => !this.#faceFor(one, style))
  }

  /** The fonts that are tried before any installed one. Codes keep to ours, which is made for them. */
  preferred({ bold = false, code, mono }: TextStyle): Face[] {
    if (mono) return [monoFamily(bold), ...this.preferred({ bold, code: true })]
    if (!this.#given) return [ourFamily(bold)]
    const faces = [this.#given(bold), ourFamily(bold)]
    return code ? faces.reverse() : faces
  }

  /** A line as glyphs, from left to right. */
  set(spans: readonly Span[], rtl?: boolean): SetRun[] {
    const only = spans[0]
    if (spans.length === 1 && !rtl && this.#isPlainLatin(only!.text, only!)) {
      const run: SetRun = { x: 0, span: only!, glyphs: [], starts: [], width: 0 }
      latinShaper(run.span).shape(run, run.span.text)
      return [run]
    }
    let x = 0
    const texts = spans.map(({ text }) => printable(text))
    return fromLeftToRight(texts, rtl).map((stretch) => {
      const span = spans[stretch.source]!
      const run: SetRun = { x, span, glyphs: [], starts: [], width: 0 }
      if (!stretch.rtl && this.#isPlainLatin(stretch.text, span)) {
        latinShaper(span).shape(run, stretch.text)
      } else {
        const pieces = this.pieces(stretch.text, span)
        if (stretch.rtl) pieces.reverse()
        for (const { face, text } of pieces) face.shape(run, text, span, stretch.rtl)
      }
      x += run.width * shiftOf(span).scale
      return run
    })
  }

  /** The text, cut wherever its font or its script changes. */
  pieces(text: string, style: TextStyle): FontSegment[] {
    const ours = ourFamily(style.bold ?? false)
    if (this.#isPlainLatin(text, style)) {
      return [{ text, face: ours, script: ANY_SCRIPT }]
    }
    const pieces: FontSegment[] = []
    for (const grapheme of graphemes(text)) {
      const last = pieces.at(-1)
      const unseen = UNSEEN.test(grapheme)
      const face = (unseen ? last?.face : this.#faceFor(grapheme, style)) ?? ours
      const script = face === ours || unseen ? ANY_SCRIPT : scriptOf(grapheme)
      if (last?.face === face && (script === last.script || !script || !last.script)) {
        last.text += grapheme
        last.script ||= script
      } else {
        pieces.push({ text: grapheme, face, script })
      }
    }
    return pieces
  }

  #isPlainLatin(text: string, { code, mono }: TextStyle): boolean {
    return !mono && (!this.#given || Boolean(code)) && PLAIN_LATIN.test(text)
  }

  #faceFor(grapheme: string, style: TextStyle): Face | undefined {
    const chosen = this.#chosen[variantOf(style)]!
    if (!chosen.has(grapheme)) {
      const needed = codePointsOf(grapheme)
      const face = this.preferred(style).find((one) => needed.every((code) => one.has(code)))
      chosen.set(grapheme, face ?? findInstalled(needed, style.bold ?? false, this.#region))
    }
    return chosen.get(grapheme)
  }
}
