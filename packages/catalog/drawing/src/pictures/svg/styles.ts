// resvg knows the CSS of SVG 1.1, and passes over the rest without a word. What it would miss is
// written in a way that it knows, or else is named, so that no logo prints wrongly unnoticed.
import { OPTIONS } from '@quietzone/core'
import type { SvgElement } from './elements.ts'

const COLOURED = /^(fill|stroke|color|(stop|flood|lighting)-color)$/
const NO_COLOUR = /^(none|inherit|transparent|context-.*|url\(.*|&.*)$/s
const NO_EFFECT = /^(none|normal|auto|initial|unset|inherit|ltr|0(px)?|0(px)? 0(px)?|view-box)$/
/** Properties that resvg does not read, or not in CSS. */
const UNREAD = {
  anywhere: /^(transform-origin|transform-box|vector-effect|text-transform|direction|pathLength)$/,
  css: /^(transform|rotate|scale|translate|d|r|rx|ry|cx|cy|x|y|background-image)$/,
}
/** As in the clipping path `circle(50%)`, and the length `calc(1px + 1em)`. */
const UNREAD_VALUE = /\b(calc|var|circle|ellipse|inset|polygon|path)\(|\d(rem|vw|vh)\b/
const PAPER = /^(none|transparent|white|#fff|#ffffff|rgb\(255, ?255, ?255\))$/i
/** Rules for a dark screen, for movement and for a pointer, none of which is on paper. */
const NOT_ON_PAPER =
  /@(media[^{]*(color-scheme:\s*dark|reduced-motion)|(-\w+-)?keyframes|font-face)[^{]*\{([^{}]|\{[^{}]*\})*\}/g
const UNREAD_SELECTOR =
  /@(media|supports|layer|import)|:(not|is|where|has|nth-[\w-]+|last-[\w-]+|only-[\w-]+|first-of-type)\b|mask-type|~(?!=)|[$*^]=/
const DECLARATION = /([\w-]+)\s*:((?:&#?\w+;|\([^()]*\)|[^;{}])*)/g
const FONT = /^(.*?)([\d.]+(?:px|pt|em|mm|%))(?:\s*\/\s*\S+)?\s+(.+)$/s

export class Styles {
  /** What resvg would not draw as a browser does, such as "the property transform-box". */
  readonly unread: string[] = []
  readonly #variables = new Map<string, Set<string>>()
  /** For each property in CSS, whether it is `!important`: true, false or both. */
  readonly #importance = new Map<string, Set<boolean>>()
  readonly #chooseFamily: (list: string) => string

  constructor(all: readonly SvgElement[], chooseFamily: (list: string) => string) {
    this.#chooseFamily = chooseFamily
    const css = all.map(({ name, own, text }) => (name === 'style' ? text : (own.style ?? '')))
    for (const [, name, value] of css
      .join(';')
      .replace(NOT_ON_PAPER, '')
      .matchAll(/(--[\w-]+)\s*:([^;}]*)/g)) {
      this.#variables.set(
        name!,
        (this.#variables.get(name!) ?? new Set<string>()).add(value!.trim()),
      )
    }
  }

  sheet(css: string): string {
    const plain = css.replace(/\/\*[^]*?\*\//g, '').replace(NOT_ON_PAPER, '')
    const [selector] = UNREAD_SELECTOR.exec(plain) ?? []
    if (selector) this.unread.push(`${selector} in its CSS`)
    return plain
      .replaceAll(':root', 'svg')
      .replace(/(?<=\{)[^{}]*(?=\})/g, (block) => this.#declarations(block, {}))
  }

  attributes({ own }: SvgElement): SvgElement['own'] {
    const entries = Object.entries(own).map(([name, value = '']) => {
      // Older versions of Illustrator keep whole styles in entities.
      if (name === 'style' && !value.startsWith('&')) return [name, this.#declarations(value, own)]
      const read = this.#value(name, value, UNREAD.anywhere.test(name))
      if (read === undefined) this.unread.push(`the colour ${value}`)
      return [name, read ?? value]
    })
    // resvg reads this only as an attribute, and Figma writes it as a style.
    const [, maskType] = /mask-type\s*:\s*(\w+)/.exec(own.style ?? '') ?? []
    return { ...Object.fromEntries(entries), ...(maskType && { 'mask-type': maskType }) }
  }

  #declarations(block: string, attributes: SvgElement['own']): string {
    const given = new Set(Object.keys(attributes))
    const kept = Array.from(block.matchAll(DECLARATION), ([, name = '', written = '']) => {
      const value = written.replace(/!\s*important/, '').trim()
      const kinds = this.#importance.get(name) ?? new Set()
      this.#importance.set(name, kinds.add(value !== written.trim()))
      if (kinds.size > 1 && COLOURED.test(name)) this.unread.push('!important in its CSS')
      if (name.startsWith('-')) return ''
      if (name === 'font') return this.#font(value)
      const read = this.#value(name, value, UNREAD.anywhere.test(name) || UNREAD.css.test(name))
      // Figma and draw.io give a plain colour, and then the same one in a newer notation.
      if (read === undefined && !given.has(name)) this.unread.push(`the colour ${value}`)
      given.add(name)
      return read === undefined ? '' : `${name}:${read};`
    })
    return kept.join('')
  }

  #font(shorthand: string): string {
    const [, before = '', size, families] = FONT.exec(shorthand) ?? []
    if (!families) return ''
    const weight = /bold|\d00/.exec(before)?.[0] ?? 'normal'
    const style = /italic|oblique/.exec(before)?.[0] ?? 'normal'
    return this.#declarations(
      `font-weight:${weight};font-style:${style};font-size:${size};font-family:${families}`,
      {},
    )
  }

  /** Nothing for a colour in a notation that we do not know. */
  #value(name: string, written: string, isUnread: boolean): string | undefined {
    if (/^(data-|aria-|id$|class$)|href$|:/.test(name)) return written
    const value = written
      .trim()
      .replace(
        /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g,
        (whole, variable, fallback) => {
          const [only, other] = this.#variables.get(variable) ?? [fallback?.trim()]
          return other === undefined ? (only ?? whole) : whole
        },
      )
    if (name === 'font-family') return this.#chooseFamily(value)
    if (COLOURED.test(name) && !NO_COLOUR.test(value)) {
      if (/^currentcolor$/i.test(value)) return 'currentColor'
      return OPTIONS.color.reader.read(value) as string | undefined
    }
    const isBackground = /^background(-color)?$/.test(name) && !PAPER.test(value)
    if ((isUnread && !NO_EFFECT.test(value)) || isBackground || UNREAD_VALUE.test(value)) {
      this.unread.push(`the property ${name}`)
    }
    return value
  }
}
