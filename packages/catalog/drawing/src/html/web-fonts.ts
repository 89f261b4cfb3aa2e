// The fonts of labels in a browser. Ours and the user's travel in the page, cut down to its text,
// so no host has to serve them and no other page pays for them. An installed one is only named.
import { crc32 } from 'node:zlib'
import { readFileSync } from 'node:fs'
import { distPath } from '@quietzone/core/assets'
import type { Span } from '../drawing.ts'
import type { Face } from '../text/face.ts'
import { OUR_FEATURES } from '../text/features.ts'
import type { Fonts } from '../text/fonts.ts'
import { subsetFont } from '../text/subset.ts'
import { cssString } from './css.ts'

/** Stands in where a Content-Security-Policy keeps our font out. It is narrower, so lines still fit. */
const FALLBACK = 'Arial,Helvetica,sans-serif'

let subsetter: WebAssembly.Module | undefined

function dataAddress(face: Face, characters: ReadonlySet<string>): string {
  subsetter ??= new WebAssembly.Module(readFileSync(distPath('drawing/harfbuzz-subset.wasm')))
  const text = ` ${[...characters].join('')}`
  const cut = subsetFont(subsetter, face.bytes, {
    index: face.facts.index,
    codePoints: Array.from(text + text.normalize(), (character) => character.codePointAt(0)!),
    ...(face.origin === 'ours' && { features: OUR_FEATURES }),
  })
  return `data:font/ttf;base64,${Buffer.from(cut ?? face.bytes).toString('base64')}`
}

export class WebFonts {
  readonly #fonts: Fonts
  readonly #used = new Map<Face, Set<string>>()

  constructor(fonts: Fonts) {
    this.#fonts = fonts
  }

  note(span: Span): void {
    // The first font places the baseline, whether or not it has any of the text.
    this.#charactersOf(this.#fonts.preferred(span)[0]!)
    for (const { face, text } of this.#fonts.pieces(span.text, span)) {
      const characters = this.#charactersOf(face)
      for (const character of text) characters.add(character)
    }
  }

  /**
   * The @font-face rules for the text that was noted, and the lists of families for plain text and
   * for codes. A family is named for its content, so that two sets of labels on a page never mix.
   */
  finish(): { rules: string; text: string; code: string } {
    const [given, ours] = [this.#embed('given'), this.#embed('ours')]
    const installed = [...this.#used.keys()].filter(({ origin }) => origin === 'installed')
    const rest = [...new Set(installed.map(({ facts }) => cssString(facts.family))), FALLBACK]
    const list = (...first: (string | undefined)[]): string =>
      [...first, ...rest].filter(Boolean).join()
    return {
      rules: given.rules + ours.rules,
      text: list(given.family, ours.family),
      code: list(ours.family, given.family),
    }
  }

  #charactersOf(face: Face): Set<string> {
    if (!this.#used.has(face)) this.#used.set(face, new Set())
    return this.#used.get(face)!
  }

  #embed(origin: Face['origin']): { rules: string; family?: string } {
    const sources = [...this.#used]
      .filter(([face]) => face.origin === origin)
      .map(([face, characters]) => {
        const weight = face.isBold ? 700 : 400
        return `font-weight:${weight};src:url(${dataAddress(face, characters)})`
      })
    if (sources.length === 0) return { rules: '' }
    const family = `qz-${crc32(sources.join()).toString(36)}`
    const rules = sources.map((source) => `@font-face{font-family:${family};${source}}`)
    return { rules: rules.join(''), family }
  }
}
