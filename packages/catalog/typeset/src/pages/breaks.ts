// Decides where pages end.
import { sum } from '../piece.ts'
import { Divider, ROUNDING } from './divide.ts'
import { spaceBetween, type Strip } from './strip.ts'

/** The strips of one page, each with its distance from the top of the text area. */
export type Filled = { strip: Strip; y: number; isRepeat?: boolean }[]

/** What no page holds whole begins on this one, if this share of it is free. */
const WORTH_BEGINNING = 0.33

/** For each strip, its height with those that it keeps with. */
function keptHeights(strips: readonly Strip[]): number[] {
  const heights = strips.map(({ height }) => height)
  for (let index = strips.length - 2; index >= 0; index--) {
    const [strip, next] = [strips[index]!, strips[index + 1]!]
    if (strip.keepsWithNext && !next.endsPage)
      heights[index]! += spaceBetween(strip, next) + heights[index + 1]!
  }
  return heights
}

class PageFiller {
  readonly pages: Filled[] = [[]]
  /** The pages that the author ended. */
  readonly ended = new Set<Filled>()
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

  endPage(): void {
    if (!this.#isBegun) return
    this.ended.add(this.pages.at(-1)!)
    this.#turn({})
  }

  add(strip: Strip): void {
    const fits = (height: number): boolean => height <= this.#height - this.#topOf(strip) + ROUNDING
    if (!fits(strip.height) && this.#canMove(strip)) this.#turn(strip)
    if (fits(strip.height)) return this.#put(strip)
    const divider = new Divider(strip)
    // Links and bookmarks lead to its first part.
    const { ids, bookmark, entries, group, terms } = strip
    let names: Partial<Strip> = { ids, bookmark, entries, group, terms }
    while (!fits(divider.height)) {
      let part = divider.take(Math.max(0, this.#height - this.#topOf(strip)))
      if (!part && !this.#isBegun) {
        // One item is as high as the page, so it takes the place of the head.
        this.pages.at(-1)!.length = 0
        if (fits(divider.height) || divider.isLast) break
        part = divider.force()
      }
      if (part) this.#put({ ...part, ...names })
      if (part) names = {}
      this.#turn(strip)
    }
    this.#put({ ...divider.rest(), ...names })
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

  #turn({ head }: Pick<Strip, 'head'>): void {
    const isUseful = head && head.height < this.#height * WORTH_BEGINNING
    this.pages.push(isUseful ? [{ strip: head, y: 0, isRepeat: true }] : [])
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
    if (strip.endsPage) {
      filler.endPage()
      continue
    }
    if (!strips[index - 1]?.keepsWithNext) filler.makeRoom(strip, kept[index]!)
    filler.add(strip)
  }
  const pages = filler.pages.filter((page) => page.length > 0)
  for (const page of pages.slice(0, -1)) if (!filler.ended.has(page)) spread(page, height)
  return pages
}
