// Fits one row after another to a label.
import { turnedSize, type Fonts, type Size } from '@quietzone/catalog/drawing'
import type { FilledRow } from '@quietzone/catalog/template'
import {
  BlockFiller,
  type Align,
  type Block,
  emptyPlacement,
  isShown,
  SymbolRow,
  TableRow,
  type Placement,
  type Measured,
  type Part,
  type Place,
  type Room,
  type Sources,
} from '@quietzone/catalog/typeset'
import { fullHeight } from '@quietzone/core'
import { withOlderCharsets } from './charsets.ts'
import { areaOf, roomsOf, type LabelArea } from './area.ts'
import type { LabelStyle } from './arrange.ts'
import { solveConfined, solveWhole, solveWithLosses, type Solution } from './solve.ts'
import type { Printed } from '../packing.ts'
import { inEllipse, roomsAround } from './ellipse.ts'
import { withoutLowerPrice } from './fields.ts'
import type { Advice } from './larger-stock.ts'
import { RunLayout } from './run-layout.ts'
import { ShortCut } from './short-cut.ts'
import type { Stage } from './stages.ts'
import { MOST_RARE, typicalRow, type SlotPlacement } from './typical.ts'
import { checkPrice, isFarSmaller, refuseSymbols, reportLosses } from './report.ts'
import { LabelSymbols } from './symbol-rules.ts'
import type { Stock } from '../stock/stock.ts'
import type { LabelOptions } from '../options.ts'

/**
 * In mm, the shortest piece of tape and the widest module along it. `growth` is the share of a
 * usual label's length by which symbols may grow where text runs across the tape.
 */
const TAPE = { length: 15, module: 0.4, growth: 0.12 }
/** What reaches to a label's sides needs a margin, as a share of the label. Centred lines do not. */
const MARGINS = { plain: 0, form: 0.04, price: 0.065, asset: 0.06, address: 0.12 }
/** The largest size of the number under bars, where that of ordinary text is 1. */
const CAPTIONS = { plain: 1.05, price: 0.7, asset: 1.2, address: 0.7 }

/** The shares of a run's rows that may be taken as rare. The least that will do is taken. */
const RARE_SHARES = [0.1, 0.25, MOST_RARE]
/** How much smaller the usual rows' text may be for the sake of the longer ones. */
const SMALLER = 0.8
const BARS = '|'

/** Rows share a layout if their symbols are of the same kinds, and their tables have the same rows. */
function kindOf(parts: readonly Part[]): string {
  let kind = ''
  for (const part of parts) {
    if (part instanceof TableRow) kind += isShown(part) ? '-' : ' '
    if (!(part instanceof SymbolRow)) continue
    for (const { barcode } of part.symbols) kind += fullHeight(barcode.encoded) > 0 ? '#' : BARS
  }
  return kind
}

/** A possible layout of a run. `faults` is how many of its symbols are below their standard. */
type Candidate = Required<Solution>['whole'] & { layout: RunLayout; faults: number }

/** A label's content, where it was drawn, and the label's size as it is read. */
type Painted = { placement: SlotPlacement; place: Place; label: Size }

export class Fitter {
  readonly #options: LabelOptions
  readonly #stock: Stock
  readonly #area: LabelArea
  readonly #filler: BlockFiller
  readonly #style: LabelStyle
  readonly #align: Align | undefined
  readonly #rooms: Record<'bars' | 'other', Room[]>
  readonly #fonts: Fonts
  readonly #advice: Advice
  /** Labels with a design have none, since a design sizes each line by what it holds. */
  readonly #shortCut: ShortCut | undefined
  /** By the kind of row. */
  readonly #layouts = new Map<string, RunLayout>()

  /** @throws {BarcodeError} */
  constructor(
    blocks: readonly Block[],
    stock: Stock,
    options: LabelOptions,
    sources: Sources & { hasTemplate: boolean; advice: Advice },
  ) {
    const { design, align, padding } = options
    const area = areaOf(stock, options)
    const isForm = blocks.some(({ kind }) => kind === 'rule' || kind === 'table-row')
    const isRanged = design === 'address' || (isForm && !area.round)
    const margin = padding === undefined ? MARGINS[design ?? (isForm ? 'form' : 'plain')] : 0
    const isNumbered = !sources.hasTemplate && design !== 'address'
    this.#options = options
    this.#stock = stock
    this.#area = area
    this.#rooms = { bars: roomsOf(area, true, margin), other: roomsOf(area, false, margin) }
    const isAlongTape = area.endless === 'width'
    this.#style = { design, align, isForm, isAlongTape, showsValues: true }
    this.#align = align ?? (isRanged ? undefined : 'center')
    this.#fonts = sources.fonts
    this.#advice = sources.advice
    this.#shortCut = design ? undefined : new ShortCut(blocks, sources.fonts)
    const rules = new LabelSymbols(blocks, {
      fonts: sources.fonts,
      area,
      align: align ?? (design === 'address' ? 'left' : 'center'),
      showsValue: isNumbered && (design === 'asset' ? design : 'plain'),
      mostCaption: this.#rooms.bars[0]!.text * CAPTIONS[design ?? 'plain'],
      mostModule: isAlongTape ? TAPE.module : Infinity,
    })
    this.#filler = new BlockFiller(blocks, sources, rules)
  }

