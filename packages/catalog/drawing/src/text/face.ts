// One font at one weight: text in, glyphs out.
import { readFileSync } from 'node:fs'
import { distPath } from '@quietzone/core/assets'
import { placing, type Matrix } from '../geometry.ts'
import { CODE_FEATURES } from './features.ts'
import { EM, HarfBuzz, type FontHandle, type LineExtents, type Placed } from './harfbuzz.ts'
import { IDEOGRAPHS } from './han.ts'
import { heightsOf, joined, type Points } from './points.ts'
import type { FontFacts } from './sfnt.ts'
import type { TextStyle } from './style.ts'

/** Italics are the upright letters, leaning as far as browsers lean them. */
const SLANT = 0.25
export const ITALIC: Matrix = [1, 0, SLANT, 1, 0, 0]
/** A font that has no bold is drawn again at these offsets, in em. */
const OVERSTRIKES = [-0.018, 0, 0.018].flatMap((dx) => [-0.006, 0.006].map((dy) => [dx, dy]))
const LEAST_BOLD = 600
/** In em: the square that an ideograph is designed in, wherever its font puts the baseline. */
const IDEOGRAPH_HEIGHTS = { low: -0.15, high: 0.9 }

let started: HarfBuzz | undefined

function harfBuzz(): HarfBuzz {
  return (started ??= new HarfBuzz(readFileSync(distPath('drawing/harfbuzz.wasm'))))
}

/**
 * All that draws one cluster of characters, such as a letter with its marks. A PDF takes it as a
 * single glyph, which is why text in any script can be copied from it.
 */
export class Glyph {
  readonly face: Face
  readonly text: string
  /** In em, without kerning. */
  readonly advance: number
  /** Its outline. That is not kept, since most are needed only once. */
  readonly draw: () => Points
  #heights: { low: number; high: number } | undefined

  constructor(face: Face, text: string, advance: number, draw: () => Points) {
    this.face = face
    this.text = text
    this.advance = advance
    this.draw = draw
  }

