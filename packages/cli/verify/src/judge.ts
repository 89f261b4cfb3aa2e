// Judges the pixels of one symbol.
import { createHash } from 'node:crypto'
import { contradiction, isUnknownToDecoder, symbologyOf } from './compare-text.ts'
import { scan } from './decoder.ts'
import { draw, rowsOf } from './glyphs.ts'
import { showsModel, showsRows } from './compare-modules.ts'
import { extremes, inverted, trimmed, type GreyImage, type SymbolPixels } from './grey-image.ts'
import type { SymbolMarkup } from './symbol.ts'

export type Verdict =
  /** The decoder read it, or else its pixels show the modules of its markup. */
  | { outcome: 'read' | 'compared' }
  /** The page spoils it. `read` is the wrong text that it gives, if any. */
  | { outcome: 'spoilt'; isFaint: boolean; isInverted: boolean; read?: string | undefined }
  /** It is drawn as its markup says, but that is no barcode of its type. */
  | { outcome: 'damaged' }
  | { outcome: 'mismatch'; read: string; said: string }

/** Of 255. ISO/IEC 15416 fails a symbol whose contrast is under a fifth. */
const LEAST_CONTRAST = 51
/** The decoder reads these at any length. Of others, it passes over short or unusual ones. */
const ALWAYS_READ = /^(code128|ean13|ean8|upca|qr|datamatrix|gs1-128)$/

export class SymbolJudge {
  readonly #markup: SymbolMarkup
  readonly #drawModel: () => Promise<GreyImage>
  /** Light and dark often give the same pixels. */
  readonly #verdicts = new Map<string, Verdict>()

  /** `drawModel` draws an SVG's own path, which no stylesheet has touched. */
  constructor(markup: SymbolMarkup, drawModel: () => Promise<GreyImage>) {
    this.#markup = markup
    this.#drawModel = drawModel
  }

  async verdictOn(pixels: SymbolPixels): Promise<Verdict> {
    const hash = createHash('sha1').update(pixels.around.grey).digest('base64')
    const verdict = this.#verdicts.get(hash) ?? (await this.#judgeAnew(pixels))
    this.#verdicts.set(hash, verdict)
    return verdict
  }

  async #judgeAnew({ inside, around }: SymbolPixels): Promise<Verdict> {
    const markup = this.#markup
    if (markup.font && markup.glyphs === '') return { outcome: 'damaged' }
    const [darkest, lightest] = extremes(inside)
    const isFaint = lightest - darkest < LEAST_CONTRAST
    if (isFaint) return { outcome: 'spoilt', isFaint, isInverted: false }
    const isKnown = !isUnknownToDecoder(markup)
    // The decoder finds a MaxiCode only where nothing else is dark, not even the page around it.
    const upright = isKnown ? ((await scan(around)) ?? (await scan(trimmed(inside, 2)))) : undefined
    const negative = isKnown && !upright ? await scan(inverted(around)) : undefined
    if (negative && !markup.hasColours) return { outcome: 'spoilt', isFaint, isInverted: true }
    const reading = upright ?? negative
    const said = reading && contradiction(markup, reading)
    // Where the name gives the value, and the reading agrees, there is no more to ask.
    if (reading && said === undefined && symbologyOf(markup)) return { outcome: 'read' }

    const rows = markup.font && rowsOf(markup)
    const model = rows ? draw(rows) : await this.#drawModel()
    const meant = isKnown ? await scan(model) : undefined
    if (reading && meant?.text === reading.text) {
      return said === undefined
        ? { outcome: 'read' }
        : { outcome: 'mismatch', read: reading.text, said }
    }
    const shows = (picture: GreyImage): boolean =>
      rows ? showsRows(picture, rows) : showsModel(picture, model)
    if (!meant && ALWAYS_READ.test(symbologyOf(markup)?.name ?? '')) return { outcome: 'damaged' }
    if (!meant && (shows(inside) || (markup.hasColours && shows(inverted(inside))))) {
      return { outcome: 'compared' }
    }
    if (reading && !meant && said === undefined) return { outcome: 'read' }
    return { outcome: 'spoilt', isFaint, isInverted: false, read: reading?.text }
  }
}
