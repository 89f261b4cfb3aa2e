// Decides where pages end.
import type { Item, Label } from '@quietzone/catalog/drawing'
import { figureSize } from '@quietzone/core'
import { sum } from '../piece.ts'
import { rotated } from '../symbols/fit.ts'
import { spaceBetween, type Strip } from './strip.ts'

/** The strips of one page, each with its distance from the top of the text area. */
export type Filled = { strip: Strip; y: number }[]

/** In ems: how far a line reaches above and below its baseline. */
const LINE = { above: 0.95, below: 0.25 }
/** What no page holds whole begins on this one, if this share of it is free. */
const WORTH_BEGINNING = 0.33
const ROUNDING = 1e-6

function extentOf(item: Item): [top: number, bottom: number] {
  const { y } = item
  if (item.kind === 'line') return [y - LINE.above * item.size, y + LINE.below * item.size]
  if (item.kind !== 'symbol') return [y, y + item.height]
  const { barcode, module, bars = barcode.settings.height } = item
  return [y, y + rotated(barcode, figureSize(barcode, module, bars)).height * module]
}

/** The part of a label from `top` to `bottom`: the items that `takes` picks, and some of each box. */
function cut(label: Label, top: number, bottom: number, takes: (end: number) => boolean): Label {
  const items = label.items.flatMap((item): Item[] => {
    const [from, to] = extentOf(item)
    if (item.kind !== 'box') return takes(label.y + to) ? [item] : []
    const [y, end] = [Math.max(from, top - label.y), Math.min(to, bottom - label.y)]
    return end > y ? [{ ...item, y, height: end - y }] : []
  })
  return { ...label, y: label.y - top, items }
}

/**
 * Divides a strip that no page holds. What reaches below `room` goes whole to the second part.
 * Gives nothing if all of it would.
 */
function divide(strip: Strip, free: number): [Strip, Strip] | undefined {
  const room = strip.cuts?.findLast((height) => height > ROUNDING && height <= free) ?? free
  const isAbove = (end: number): boolean => end <= room + ROUNDING
  let [start, hasFirst] = [room, false]
  for (const label of strip.labels) {
    for (const item of label.items.filter(({ kind }) => kind !== 'box')) {
      const [top, bottom] = extentOf(item)
      if (isAbove(label.y + bottom)) hasFirst = true
      else start = Math.min(start, label.y + top)
    }
  }
  if (!hasFirst && start <= ROUNDING) return undefined
  const upper = strip.labels.map((label) => cut(label, 0, room, isAbove))
  const lower = strip.labels.map((label) => cut(label, start, Infinity, (end) => !isAbove(end)))
  const { head, below, keepsWithNext } = strip
  const cuts = strip.cuts?.map((height) => height - start)
  return [
    { ...strip, height: room, labels: upper },
    { height: strip.height - start, labels: lower, cuts, head, below, keepsWithNext },
  ]
}

/** For each strip, its height with those that it keeps with. */
function keptHeights(strips: readonly Strip[]): number[] {
  const heights = strips.map(({ height }) => height)
  for (let index = strips.length - 2; index >= 0; index--) {
    const [strip, next] = [strips[index]!, strips[index + 1]!]
    if (strip.keepsWithNext) heights[index]! += spaceBetween(strip, next) + heights[index + 1]!
  }
  return heights
}

class PageFiller {
  readonly pages: Filled[] = [[]]
  readonly #height: number
  /** Whether the page holds more than a repeated head. */
  #isBegun = false

  constructor(height: number) {
    this.#height = height
  }

  /** Begins a page, unless this one holds the strip and the `kept` mm that begin with it. */
  makeRoom(strip: Strip, kept: number): void {
    const room = this.#height - this.#topOf(strip)
    if (!this.#isBegun || kept <= room + ROUNDING) return
    const fitsAPage = kept + (strip.head?.height ?? 0) <= this.#height
    if (fitsAPage || room < this.#height * WORTH_BEGINNING) this.#turn(strip)
  }

  add(whole: Strip): void {
    for (let strip = whole; ; this.#turn(strip)) {
      const room = this.#height - this.#topOf(strip)
      if (strip.height <= room + ROUNDING) return this.#put(strip)
      const parts = this.#canMove(strip) ? undefined : divide(strip, room)
      if (parts) {
        this.#put(parts[0])
        strip = parts[1]
      } else if (!this.#isBegun) {
        // One item is as high as the page, so it takes the place of the head.
        this.pages.at(-1)!.length = 0
        return this.#put(strip)
      }
    }
  }

  /** Whether it would be whole on the next page, and leave no heading behind. */
  #canMove({ height, head }: Strip): boolean {
    const last = this.pages.at(-1)!.at(-1)?.strip
    const followsHeading = last?.keepsWithNext && !last.head
    return this.#isBegun && !followsHeading && height + (head?.height ?? 0) <= this.#height
  }

  #topOf(strip: Strip): number {
    const last = this.pages.at(-1)!.at(-1)
    return last ? last.y + last.strip.height + spaceBetween(last.strip, strip) : 0
  }

  #put(strip: Strip): void {
    this.pages.at(-1)!.push({ strip, y: this.#topOf(strip) })
    this.#isBegun = true
  }

  #turn({ head }: Strip): void {
    const isUseful = head && head.height < this.#height * WORTH_BEGINNING
    this.pages.push(isUseful ? [{ strip: head, y: 0 }] : [])
    this.#isBegun = false
  }
}

/** A strip stays as close as it is to what keeps with it. */
function spread(page: Filled, height: number): void {
  const wishes = page.map(({ strip }, index) =>
    index === 0 || page[index - 1]!.strip.keepsWithNext ? 0 : (strip.stretch ?? 0),
  )
  if (sum(wishes) === 0) return
  const { strip, y } = page.at(-1)!
  const share = Math.min(1, Math.max(0, height - y - strip.height) / sum(wishes))
  let added = 0
  for (const [index, entry] of page.entries()) entry.y += added += wishes[index]! * share
}

/** `height` is that of the text area. */
export function breakIntoPages(strips: readonly Strip[], height: number): Filled[] {
  const filler = new PageFiller(height)
  const kept = keptHeights(strips)
  for (const [index, strip] of strips.entries()) {
    if (!strips[index - 1]?.keepsWithNext) filler.makeRoom(strip, kept[index]!)
    filler.add(strip)
  }
  const pages = filler.pages.filter((page) => page.length > 0)
  for (const page of pages.slice(0, -1)) spread(page, height)
  return pages
}
