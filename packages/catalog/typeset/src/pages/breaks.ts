// Decides where pages end.
import { sum } from '../piece.ts'
import { Divider, ROUNDING } from './divide.ts'
import { spaceBetween, type Strip } from './strip.ts'

/**
 * The strips of one page, each with its distance from the top of the text area. One that was
 * divided or resized has the `source` that it was made of.
 */
export type Filled = { strip: Strip; source?: Strip | undefined; y: number; isRepeat?: boolean }[]

/** A strip that is higher than a page begins on the current one, if this share of that is free. */
const WORTH_BEGINNING = 0.33

/** A page may end with this share of it empty. Past that, photos are resized and variants parted. */
export const MOST_EMPTY = 0.22

/** For each strip, its height with those that it keeps with. `isFirm` leaves out what is loose. */
function keptHeights(strips: readonly Strip[], isFirm: boolean): number[] {
  const heights = strips.map(({ height }) => height)
  for (let index = strips.length - 2; index >= 0; index--) {
    const [strip, next] = [strips[index]!, strips[index + 1]!]
    if (strip.keepsWithNext && !next.endsPage && !(isFirm && strip.isLoose))
      heights[index]! += spaceBetween(strip, next) + heights[index + 1]!
  }
  return heights
}

/** How much lower or higher the strips may be together, if all their photos change alike. */
function leeway(strips: readonly Strip[], side: 'least' | 'most'): number {
  const changes = strips.flatMap(({ resize }) => (resize ? Math.abs(resize[side]) : []))
  return changes.length && changes.length * Math.min(...changes)
}

/** The strip at `index`, and those that it keeps with firmly. */
function firmRun(strips: readonly Strip[], index: number): Strip[] {
  let last = index
  while (strips[last + 1] && strips[last]!.keepsWithNext && !strips[last]!.isLoose) last++
  return strips.slice(index, last + 1)
}

class PageFiller {
  readonly pages: Filled[] = [[]]
  /** The pages that the author ended. */
  readonly ended = new Set<Filled>()
  readonly #area: number
  /** How far this page runs over, which lower photos will make up for. */
  #excess = 0
  /** Whether the page holds more than a repeated head. */
  #isBegun = false

  constructor(height: number) {
    this.#area = height
  }

  get #height(): number {
    return this.#area + this.#excess
  }

  /**
   * Begins a page, unless this one holds the strip and the `kept` mm that begin with it. `firm` are
   * the mm of those that cannot be parted, and `run` gives their strips.
   */
  makeRoom(strip: Strip, kept: number, firm: number, run: () => Strip[]): void {
    const room = this.#height - this.#topOf(strip)
    if (!this.#isBegun || kept <= room + ROUNDING) return
    const onPage = this.pages.at(-1)!.map((one) => one.strip)
    // How many more mm would stay empty than a page may have.
    const beyond = this.#height - endOf(this.pages.at(-1)!) - this.#area * MOST_EMPTY
    const lowerBy = (excess: number): boolean => {
      if (excess > leeway([...onPage, ...run()], 'least')) return false
      this.#excess = Math.max(0, excess)
      return true
    }
    if (beyond > 0 && lowerBy(kept - room)) return
    const fitsAPage = (height: number): boolean => height + (strip.head?.height ?? 0) <= this.#area
    const filled = leeway(onPage, 'most') + sum(stretchesOf(onPage))
    const mayPart = beyond > filled || (beyond > 0 && !fitsAPage(kept))
    if (mayPart && lowerBy(firm - room)) return
    if (fitsAPage(firm) || room < this.#area * WORTH_BEGINNING) this.#turn(strip)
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
      if (part) this.#put({ ...part, ...names }, strip)
      if (part) names = {}
      this.#turn(strip)
    }
    this.#put({ ...divider.rest(), ...names }, strip)
  }

  /** Whether it would be whole on the next page, and leave no heading behind. */
  #canMove({ height, head }: Strip): boolean {
    const last = this.pages.at(-1)!.at(-1)?.strip
    const followsHeading = last?.keepsWithNext && !last.isLoose && !last.head
    return this.#isBegun && !followsHeading && height + (head?.height ?? 0) <= this.#height
  }

  #topOf(strip: Strip): number {
    const last = this.pages.at(-1)!.at(-1)
    return last ? last.y + last.strip.height + spaceBetween(last.strip, strip) : 0
  }

  #put(strip: Strip, source?: Strip): void {
    this.pages.at(-1)!.push({ strip, source, y: this.#topOf(strip) })
    this.#isBegun = true
  }

  #turn({ head }: Pick<Strip, 'head'>): void {
    const isUseful = head && head.height < this.#height * WORTH_BEGINNING
    this.pages.push(isUseful ? [{ strip: head, y: 0, isRepeat: true }] : [])
    this.#isBegun = false
    this.#excess = 0
  }
}

function endOf(page: Filled): number {
  const { strip, y } = page.at(-1)!
  return y + strip.height
}

/** Makes a page that runs over fit, or one that `mayGrow` and is too empty fuller. */
function resizePhotos(page: Filled, height: number, mayGrow: boolean): void {
  const spare = height - endOf(page)
  if (spare > -ROUNDING && !(mayGrow && spare > height * MOST_EMPTY)) return
  const strips = page.map(({ strip }) => strip).filter(({ resize }) => resize)
  const change = Math.min(spare, leeway(strips, 'most')) / strips.length
  let added = 0
  for (const entry of page) {
    entry.y += added
    if (!entry.strip.resize) continue
    entry.source = entry.strip
    entry.strip = { ...entry.strip, ...entry.strip.resize.by(change) }
    added += change
  }
}

/** A strip stays as close as it is to what keeps with it. */
function stretchesOf(strips: readonly Strip[]): number[] {
  return strips.map(({ stretch = 0 }, index) =>
    index === 0 || strips[index - 1]!.keepsWithNext ? 0 : stretch,
  )
}

function spread(page: Filled, height: number): void {
  const wishes = stretchesOf(page.map(({ strip }) => strip))
  if (sum(wishes) === 0) return
  const share = Math.min(1, Math.max(0, height - endOf(page)) / sum(wishes))
  let added = 0
  for (const [index, entry] of page.entries()) entry.y += added += wishes[index]! * share
}

/** `height` is that of the text area. */
export function breakIntoPages(strips: readonly Strip[], height: number): Filled[] {
  const filler = new PageFiller(height)
  const [kept, firm] = [keptHeights(strips, false), keptHeights(strips, true)]
  for (const [index, strip] of strips.entries()) {
    if (strip.endsPage) {
      filler.endPage()
      continue
    }
    const { keepsWithNext, isLoose } = strips[index - 1] ?? {}
    if (!keepsWithNext || isLoose) {
      const wanted = keepsWithNext ? firm : kept
      filler.makeRoom(strip, wanted[index]!, firm[index]!, () => firmRun(strips, index))
    }
    filler.add(strip)
  }
  const pages = filler.pages.filter((page) => page.length > 0)
  for (const page of pages) {
    const isFull = page !== pages.at(-1) && !filler.ended.has(page)
    resizePhotos(page, height, isFull)
    if (isFull) spread(page, height)
  }
  return pages
}
