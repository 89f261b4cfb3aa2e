// One font at one weight: text in, glyphs out.
import { boundsOf, transform, type Bounds, type Path } from '../geometry.ts'
import { CODE_FEATURES } from './features.ts'
import { EM, harfBuzz, type FontHandle, type Placed } from './harfbuzz.ts'
import type { FontFacts } from './sfnt.ts'
import type { TextStyle } from './style.ts'

/** Italics are the upright letters, leaning as far as browsers lean them. */
const SLANT = 0.25
/** A font that has no bold is drawn again at these offsets, in em. */
const OVERSTRIKES = [-0.018, 0, 0.018].flatMap((dx) => [-0.006, 0.006].map((dy) => [dx, dy]))
const LEAST_BOLD = 600

/**
 * All that draws one cluster of characters, such as a letter with its marks. A PDF takes it as a
 * single glyph, which is why text in any script can be copied from it.
 */
export class Glyph {
  readonly face: Face
  readonly text: string
  /** In em, without kerning. */
  readonly advance: number
  readonly #draw: () => Path
  #outline: Path | undefined
  #bounds: Bounds | undefined

  constructor(face: Face, text: string, advance: number, draw: () => Path) {
    this.face = face
    this.text = text
    this.advance = advance
    this.#draw = draw
  }

  /** In em, with y upwards. */
  get outline(): Path {
    return (this.#outline ??= this.#draw())
  }

  get bounds(): Bounds {
    return (this.#bounds ??= boundsOf(this.outline))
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
  readonly bytes: Uint8Array
  readonly facts: FontFacts
  readonly origin: Origin
  /** How far its lines reach above and below the baseline, in em. */
  readonly line: { ascent: number; descent: number }
  readonly #font: FontHandle
  readonly #weight: number
  readonly #glyphs = new Map<string | number, Glyph>()
  readonly #known = new Map<number, boolean>()

  constructor(bytes: Uint8Array, facts: FontFacts, origin: Origin, bold: boolean) {
    this.bytes = bytes
    this.facts = facts
    this.origin = origin
    const wanted = bold ? 700 : 400
    this.#weight = facts.variable ? wanted : facts.weight
    this.#font = harfBuzz().open(bytes, facts.index, wanted)
    const { ascent, descent } = harfBuzz().lineOf(this.#font)
    this.line = { ascent: ascent / EM, descent: descent / EM }
  }

  get isBold(): boolean {
    return this.#weight >= LEAST_BOLD
  }

  /** A font of coloured emoji lists characters for which it has no outline. Those do not count. */
  has(codePoint: number): boolean {
    let known = this.#known.get(codePoint)
    if (known === undefined) {
      const id = harfBuzz().glyphOf(this.#font, codePoint)
      const character = String.fromCodePoint(codePoint)
      // A text has thousands of ideographs, and no installed font leaves those blank.
      const isTrusted = this.origin === 'installed' && /\p{Unified_Ideograph}/u.test(character)
      const mustShow = !isTrusted && /[\p{L}\p{N}\p{S}]/u.test(character)
      known = id !== 0 && (!mustShow || harfBuzz().outlineOf(this.#font, id).length > 0)
      this.#known.set(codePoint, known)
    }
    return known
  }

  /** Adds text in one script and direction to the right end of a run. */
  shape(run: GlyphRun, text: string, style: TextStyle, rtl: boolean): void {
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
      glyph = new Glyph(this, text, advance / EM, () => this.#draw(parts, heavier, slant))
      this.#glyphs.set(key, glyph)
    }
    return glyph
  }

  #draw(parts: Placed[], heavier: boolean, slant: number): Path {
    let pen = 0
    const outlines = parts.map(({ id, advance, dx, dy }) => {
      const drawn = harfBuzz().outlineOf(this.#font, id)
      const x = pen + dx + slant * dy
      pen += advance
      return transform(drawn, [1 / EM, 0, slant / EM, 1 / EM, x / EM, dy / EM])
    })
    const outline = outlines.length === 1 ? outlines[0]! : outlines.flat()
    if (!heavier) return outline
    return OVERSTRIKES.flatMap(([dx = 0, dy = 0]) => transform(outline, [1, 0, 0, 1, dx, dy]))
  }
}

function withoutCluster({ id, advance, dx, dy }: Placed): number[] {
  return [id, advance, dx, dy]
}
