// Ties what is painted on one page, and its links, to the elements of the structure tree.
import type { Link, Tag } from '../../drawing.ts'
import { apply, type Matrix } from '../../geometry.ts'
import type { Tagger } from '../../paint/tagger.ts'
import { isRightToLeft } from '../../text/direction.ts'
import type { GlyphRun } from '../../text/face.ts'
import { POINTS_PER_MM, type PageStream } from '../content.ts'
import type { PdfFile } from '../file.ts'
import { reference, textString } from '../values.ts'
import type { PageEntry } from '../navigation.ts'
import type { ElementRole, StructureElement } from './element.ts'
import type { StructureTree } from './tree.ts'

/** These only group other elements, so text that is tagged as one gets an element inside it. */
const FOR_TEXT: Partial<Record<ElementRole, ElementRole>> = {
  Div: 'P',
  Sect: 'P',
  TOCI: 'Reference',
}
/** In ems: a height above the baseline that a link on the text is sure to cover. */
const MIDDLE_OF_TEXT = 0.3

function textOf({ glyphs }: GlyphRun): string {
  const texts = glyphs.map(({ text }) => text)
  return (isRightToLeft(texts.join('')) ? texts.reverse() : texts).join('')
}

export class PageTagger implements Tagger {
  readonly #tree: StructureTree
  readonly #content: PageStream
  readonly #page: PageEntry
  readonly #reference: string
  readonly #links: readonly Link[]
  /** The element of each link that covers something, and the words for what it covers. */
  readonly #linked = new Map<Link, { element: StructureElement; words: string[] }>()
  /** The element of each piece of marked content, by its number. */
  readonly #owners: string[] = []
  #element: StructureElement | undefined

  constructor(tree: StructureTree, content: PageStream, page: PageEntry, links: readonly Link[]) {
    this.#tree = tree
    this.#content = content
    this.#page = page
    this.#reference = reference(page.id)
    this.#links = links
  }

  item(own?: Tag, label?: Tag): void {
    this.#element = this.#tree.elementOf(own, label)
    if (!this.#element) this.#content.markArtifact()
  }

  text(run: GlyphRun, matrix: Matrix): void {
    let element = this.#element
    if (!element) return
    if (element.role === 'Lbl' && /^\d/.test(textOf(run))) {
      const list = element.parent?.parent
      if (list?.role === 'L') list.entries = '/A<</O/List/ListNumbering/Decimal>>'
    }
    const inner = FOR_TEXT[element.role]
    if (inner) element = element.lastAdded(inner) ?? this.#tree.add(inner, element)
    const link = this.#linkAt(matrix, run.width / 2, MIDDLE_OF_TEXT)
    this.#mark(link ? this.#inLink(element, link, textOf(run)) : element)
  }

  figure(name: string, box: Matrix): void {
    if (!this.#element) return
    const link = this.#linkAt(box, 0.5, 0.5)
    const parent = link ? this.#inLink(this.#element, link, name) : this.#element
    const figure = this.#tree.add('Figure', parent)
    figure.entries = `/Alt${textString(name)}/A<</O/Layout/BBox[${this.#boundsOf(box)}]>>`
    this.#mark(figure)
  }

  end(): void {
    this.#content.mark()
  }

  /** Gives the entries that the link's annotation needs, which is the object `id`. */
  annotate(link: Link, id: number): string {
    const { to } = link
    const { element = this.#tree.add('Link', this.#tree.document), words = [] } =
      this.#linked.get(link) ?? {}
    element.pending.push(`<</Type/OBJR/Pg ${this.#reference}/Obj ${reference(id)}>>`)
    const name =
      words.join(' ').replace(/\s+/g, ' ').trim() ||
      (typeof to === 'string' ? to : String(to.page + 1))
    return `/Contents${textString(name)}/StructParent ${this.#tree.addParent(element.id)}`
  }

  /** Gives the entries that the page needs. */
  finish(pdf: PdfFile): string {
    const key = this.#tree.addParent(pdf.pack(`[${this.#owners.join(' ')}]`))
    this.#tree.endPage()
    return `/StructParents ${key}/Tabs/S`
  }

  #mark(element: StructureElement): void {
    if (this.#content.marked === element) return
    const mark = this.#owners.push(element.reference) - 1
    element.addContent(mark, this.#reference)
    this.#content.mark(element, `/${element.role}<</MCID ${mark}>>BDC\n`)
  }

  #linkAt(matrix: Matrix, across: number, up: number): Link | undefined {
    if (this.#links.length === 0) return undefined
    const [x, y] = apply(matrix, across, up)
    return this.#links.find(
      (link) => x >= link.x && x <= link.x + link.width && y >= link.y && y <= link.y + link.height,
    )
  }

  /** A link that is broken over lines has an annotation for each, and is one element. */
  #inLink(parent: StructureElement, link: Link, words: string): StructureElement {
    let linked = this.#linked.get(link)
    if (!linked) {
      const last = parent.lastAdded('Link')
      const element = last?.to === link.to ? last : this.#tree.add('Link', parent)
      element.to = link.to
      this.#linked.set(link, (linked = { element, words: [] }))
    }
    linked.words.push(words)
    return linked.element
  }

  /** In whole points, from the foot of the page. */
  #boundsOf(box: Matrix): string {
    const x = box[4] * POINTS_PER_MM
    const y = this.#page.height - box[5] * POINTS_PER_MM
    const toX = x + (box[0] + box[2]) * POINTS_PER_MM
    const toY = y - (box[1] + box[3]) * POINTS_PER_MM
    const { floor, ceil, min, max } = Math
    return `${floor(min(x, toX))} ${floor(min(y, toY))} ${ceil(max(x, toX))} ${ceil(max(y, toY))}`
  }
}