  /** How far its ink reaches, in em, with y upwards. */
  get heights(): { low: number; high: number } {
    if (this.#heights) return this.#heights
    if (IDEOGRAPHS.test(this.text)) return (this.#heights = IDEOGRAPH_HEIGHTS)
    const { low, high } = heightsOf(this.draw())
    return (this.#heights = { low: low / EM, high: high / EM })
  }
}

/** Glyphs from left to right, with where each begins and where the last one ends, in em. */
export interface GlyphRun {
  glyphs: Glyph[]
  starts: number[]
  width: number
}

export type Origin = 'ours' | 'given' | 'installed'

export class Face {
  readonly facts: FontFacts
  readonly origin: Origin
  readonly #wantedWeight: number
  #file: Uint8Array | string
  #opened: FontHandle | undefined
  #line: LineExtents | undefined
  readonly #glyphs = new Map<string | number, Glyph>()
  readonly #known = new Map<number, boolean>()
  /** The upright ideographs that have been shaped: in the font's own weight, and made heavier. */
  readonly #ideographs = [new Map<string, Glyph>(), new Map<string, Glyph>()] as const

  /** `file` is the font's bytes, or their path. `line` is in units of `EM`, if it is known. */
  constructor(
    file: Uint8Array | string,
    facts: FontFacts,
    origin: Origin,
    bold: boolean,
    line?: LineExtents,
  ) {
    this.#file = file
    this.facts = facts
    this.origin = origin
    this.#wantedWeight = bold ? 700 : 400
    this.#line = line
  }

  /** In em. */
  get line(): LineExtents {
    const { ascent, descent } = (this.#line ??= harfBuzz().lineOf(this.#font))
    return { ascent: ascent / EM, descent: descent / EM }
  }

  get #font(): FontHandle {
    return (this.#opened ??= harfBuzz().open(this.#file, this.facts.index, this.#wantedWeight))
  }

  get bytes(): Uint8Array {
    return typeof this.#file === 'string' ? (this.#file = readFileSync(this.#file)) : this.#file
  }

  get isBold(): boolean {
    return (this.facts.variable ? this.#wantedWeight : this.facts.weight) >= LEAST_BOLD
  }

  /** A font of coloured emoji lists characters for which it has no outline. Those do not count. */
  has(codePoint: number): boolean {
    let known = this.#known.get(codePoint)
    if (known === undefined) {
      const id = harfBuzz().glyphOf(this.#font, codePoint)
      const character = String.fromCodePoint(codePoint)
      // A text has thousands of ideographs, and no installed font leaves those blank.
      const isTrusted = this.origin === 'installed' && IDEOGRAPHS.test(character)
      const mustShow = !isTrusted && /[\p{L}\p{N}\p{S}]/u.test(character)
      known = id !== 0 && (!mustShow || harfBuzz().outlineOf(this.#font, id).length > 0)
      this.#known.set(codePoint, known)
    }
    return known
  }

  /** Adds text in one script and direction to the right end of a run. */
  shape(run: GlyphRun, text: string, style: TextStyle, rtl: boolean): void {
    if (rtl || style.italic || !IDEOGRAPHS.test(text)) return this.#shape(run, text, style, rtl)
    // An ideograph has the same form and advance beside any other, so it is shaped only once.
    const known = this.#ideographs[style.bold && !this.isBold ? 1 : 0]
    for (let at = 0; at < text.length; at++) {
      const glyph = known.get(text[at]!)
      if (!glyph) {
        const first = run.glyphs.length
        this.#shape(run, text.slice(at), style, rtl)
        for (const shaped of run.glyphs.slice(first)) known.set(shaped.text, shaped)
        return
      }
      run.glyphs.push(glyph)
      run.starts.push(run.width)
      run.width += glyph.advance
    }
  }

  #shape(run: GlyphRun, text: string, style: TextStyle, rtl: boolean): void {
    const features = style.code && this.origin === 'ours' ? CODE_FEATURES : []
    const placed = harfBuzz().shape(this.#font, text, rtl, features)
    for (let first = 0, next = 1; first < placed.length; first = next++) {
      const { cluster } = placed[first]!
      while (placed[next]?.cluster === cluster) next++
      const end = placed[rtl ? first - 1 : next]?.cluster ?? text.length
      const parts = placed.slice(first, next)
      run.glyphs.push(this.#glyph(parts, text.slice(cluster, end), style))
      run.starts.push(run.width)
      for (const { advance } of parts) run.width += advance / EM
    }
  }

  #glyph(parts: Placed[], text: string, style: TextStyle): Glyph {
    const heavier = Boolean(style.bold) && !this.isBold
    const slant = style.italic ? SLANT : 0
    const { id, dx, dy } = parts[0]!
    const plain = parts.length === 1 && text.length === 1 && !(dx || dy || heavier || slant)
    const key = plain
      ? id * 0x10000 + text.charCodeAt(0)
      : JSON.stringify([text, heavier, slant, parts.map(withoutCluster)])
    let glyph = this.#glyphs.get(key)
    if (!glyph) {
      const advance = plain
        ? harfBuzz().advanceOf(this.#font, id)
        : parts.reduce((sum, part) => sum + part.advance, 0)
      const draw = plain
        ? () => harfBuzz().outlineOf(this.#font, id)
        : () => this.#draw(parts, heavier, slant)
      glyph = new Glyph(this, text, advance / EM, draw)
      this.#glyphs.set(key, glyph)
    }
    return glyph
  }

  #draw(parts: Placed[], heavier: boolean, slant: number): Points {
    let pen = 0
    const outline = joined(
      parts.map(({ id, advance, dx, dy }): [Points, Matrix] => {
        const x = pen + dx + slant * dy
        pen += advance
        return [harfBuzz().outlineOf(this.#font, id), [1, 0, slant, 1, x, dy]]
      }),
    )
    if (!heavier) return outline
    return joined(OVERSTRIKES.map(([dx = 0, dy = 0]) => [outline, placing(dx * EM, dy * EM)]))
  }
}

function withoutCluster({ id, advance, dx, dy }: Placed): number[] {
  return [id, advance, dx, dy]
}
