// The layout of a run: a place and a size for each text and symbol, which every row is set into.
// That keeps the labels of a sheet alike, and spares most rows the solver.
import type { Item } from '@quietzone/catalog/drawing'
import {
  drawSymbol,
  emptyPlacement,
  fitLike,
  LEAST_TEXT,
  leftOf,
  SymbolRow,
  Text,
  type Align,
  type Fit,
  type Placement,
  type MeasuredText,
  type Part,
  type Place,
  type RowSymbol,
  type Sizer,
} from '@quietzone/catalog/typeset'
import { fullHeight } from '@quietzone/core'
import { isPrice } from './arrange.ts'
import { ROUNDING } from './sizer.ts'
import { STEP, type Solution } from './solve.ts'
import { textsOf, withTexts, type SlotPlacement, type TextSlot } from './typical.ts'

/** Lines that follow one another. One may take the room that another leaves. */
interface Zone {
  slots: TextSlot[]
  height: number
  /** Lines begin at its top, so that they are level across a sheet, unless it is a band or a price. */
  isCentred: boolean
}

interface SymbolSlot {
  index: number
  fit: Fit
  /** All the width that it may take. */
  place: Place & { align: Align }
  /** The sizes of other shapes of symbol in it. */
  fits: WeakMap<Sizer, Fit | undefined>
}

/**
 * The share of the run's size that a long text shrinks to in its own place. Below that, its label
 * is laid out by itself. A price or a number starts large, and may go further.
 */
const OWN_SHRINK = { text: 0.6, figures: 0.45 }
/** The lines next to a long text follow it from this share on, so that they never outgrow it. */
const FOLLOW = 0.85

const isNear = (one: number, other: number): boolean => Math.abs(one - other) < 1e-4

function symbolsOf(parts: readonly Part[]): RowSymbol[] {
  const symbols: RowSymbol[] = []
  for (const part of parts) if (part instanceof SymbolRow) symbols.push(...part.symbols)
  return symbols
}

function zonesOf(slots: readonly TextSlot[], typical: readonly (Text | undefined)[]): Zone[] {
  const zones: Zone[] = []
  for (const slot of slots) {
    const { place, height, setting, index } = slot
    const isCentred = isPrice(typical[index]!) || setting.color !== undefined
    const zone = zones.at(-1)
    const top = zone?.slots[0]!.place
    const follows = top && isNear(top.x, place.x) && isNear(top.y + zone.height, place.y)
    if (follows && !isCentred && !zone.isCentred) {
      zone.slots.push(slot)
      zone.height += height
    } else {
      zones.push({ slots: [slot], height, isCentred })
    }
  }
  return zones
}

/** A symbol with nothing beside it may take the label's width. Any other keeps to its own box. */
function symbolSlots(
  parts: readonly Part[],
  placement: SlotPlacement,
  whole: Place,
): Map<Item, SymbolSlot> {
  const slots = new Map<Item, SymbolSlot>()
  const drawn = placement.items.filter((item) => item.kind === 'symbol')
  for (const row of parts.filter((part) => part instanceof SymbolRow)) {
    for (const { index, barcode, sizer } of row.symbols) {
      const item = drawn.find((one) => one.barcode === barcode)!
      const fit = placement.fits[index]!
      const y = item.y + (fit.overhang ?? 0)
      const isLevel = ({ place, height }: TextSlot): boolean =>
        place.y < y + fit.height - ROUNDING && place.y + height > y + ROUNDING
      const isAlone =
        row.symbols.length === 1 &&
        !placement.slots.some(isLevel) &&
        isNear(item.x, leftOf(whole, fit.width, row.align))
      const align = isNear(item.x, whole.x) ? 'left' : 'center'
      const place = isAlone
        ? { ...whole, y, align: row.align }
        : ({ x: item.x, y, width: fit.width, align } as const)
      slots.set(item, { index, fit, place, fits: new WeakMap([[sizer, fit]]) })
    }
  }
  return slots
}

/** Bars keep the run's module and height. A matrix symbol keeps the run's side. */
function fitIn(
  { fit, place }: SymbolSlot,
  { barcode, sizer }: RowSymbol,
  trial: TextSlot['trial'],
): Fit | undefined {
  const isMatrix = fullHeight(barcode.encoded) > 0
  const room = {
    width: (isMatrix ? fit.width : place.width) + ROUNDING,
    height: fit.height + ROUNDING,
  }
  const least = isMatrix ? sizer.least(room.width, { ...trial, undersized: true }) : undefined
  const found = isMatrix ? least && sizer.grown(least, room) : fitLike(barcode, room, fit)
  const isInside = found && found.width <= room.width && found.height <= room.height
  return isInside && (found.verdict === 'good' || found.verdict === fit.verdict) ? found : undefined
}