  /** Chooses the run's layout, from some of its rows. Labels of tape each follow their own content. */
  survey(rows: readonly FilledRow[]): void {
    if (this.#area.endless) return
    const kinds = new Map<string, Part[][]>()
    for (const row of rows) {
      const parts = this.#fill(row)
      const kind = kindOf(parts)
      if (!kinds.get(kind)?.push(parts)) kinds.set(kind, [parts])
    }
    for (const [kind, alike] of kinds) {
      const layout = alike.length > 1 && this.#chooseLayout(alike)
      if (layout) this.#layouts.set(kind, layout)
    }
  }

  /** A row that does not fit is refused, and gives an empty label. */
  fit(row: FilledRow): Printed {
    const items = this.#shortCut?.itemsFor(row)
    if (items) return { items, size: this.#stock.label }
    const all = this.#fill(row)
    const layout = this.#layouts.get(kindOf(all))
    const placement = layout?.draw(all)
    if (layout && placement) {
      if (!isFarSmaller(layout.solution)) this.#shortCut?.add(row, placement, layout.textSlots)
      return this.#finish(all, layout.solution, placement, this.#area.label, row)
    }
    const parts = (layout?.limit(all) ?? all).filter(isShown)
    const solution = this.#solve(parts, layout)
    if (solution) {
      const { placement: own, label } = this.#paint(solution)
      return this.#finish(parts, solution, own, label, row)
    }
    const smaller = withOlderCharsets(row)
    if (smaller) return this.fit(smaller)
    refuseSymbols(parts, this.#roomsFor(parts)[0]!, row, this.#area.endless)
    return { items: [], size: this.#stock.label }
  }

  #fill(row: FilledRow): Part[] {
    const parts = this.#filler.fillAll(row)
    return this.#options.was ? withoutLowerPrice(parts, row, this.#fonts) : parts
  }

  #roomsFor(parts: readonly Part[]): Room[] {
    return this.#rooms[kindOf(parts).includes(BARS) ? 'bars' : 'other']
  }

  /** The layout that serves the most rows, without costing the usual ones much. */
  #chooseLayout(rows: readonly Part[][]): RunLayout | undefined {
    const candidates: Candidate[] = []
    for (const share of RARE_SHARES) {
      const candidate = this.#candidateFor(typicalRow(rows, share))
      if (!candidate) continue
      const { trial, arrangement, faults, layout } = candidate
      const isIdeal =
        trial.surplus === 1 && trial.size === trial.room.text && arrangement + faults === 0
      if (isIdeal && candidates.length === 0) return layout
      candidates.push(candidate)
    }
    const best = candidates.at(-1)!
    return candidates.find(
      ({ layout, faults, arrangement, trial }) =>
        faults <= best.faults &&
        layout.textSlots.length >= best.layout.textSlots.length &&
        arrangement === best.arrangement &&
        trial.size >= SMALLER * best.trial.size,
    )?.layout
  }

  #candidateFor(typical: readonly Part[]): Candidate | undefined {
    const parts = typical.filter(isShown)
    const solution = solveWhole(parts, this.#roomsFor(parts), this.#style, ({ splits }) => !splits)
    if (!solution?.whole) return undefined
    const { placement, place } = this.#paint(solution)
    const layout = new RunLayout(typical, { ...solution, whole: solution.whole }, placement, place)
    const faults = placement.fits.filter(({ verdict }) => verdict !== 'good').length
    return { layout, faults, ...solution.whole }
  }

  /** A row keeps the arrangement of its run, unless that would break its words or cut its bars. */
  #solve(parts: readonly Part[], layout: RunLayout | undefined): Solution | undefined {
    const rooms = this.#roomsFor(parts)
    const style = this.#style
    const run = layout?.solution.whole
    const isAlike = ({ splits, bars }: Stage, arrangement: number): boolean =>
      arrangement === run?.arrangement && !splits && (!bars || run.trial.bars !== undefined)
    const whole =
      (run && solveWhole(parts, rooms, style, isAlike)) ?? solveWhole(parts, rooms, style)
    if (whole) return whole
    const { round, inner } = this.#area
    const confine = (measured: Measured, room: Room) =>
      inEllipse(measured, room, inner, this.#fonts)
    const confined = round && solveConfined(parts, roomsAround(inner, rooms[0]!), style, confine)
    return confined || solveWithLosses(parts, rooms, style)
  }

  /** Draws the content in the middle of its label. */
  #paint({ measured: least, room }: Solution): Painted {
    const { endless, shift } = this.#area
    const onTape = least.height + TAPE.growth * room.nominal.height
    const measured =
      least.grow?.(Math.min(room.height, endless === 'height' ? onTape : Infinity)) ?? least
    const label = this.#labelFor(measured)
    const width = endless === 'width' ? measured.width : room.width
    const place: Place = {
      x: (label.width - width) / 2 + shift.x,
      y: (label.height - measured.height) / 2 + shift.y,
      width,
      align: this.#align,
    }
    const placement = { ...emptyPlacement(), slots: [] }
    measured.draw(place, placement)
    return { placement, place, label }
  }

  #finish(
    parts: readonly Part[],
    solution: Solution,
    placement: Placement,
    label: Size,
    row: FilledRow,
  ): Printed {
    if (this.#options.design === 'price') checkPrice(parts, row)
    reportLosses(solution, placement, row, this.#advice)
    // A copy has no spare capacity, which counts when there are 100,000.
    const items = placement.items.slice()
    const size = this.#area.endless ? turnedSize(label, this.#options.turn) : this.#stock.label
    return { items, size }
  }

  /** The label as it is read. Tape is cut to whole millimetres. */
  #labelFor(content: Size): Size {
    const { label, inner, endless } = this.#area
    if (!endless) return label
    const length = Math.ceil(content[endless] + label[endless] - inner[endless])
    return { ...label, [endless]: Math.max(TAPE.length, length) }
  }
}
