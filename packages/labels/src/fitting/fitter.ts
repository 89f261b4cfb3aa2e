// Fits one row after another to a label.
import { fullHeight } from '@quietzone/core'
import type { Size } from '@quietzone/drawing'
import {
  BlockFiller,
  type Align,
  type Block,
  emptyFrame,
  type Place,
  type Room,
  type Sources,
} from '@quietzone/layout'
import type { FilledRow } from '@quietzone/template'
import { withOlderCharsets } from './charsets.ts'
import { areaOf, roomsOf, turned, type LabelArea } from './area.ts'
import type { LabelStyle } from './arrange.ts'
import { solve, type Solution } from './solve.ts'
import type { Printed } from '../pages.ts'
import { LayoutCache } from './layout-cache.ts'
import { checkPrice, refuseSymbols, reportLosses } from './report.ts'
import { LabelSymbols } from './symbol-rules.ts'
import type { Stock } from '../stock/stock.ts'
import type { LabelOptions } from '../options.ts'

/** The shortest piece of tape and the widest bars along it, in mm; and how symbols grow across it. */
const TAPE = { length: 15, module: 0.4, growth: 1.15 }
/** What reaches to a label's sides needs a margin, as a share of the label. Centred lines do not. */
const MARGINS = { plain: 0, form: 0.04, price: 0.065, asset: 0.06, address: 0.12 }
/** The largest size of the number under bars, where that of ordinary text is 1. */
const CAPTIONS = { plain: 1.05, price: 0.7, asset: 1.2, address: 0.7 }

export class Fitter {
  readonly #options: LabelOptions
  readonly #stock: Stock
  readonly #area: LabelArea
  readonly #filler: BlockFiller
  readonly #style: LabelStyle
  readonly #align: Align | undefined
  readonly #rooms: Record<'bars' | 'other', Room[]>
  readonly #cache: LayoutCache | undefined

  /** @throws {BarcodeError} */
  constructor(
    blocks: readonly Block[],
    stock: Stock,
    options: LabelOptions,
    sources: Sources & { hasTemplate: boolean },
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
    this.#style = { design, align, isForm, showsValues: true }
    this.#align = align ?? (isRanged ? undefined : 'center')
    this.#cache = design || area.endless ? undefined : new LayoutCache(blocks, sources.fonts)
    const rules = new LabelSymbols(blocks, {
      fonts: sources.fonts,
      area,
      align: align ?? (design === 'address' ? 'left' : 'center'),
      showsValue: isNumbered && (design === 'asset' ? design : 'plain'),
      mostCaption: this.#rooms.bars[0]!.text * CAPTIONS[design ?? 'plain'],
      mostModule: area.endless === 'width' ? TAPE.module : Infinity,
    })
    this.#filler = new BlockFiller(blocks, sources, rules)
  }

  /** A row that does not fit is refused, and gives an empty label. */
  fit(item: FilledRow): Printed {
    const items = this.#cache?.itemsFor(item)
    if (items) return { items, size: this.#stock.label }
    const parts = this.#filler.fill(item)
    const hasBars = item.barcodes.some(({ encoded }) => fullHeight(encoded) === 0)
    const rooms = this.#rooms[hasBars ? 'bars' : 'other']
    const solution = solve(parts, rooms, this.#style)
    if (solution) {
      if (this.#options.design === 'price') checkPrice(parts, item)
      return this.#paint(solution, item, solution.room === rooms[0])
    }
    const smaller = withOlderCharsets(item)
    if (smaller) return this.fit(smaller)
    refuseSymbols(parts, rooms[0]!, item)
    return { items: [], size: this.#stock.label }
  }

  /** Draws the content in the middle of its label. */
  #paint(solution: Solution, item: FilledRow, isFirstRoom: boolean): Printed {
    const { measured: least, room } = solution
    const { endless, shift } = this.#area
    const height =
      endless === 'height' ? Math.min(room.height, least.height * TAPE.growth) : room.height
    const measured = least.grow?.(height) ?? least
    const label = this.#labelFor(measured)
    const width = endless === 'width' ? measured.width : room.width
    const corner = {
      x: (label.width - width) / 2 + shift.x,
      y: (label.height - measured.height) / 2 + shift.y,
    }
    const place: Place = { ...corner, width, align: this.#align }
    const frame = emptyFrame()
    measured.draw(place, frame)
    reportLosses(solution, frame, item)
    // A copy has no spare capacity, which counts when there are 100,000.
    const items = frame.items.slice()
    const isReusable = solution.isUnreduced && frame.fits.every(({ verdict }) => verdict === 'good')
    if (isReusable && isFirstRoom) this.#cache?.add(item, items, place, room)
    return { items, size: endless ? turned(label, this.#options.turn) : this.#stock.label }
  }

  /** The label as it is read. Tape is cut to whole millimetres. */
  #labelFor(content: Size): Size {
    const { label, inner, endless } = this.#area
    if (!endless) return label
    const length = Math.ceil(content[endless] + label[endless] - inner[endless])
    return { ...label, [endless]: Math.max(TAPE.length, length) }
  }
}
