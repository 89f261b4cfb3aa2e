// Finds a stock on which a run would be whole, by fitting its rows to larger and larger labels.
import { describeSize, turnedSize, type Turn } from '@quietzone/catalog/drawing'
import type { FilledRow } from '@quietzone/catalog/template'
import type { Code } from '@quietzone/core'
import type { LabelOptions } from '../options.ts'
import type { Printed } from '../packing.ts'
import { resolveStock } from '../stock/resolve.ts'
import type { Stock } from '../stock/stock.ts'
import { usualStock } from '../stock/table.ts'

export interface RowFitter {
  survey?(rows: readonly FilledRow[]): void
  fit(row: FilledRow): Printed
}

/** What to do about a row that its label has no room for, as a sentence. */
export type Advice = (row: FilledRow) => string

/** Each size that is tried is this much longer and wider than the last, up to `most` mm. */
const GROWTH = { step: 1.12, most: 300 }
const LACK_OF_ROOM: readonly Code[] = ['text-cut', 'small-module', 'older-charset']

/** Sheets of the same paper with larger labels, the smallest first. */
function largerSheets({ page, label, printer, round }: Stock): string[] {
  if (printer || page.width === label.width) return []
  const area = (stock: Stock): number => stock.label.width * stock.label.height
  return usualStock()
    .filter((other) => !other.printer && describeSize(other.page) === describeSize(page))
    .filter((other) => Boolean(other.round) === Boolean(round))
    .filter((other) => other.label.width >= label.width && other.label.height >= label.height)
    .sort((one, other) => area(one) - area(other))
    .map(({ name }) => name)
}

function largerSizes({ label, turn, round, endless }: Stock): string[] {
  const sizes: string[] = []
  const across = endless === 'width' ? label.height : label.width
  const { width, height } = endless ? { width: across, height: across } : turnedSize(label, turn)
  const { step, most } = GROWTH
  for (let scale = step; Math.max(width, height) * scale <= most; scale *= step) {
    const [wide, high] = [Math.ceil(width * scale), Math.ceil(height * scale)]
    sizes.push(endless ? `${wide}mm-tape` : `${wide}x${high}mm${round ? '-round' : ''}`)
  }
  return sizes
}

export class LargerStock {
  /** Some rows of the run. The stock that is named serves them all, so that one change is enough. */
  sample: readonly FilledRow[] = []
  readonly #stock: Stock
  readonly #options: LabelOptions
  readonly #fitterFor: (stock: Stock, options: LabelOptions) => RowFitter
  readonly #fitters = new Map<string, RowFitter>()
  #candidates: string[] | undefined

  constructor(
    stock: Stock,
    options: LabelOptions,
    fitterFor: (stock: Stock, options: LabelOptions) => RowFitter,
  ) {
    this.#stock = stock
    this.#options = options
    this.#fitterFor = fitterFor
  }

  readonly advice: Advice = (row) => {
    this.#candidates ??= this.#forSample()
    const name = this.#candidates.find((one) => this.#holds(one, row))
    if (!name) return 'Use less text, or a far larger label.'
    return `Use less text, or a larger label: it fits stock=${name}.`
  }

  #forSample(): string[] {
    const sheets = this.#options.paper ? [] : largerSheets(this.#stock)
    const names = [...sheets, ...largerSizes(this.#stock)]
    const largest = names.at(-1)
    if (!largest) return []
    const rows = this.sample.filter((row) => this.#holds(largest, row))
    return names.slice(names.findIndex((name) => rows.every((row) => this.#holds(name, row))))
  }

  #holds(name: string, row: FilledRow): boolean {
    let isWhole = true
    const notify = (_: unknown, code: Code): void => {
      if (LACK_OF_ROOM.includes(code)) isWhole = false
    }
    const refuse = (): void => {
      isWhole = false
    }
    this.#fitter(name).fit({ ...row, notify, notifyOf: notify, refuse })
    return isWhole
  }

  #fitter(name: string): RowFitter {
    let fitter = this.#fitters.get(name)
    if (!fitter) {
      const turn = (((this.#options.turn ?? 0) - (this.#stock.turn ?? 0) + 360) % 360) as Turn
      fitter = this.#fitterFor(resolveStock(name, {}), { ...this.#options, turn })
      fitter.survey?.(this.sample)
      this.#fitters.set(name, fitter)
    }
    return fitter
  }
}