function measureAt(slot: TextSlot, text: Text, share: number): MeasuredText | undefined {
  const { setting, place, trial } = slot
  const mostSize = Math.max(LEAST_TEXT, setting.mostSize! * share)
  const sized = share === 1 ? setting : { ...setting, mostSize }
  return new Text(text.paragraph, sized, text.pattern, text.role, text.pictures).measure(
    place.width + 1e-6,
    trial,
  )
}

/** Gives false if the texts do not fit the zone, even when the long ones have shrunk. */
function drawZone(zone: Zone, texts: readonly (Text | undefined)[], placement: Placement): boolean {
  const slots = zone.slots.filter(({ index }) => texts[index] && !texts[index].isEmpty)
  let lines = slots.map((slot) => measureAt(slot, texts[slot.index]!, 1))
  const heightOf = (): number => lines.reduce((sum, line) => sum + (line?.height ?? Infinity), 0)
  if (heightOf() > zone.height + 1e-6) {
    const isLong = lines.map((line, at) => !line || line.height > slots[at]!.height + 1e-6)
    const hasWords = slots.some(({ setting }, at) => isLong[at] && !setting.keepsLines)
    for (let share = STEP; heightOf() > zone.height + 1e-6; share *= STEP) {
      if (share < OWN_SHRINK[hasWords ? 'text' : 'figures']) return false
      lines = slots.map((slot, at) =>
        measureAt(slot, texts[slot.index]!, isLong[at] ? share : Math.min(1, share / FOLLOW)),
      )
    }
  }
  let y = zone.slots[0]!.place.y + (zone.isCentred ? (zone.height - heightOf()) / 2 : 0)
  for (const [at, { place }] of slots.entries()) {
    lines[at]!.draw({ x: place.x, y, width: place.width, align: place.align }, placement)
    y += lines[at]!.height
  }
  return true
}

export class RunLayout {
  readonly solution: Required<Solution>
  /** In the order in which they are drawn. */
  readonly textSlots: readonly TextSlot[]
  /** What is drawn, in order: rules and bands, which are the same for all, and the places to fill. */
  readonly #steps: (Item | Zone | SymbolSlot)[] = []
  /** By the index in `textsOf`. */
  readonly #slots: (TextSlot | undefined)[] = []

  /** `placement` is the typical row, drawn at `place`. */
  constructor(
    typical: readonly Part[],
    solution: Required<Solution>,
    placement: SlotPlacement,
    place: Place,
  ) {
    this.solution = solution
    this.textSlots = placement.slots
    for (const slot of placement.slots) this.#slots[slot.index] = slot
    const zones = zonesOf(placement.slots, textsOf(typical))
    const symbols = symbolSlots(typical, placement, place)
    for (let order = 0; order <= placement.items.length; order++) {
      this.#steps.push(...zones.filter(({ slots }) => slots[0]!.order === order))
      const item = placement.items[order]
      if (item) this.#steps.push(symbols.get(item) ?? item)
    }
  }

  /** `parts` are from `fillAll`. Gives nothing if they need more room than the layout has. */
  draw(parts: readonly Part[]): Placement | undefined {
    const texts = textsOf(parts)
    const hasNoPlace = (text: Text | undefined, index: number): boolean =>
      !this.#slots[index] && text !== undefined && !text.isEmpty && text.role !== 'automatic'
    if (texts.some(hasNoPlace)) return undefined
    const symbols = symbolsOf(parts)
    const placement = emptyPlacement()
    for (const step of this.#steps) {
      if ('kind' in step) placement.items.push(step)
      else if ('slots' in step) {
        if (!drawZone(step, texts, placement)) return undefined
      } else if (!this.#drawSymbol(step, symbols, placement)) return undefined
    }
    return placement
  }

  /** For a row that is laid out by itself: none of its text is to be larger than the run's. */
  limit(parts: readonly Part[]): Part[] {
    return withTexts(parts, (text, index) => {
      const mostSize = this.#slots[index]?.setting.mostSize
      return mostSize === undefined ? text : text?.with({ mostSize })
    })
  }

  #drawSymbol(slot: SymbolSlot, symbols: readonly RowSymbol[], placement: Placement): boolean {
    const { fits, place } = slot
    const symbol = symbols.find(({ index }) => index === slot.index)!
    if (!fits.has(symbol.sizer))
      fits.set(symbol.sizer, fitIn(slot, symbol, this.solution.whole.trial))
    const fit = fits.get(symbol.sizer)
    if (!fit) return false
    const drop = fullHeight(symbol.barcode.encoded) > 0 ? (slot.fit.height - fit.height) / 2 : 0
    drawSymbol(symbol, fit, leftOf(place, fit.width, place.align), place.y + drop, placement)
    return true
  }
}
