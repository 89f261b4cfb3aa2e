// SVG's text as outlines. It is set in our font, whatever family it asks for.
import { placing, transform, type Path } from '../../geometry.ts'
import { Fonts, TEXT_METRICS } from '../../text/fonts.ts'
import type { Properties, SvgElement, Unsupported } from './document.ts'
import { FONT_SIZE, lengthOf, numbersIn, type Viewport } from './shapes.ts'

/** Letters of one style. */
export interface Letters {
  path: Path
  style: Properties
}

/** Gives an element's properties, with those that it inherits. */
type Inherit = (parent: Properties, element: SvgElement) => Properties

/** How far the baseline lies below the given point, in em. */
const BASELINES = new Map([
  ['middle', TEXT_METRICS.xHeight / 2],
  ['central', (TEXT_METRICS.ascent - TEXT_METRICS.descent) / 2],
  ['hanging', TEXT_METRICS.capHeight],
  ['text-before-edge', TEXT_METRICS.ascent],
])

/** Text that is aligned as a whole: all from one given position to the next. */
interface Chunk {
  start: number
  end: number
  anchor: string | undefined
  letters: Letters[]
}

class Typesetter {
  readonly chunks: Chunk[] = []
  readonly #fonts = new Fonts()
  readonly #viewport: Viewport
  readonly #inherit: Inherit
  readonly #unsupported: Unsupported
  #x = 0
  #y = 0
  #spaceWaits = false

  constructor(viewport: Viewport, inherit: Inherit, unsupported: Unsupported) {
    this.#unsupported = unsupported
    this.#viewport = viewport
    this.#inherit = inherit
  }

  add(element: SvgElement, style: Properties): void {
    const { name, own, children } = element
    if (name === 'textPath') this.#unsupported.push('text along a path')
    const isPlaced = ['x', 'y', 'dx', 'dy'].some((key) => numbersIn(own[key]).length > 1)
    if (isPlaced || own.rotate || own.textLength)
      this.#unsupported.push('letters placed one by one')
    if (!['text', 'tspan', 'a'].includes(name) || own.display === 'none') return
    const size = Number(style['font-size'] ?? FONT_SIZE)
    const { width, height } = this.#viewport
    this.#x = (lengthOf(own.x, width, size) ?? this.#x) + (lengthOf(own.dx, width, size) ?? 0)
    this.#y = (lengthOf(own.y, height, size) ?? this.#y) + (lengthOf(own.dy, height, size) ?? 0)
    if (name === 'text' || own.x || own.y) {
      this.chunks.push({ start: this.#x, end: this.#x, anchor: style['text-anchor'], letters: [] })
    }
    for (const child of children) {
      if (typeof child === 'string') this.#addLetters(child, style, size)
      else this.add(child, this.#inherit(style, child))
    }
  }

  #addLetters(source: string, style: Properties, size: number): void {
    const chunk = this.chunks.at(-1)!
    const words = source.replace(/[ \t\r\n]+/g, ' ').trim()
    const spaced = chunk.letters.length > 0 && (this.#spaceWaits || /^\s/.test(source))
    this.#spaceWaits = /\s$/.test(source)
    if (words === '') return
    if (this.#fonts.missing(words).length > 0) this.#unsupported.push('text that no font here has')
    const bold = /bold|[6-9]00/.test(style['font-weight'] ?? '')
    const italic = /italic|oblique/.test(style['font-style'] ?? '')
    const spacing = lengthOf(style['letter-spacing'], size, size) ?? 0
    const y = this.#y + (BASELINES.get(style['dominant-baseline'] ?? '') ?? 0) * size
    for (const run of this.#fonts.set([{ text: spaced ? ` ${words}` : words, bold, italic }])) {
      const path = run.glyphs.flatMap(({ outline }, at) =>
        transform(
          outline,
          placing(this.#x + run.starts[at]! * size + at * spacing, y, size, -size),
        ),
      )
      chunk.letters.push({ path, style })
      chunk.end = this.#x += run.width * size + run.glyphs.length * spacing
    }
  }
}

export function lettersOf(
  text: SvgElement,
  style: Properties,
  viewport: Viewport,
  inherit: Inherit,
  unsupported: Unsupported,
): Letters[] {
  const typesetter = new Typesetter(viewport, inherit, unsupported)
  typesetter.add(text, style)
  return typesetter.chunks.flatMap(({ start, end, anchor, letters }) => {
    const share = anchor === 'end' ? 1 : anchor === 'middle' ? 0.5 : 0
    const back = placing((start - end) * share, 0)
    return letters.map((one) => ({ ...one, path: transform(one.path, back) }))
  })
}
