// Chrome's time grows with the square of a document's pages, so a long one is printed in parts.
// Each part is printed a little too long. Its last page is dropped, and the next part begins with
// the block that began that page. So pages break where they would in the whole document.
import type { Remote } from '../tab.ts'
import type { PrintBlock, PartView } from './part-view.ts'
import type { Destination, ParsedPdf } from './parse.ts'

/** The pages of a PDF from `first` up to `end` belong to the document. */
export interface PrintedPart {
  pdf: ParsedPdf
  first: number
  end: number
}

export interface Pagination {
  parts: PrintedPart[]
  /** By name. Pages count from 0, through the whole document. */
  places: Map<string, Destination>
  /** For a document in parts: what stands in the margins of each page, such as its number. */
  margins?: ParsedPdf
}

export interface PartPrinter {
  view: Remote<PartView>
  /** Prints what the view shows. */
  print(): Promise<ParsedPdf>
  /** Takes the number of pages so far, and the share of the document that they hold. */
  onProgress(pages: number, share: number): void
}

/** In elements: some 30 pages of cards. Smaller parts lose more to their dropped pages than they gain. */
const PART_WEIGHT = 4000
/** In points. A block may lie this much below the highest, and still be at the top of its page. */
const TOP_TOLERANCE = 1

function endOfPart(blocks: readonly PrintBlock[], start: number, weight: number): number {
  let end = start
  for (let left = weight; left > 0 && end < blocks.length; end++) left -= blocks[end]!.weight
  return end
}

/** The last of the blocks that stands at the top of a page, with nothing left over above it. */
function findCut(blocks: readonly PrintBlock[], { places }: ParsedPdf): number | undefined {
  const at = blocks.map(({ target }) => places.get(target))
  const tops = new Map<string, number>()
  blocks.forEach(({ page }, index) =>
    tops.set(page, Math.max(tops.get(page) ?? 0, at[index]?.y ?? 0)),
  )
  // Below a table's repeated head, a row is not at the top. But then the row before it fitted.
  const fitted = (index: number): boolean => {
    const { page, y } = at[index]!
    return at.some(
      (other, before) => before < index && other?.page === page && other.y > y + TOP_TOLERANCE,
    )
  }
  for (let index = blocks.length - 1; index > 0; index--) {
    const [here, before] = [at[index], at[index - 1]]
    if (!here || !before || here.page <= before.page || !blocks[index - 1]!.isUnit) continue
    if (here.y >= tops.get(blocks[index]!.page)! - TOP_TOLERANCE || fitted(index - 1)) return index
  }
  return undefined
}

/** The CSS name of each page: that of the last block to begin on it or before it. */
function pageNames(
  blocks: readonly PrintBlock[],
  places: Map<string, Destination>,
  count: number,
): string[] {
  const begun = new Map(blocks.map(({ target, page }) => [places.get(target)?.page, page]))
  let name = 'auto'
  return Array.from({ length: count }, (_, page) => (name = begun.get(page) ?? name))
}

export class Paginator {
  readonly #printer: PartPrinter
  readonly #parts: PrintedPart[] = []
  readonly #places = new Map<string, Destination>()
  /** The parts that hold a list of contents, and how to show each again. */
  readonly #unnumbered = new Map<PrintedPart, () => Promise<unknown>>()
  #pages = 0

  constructor(printer: PartPrinter) {
    this.#printer = printer
  }

  async run(): Promise<Pagination> {
    const { view, print } = this.#printer
    await view.number({})
    const blocks = await view.divide(PART_WEIGHT * 1.5)
    if (blocks.length === 0) await this.#printWhole()
    for (let start = 0; start < blocks.length;) {
      start = await this.#printPart(blocks, start)
      this.#printer.onProgress(this.#pages, start / blocks.length)
    }
    await this.#numberContents()
    const pagination = { parts: this.#parts, places: this.#places }
    if (blocks.length === 0) return pagination
    await view.showMargins(pageNames(blocks, this.#places, this.#pages))
    return { ...pagination, margins: await print() }
  }

  async #printWhole(): Promise<void> {
    const { view, print } = this.#printer
    const hasContents = await view.showWhole()
    const pdf = await print()
    this.#add({ pdf, first: 0, end: pdf.pages.length }, hasContents && view.showWhole)
  }

  /** Gives the block that the next part begins with. */
  async #printPart(blocks: readonly PrintBlock[], start: number): Promise<number> {
    const { view, print } = this.#printer
    // Blank pages take the rules for the first page, and keep left and right pages apart.
    const first = start === 0 ? 0 : 2 - (this.#pages % 2)
    for (let weight = PART_WEIGHT; ; weight *= 4) {
      const end = endOfPart(blocks, start, weight)
      const show = (): Promise<boolean> => view.showBlocks(start, end, first)
      const hasContents = await show()
      const pdf = await print()
      const cut = end === blocks.length ? end - start : findCut(blocks.slice(start, end), pdf)
      if (cut === undefined) continue
      const next = blocks[start + cut]
      const last = next ? pdf.places.get(next.target)!.page : pdf.pages.length
      this.#add({ pdf, first, end: last }, hasContents && show)
      return start + cut
    }
  }

  #add(part: PrintedPart, showAgain: false | (() => Promise<unknown>)): void {
    const { pdf, first, end } = part
    for (const [name, place] of pdf.places) {
      if (place.page < first || place.page >= end || this.#places.has(name)) continue
      this.#places.set(name, { ...place, page: this.#pages + place.page - first })
    }
    this.#parts.push(part)
    this.#pages += end - first
    if (showAgain) this.#unnumbered.set(part, showAgain)
  }

  /** Chrome cannot say on which page a link's target is, so those parts are printed twice. */
  async #numberContents(): Promise<void> {
    if (this.#unnumbered.size === 0) return
    const { view, print } = this.#printer
    const numbers = [...this.#places].map(([name, { page }]) => [name, page + 1])
    await view.number(Object.fromEntries(numbers))
    for (const [part, show] of this.#unnumbered) {
      await show()
      part.pdf = await print()
    }
  }
}
