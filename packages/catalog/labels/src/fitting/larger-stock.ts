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

function holds(fitter: RowFitter, row: FilledRow): boolean {
  let isWhole = true
  const notify = (_: unknown, code: Code): void => {
    if (LACK_OF_ROOM.includes(code)) isWhole = false
  }
  const refuse = (): void => {
    isWhole = false
  }
  fitter.fit({ ...row, notify, notifyOf: notify, refuse })
  return isWhole
}

/** A fitter for the stock, whose messages name a larger stock that has room. */
export function advisingFitter(
  stock: Stock,
  options: LabelOptions,
  fitterFor: (stock: Stock, options: LabelOptions, advice?: Advice) => RowFitter,
): RowFitter {
  const turn = (((options.turn ?? 0) - (stock.turn ?? 0) + 360) % 360) as Turn
  const fitters = new Map<string, RowFitter>()
  let sample: readonly FilledRow[] = []
  let candidates: string[] | undefined

  function fitsOn(name: string, row: FilledRow): boolean {
    if (!fitters.has(name)) {
      fitters.set(name, fitterFor(resolveStock(name, {}), { ...options, turn }))
      fitters.get(name)!.survey?.(sample)
    }
    return holds(fitters.get(name)!, row)
  }

  /** The stock that serves the whole sample, so that one change is enough for the run. */
  function forSample(): string[] {
    const names = [...(options.paper ? [] : largerSheets(stock)), ...largerSizes(stock)]
    const rows = sample.filter((row) => names.length > 0 && fitsOn(names.at(-1)!, row))
    return names.slice(names.findIndex((name) => rows.every((row) => fitsOn(name, row))))
  }

  const fitter = fitterFor(stock, options, (row) => {
    const name = (candidates ??= forSample()).find((one) => fitsOn(one, row))
    if (!name) return 'Use less text, or a far larger label.'
    return `Use less text, or a larger label: it fits stock=${name}.`
  })
  return {
    survey(rows) {
      sample = rows
      fitter.survey?.(rows)
    },
    fit: (row) => fitter.fit(row),
  }
}
