// The sizes of a barcode in one room after another. Rows mostly have barcodes of the same shape,
// so each answer is worked out once.
import type { Size } from '@quietzone/catalog/drawing'
import {
  fitBarcode,
  smallestFit,
  standardBars,
  standardModule,
  type Fit,
  type Sizer,
  type Trial,
} from '@quietzone/catalog/typeset'
import { fullHeight, type Barcode } from '@quietzone/core'
import type { LabelArea } from './area.ts'

/** In mm: the modules that any scanner reads with ease, and the largest sizes that text yields to. */
const EASY = { matrix: 0.4, linear: 0.28 }
const AMPLE = { side: 30, bars: 14 }
/** The shares of a label that a square symbol claims before text does, by where the text stands. */
const SIDE = { beside: { down: 0.62, across: 0.36 }, above: { down: 0.5, across: 0.7 } }
/** The share of a label's height that bars claim, which leaves two lines of text their room. */
const BAR_SHARE = 0.28
/** How far above the standard's least module bars begin, to allow for a printer's spread. */
const MODULE_MARGIN = 0.1
/** A label that is this much wider than high has its text beside a square symbol. */
export const WIDE = 1.25
/** In mm: a little more than a sizer loses by rounding its room down to hundredths. */
export const ROUNDING = 0.011

const hundredths = (mm: number): number => Math.floor(mm * 100 + 1e-6)

/**
 * Gives what `find` fits in the box. A printer's margin stays blank, and so can be a matrix symbol's
 * quiet zone: a box that spans all that can be printed is made that much taller.
 */
function withOverhang<Found extends Fit | undefined>(
  { encoded, settings }: Barcode,
  box: Size,
  { inner, blank }: LabelArea,
  find: (box: Size) => Found,
): Found {
  const modules = fullHeight(encoded)
  const isBare = modules > 0 && !settings.text && !settings.rotate && !settings.background
  if (blank === 0 || !isBare || box.height < inner.height - ROUNDING) return find(box)
  const inked = modules - 2 * encoded.look.quiet[0]
  const height = Math.min(box.height + 2 * blank, (box.height * modules) / inked)
  const fit = find({ width: box.width, height })
  if (!fit || fit.height <= box.height) return fit
  return { ...fit, height: box.height, overhang: (fit.height - box.height) / 2 }
}

export class LabelSizer implements Sizer {
  readonly #barcode: Barcode
  /** The largest module, where the label sets one. */
  readonly #most: number
  /** The share of a label's height that it can count on, among its other symbols. */
  readonly #share: number
  readonly #area: LabelArea
  readonly #least = new Map<string, Fit | undefined>()
  readonly #grown = new Map<Fit, Map<number, Fit>>()

  constructor(barcode: Barcode, most: number, share: number, area: LabelArea) {
    this.#area = area
    this.#barcode = barcode
    this.#most = most
    this.#share = share
  }

  least(width: number, trial: Trial): Fit | undefined {
    const { room, surplus, bars = 0, undersized } = trial
    const key = `${hundredths(width)} ${hundredths(room.height)} ${undersized ? -1 : surplus * 10} ${hundredths(bars)}`
    if (!this.#least.has(key)) {
      const box = { width: hundredths(width) / 100, height: room.height }
      const find = (size: Size): Fit | undefined => this.#findLeast(size, trial)
      this.#least.set(key, withOverhang(this.#barcode, box, this.#area, find))
    }
    return this.#least.get(key)
  }

  grown(least: Fit, { width, height }: Size): Fit {
    const known = this.#grown.get(least) ?? new Map<number, Fit>()
    this.#grown.set(least, known)
    const key = hundredths(width) * 1e6 + hundredths(height)
    if (!known.has(key)) {
      const room = { width: hundredths(width) / 100, height: hundredths(height) / 100 }
      const fit = withOverhang(this.#barcode, room, this.#area, (box) =>
        fitBarcode(this.#barcode, box, { least, most: this.#most }),
      )
      known.set(key, fit.verdict === 'too-small' ? least : fit)
    }
    return known.get(key)!
  }

  #findLeast(box: Size, trial: Trial): Fit | undefined {
    const barcode = this.#barcode
    const { room, surplus, undersized } = trial
    if (undersized) return smallestFit(barcode, box, 0, 0)
    const standard = standardModule(barcode)
    const across = room.nominal.width
    const down = room.nominal.height * this.#share
    const modules = fullHeight(barcode.encoded)
    if (modules > 0) {
      const isWide = across > down * WIDE
      const side = isWide
        ? Math.min(SIDE.beside.down * down, SIDE.beside.across * across)
        : Math.min(SIDE.above.down * down, SIDE.above.across * across)
      const ample = Math.max(Math.min(side, AMPLE.side) / modules, EASY.matrix * this.#share)
      return smallestFit(barcode, box, Math.max(standard, surplus * ample), 0)
    }
    const module = Math.max(standard * (1 + surplus * MODULE_MARGIN), surplus * EASY.linear)
    const ample = surplus * Math.min(BAR_SHARE * down, AMPLE.bars)
    const bars = Math.min(trial.bars ?? Infinity, Math.max(standardBars(barcode), ample))
    return smallestFit(barcode, box, module, bars)
  }
}
