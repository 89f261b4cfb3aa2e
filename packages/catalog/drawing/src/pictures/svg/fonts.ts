// The fonts for an SVG's text, which resvg cannot look for.
import { decodeXML } from 'entities'
import { quote } from '@quietzone/core'
import { ourFamily } from '../../text/families.ts'
import { Fonts } from '../../text/fonts.ts'
import { installedFamily } from '../../text/installed.ts'

/** Families for which ours is as good an answer as any. */
const OURS = /^(inter|sans-serif|sans|system-ui|ui-sans-serif|-apple-system)$/i
/** Families whose letters have the same widths, so that browsers take one for another. */
const ALIKE = [
  ['arial', 'helvetica', 'arialmt', 'liberation sans', 'arimo'],
  ['serif', 'times new roman', 'times', 'liberation serif', 'tinos'],
  ['monospace', 'courier new', 'courier', 'liberation mono', 'cousine'],
]

export class SvgFonts {
  /** What would not be drawn as its author saw it. */
  readonly lacking: string[] = []
  readonly #files = new Set<Uint8Array>()

  /** Whether its text is all in our font, which is wider than most that a browser would take. */
  get areOurs(): boolean {
    return this.#files.size === 0
  }

  /** The first family of a CSS list that is here. */
  choose(list: string): string {
    const names = decodeXML(list)
      .split(',')
      .map((name) => name.replace(/["']/g, '').trim())
    for (const name of names) {
      if (name === 'inherit') return name
      if (OURS.test(name)) return ourFamily(false).facts.family
      const alike = ALIKE.find((group) => group.includes(name.toLowerCase())) ?? []
      const found = [name, ...alike].map(installedFamily).find(({ length }) => length > 0)
      if (!found) continue
      for (const { bytes } of found) this.#files.add(bytes)
      return `'${found[0]!.facts.family}'`
    }
    this.lacking.push(`text in the font ${quote(names[0]!)}, which is not installed`)
    return ourFamily(false).facts.family
  }

  /** Ours, the chosen ones, and any that have characters of this text that ours lacks. */
  filesFor(written: string): Uint8Array[] {
    const fonts = new Fonts()
    const text = decodeXML(written)
    const [missing] = fonts.missing(text)
    if (missing) this.lacking.push(`the character ${quote(missing)}, which no font here has`)
    const faces = [
      ourFamily(false),
      ourFamily(true),
      ...fonts.pieces(text, {}).map(({ face }) => face),
    ]
    return [...new Set([...faces.map(({ bytes }) => bytes), ...this.#files])]
  }
}
