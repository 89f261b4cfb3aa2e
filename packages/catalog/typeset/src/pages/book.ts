// Chapters as one drawing: their pages, with numbers, contents, bookmarks and links that are true.
import { unescape } from 'node:querystring'
import {
  Fonts,
  type Bookmark,
  type Drawing,
  type ItemGroup,
  type Label,
  type Link,
  type Page,
  type Size,
  type Spot,
} from '@quietzone/catalog/drawing'
import { GREY, MARGIN, TEXT, textArea } from '../measures.ts'
import { indexStrips, pageId } from './alphabetical-index.ts'
import { breakIntoPages, type Filled } from './breaks.ts'
import { backCoverPage, coverPage } from './cover.ts'
import { groupNames } from './group-names.ts'
import { endingAt, leftMargin, pageFoot, pageHead, trimInset, withCropMarks } from './margins.ts'
import { boundsOf, placed, type Chapter, type Section, type Strip } from './strip.ts'
import type { BookStyle } from './style.ts'
import type { Typesetter } from './typesetter.ts'

export interface Book extends BookStyle {
  title: string
  description?: string | undefined
  lang?: string | undefined
  /** The paper of the index and of blank pages. */
  paper: Size
  /** It sets the covers and the index, and without it there are none. */
  setter?: Typesetter | undefined
  chapters: readonly Chapter[]
}

/** A page whose strips are chosen, but that cannot yet name other pages. */
interface Draft {
  filled: Filled
  paper: Size
  chapter: Chapter
  /** The names of its groups. */
  groups: string
}

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i
/** A link with any other scheme could start a program. */
const SAFE_SCHEME = /^(https?|mailto|tel|sms|ftp):/i
/** In mm. A PDF viewer that jumps to a strip shows this much above it. */
const LEAD_IN = 4
/** A folded sheet has this many. */
const PAGES_OF_SHEET = 4

function isSamePaper(one: Size, other: Size): boolean {
  return one.width === other.width && one.height === other.height
}

/** How many mm the strips take of their last page. */
function usedBy({ paper, strips }: Omit<Section, 'fonts'>): number {
  if (strips.at(-1)?.endsPage) return 0
  const last = breakIntoPages(strips, textArea(paper).height).at(-1)?.at(-1)
  return last ? last.y + last.strip.height + (last.strip.below ?? 0) : 0
}

class Binder {
  readonly pages: (Page | Draft)[] = []
  readonly bookmarks: Bookmark[] = []
  readonly #book: Book
  readonly #fonts: Fonts
  readonly #inset: number
  /** For the strips that have other fonts than the drawing. */
  readonly #fontsOf = new Map<Strip, Fonts>()
  /** Two chapters may have the same id. */
  readonly #spots = new Map<string, Map<Chapter, Spot>>()
  /** The pages of each term, if a catalog asks for an index. */
  #terms: Map<string, number[]> | undefined

  constructor(book: Book, fonts: Fonts) {
    const { cover, title, description, bleed, setter } = book
    this.#book = book
    this.#fonts = fonts
    this.#inset = bleed === undefined ? 0 : trimInset(bleed)
    if (cover && setter) this.pages.push(this.#trimmed(coverPage(book, setter, title, description)))
  }

  add(chapter: Chapter): void {
    const first = this.pages.length
    let open: Omit<Section, 'fonts'> | undefined
    let isInGroup = false
    const close = (): void => {
      if (open) this.#addDrafts(open, chapter)
      open = undefined
    }
    for (const part of chapter.parts) {
      if ('sheets' in part || (open && !isSamePaper(open.paper, part.paper))) close()
      if ('sheets' in part) this.#addSheets(part.sheets)
      else {
        open ??= { paper: part.paper, strips: [] }
        const strips = part.stripsAfter?.(usedBy(open)) ?? part.strips
        const opening = strips.find(({ endsPage }) => !endsPage)
        for (let strip of strips) {
          if (strip === opening && (isInGroup || part.ids)) {
            // An empty group ends that of the catalog before.
            const ids = [...(strip.ids ?? []), ...(part.ids ?? [])]
            strip = { ...strip, ids, group: strip.group ?? [] }
          }
          if (strip.group) isInGroup = strip.group.length > 0
          open.strips.push(strip)
          if (part.fonts !== this.#fonts)
            for (const one of [strip, strip.head ?? strip]) this.#fontsOf.set(one, part.fonts)
        }
      }
    }
    close()
    if (chapter.id && this.pages.length > first)
      this.#note(chapter.id, chapter, { page: first, y: 0 })
  }

  /** Adds the index, a booklet's blank pages and the back cover. */
  end(): void {
    const book = this.#book
    const { setter, paper } = book
    if (this.#terms && setter) {
      // A lone heading of the first level is the document's title.
      const level = this.bookmarks.filter((one) => one.level === 1).length > 1 ? 1 : 2
      const strips = indexStrips(this.#terms, level, setter)
      const index = { parts: [{ paper, fonts: setter.fonts, strips }] }
      for (const page of this.pages.keys()) this.#note(pageId(page), index, { page, y: 0 })
      this.add(index)
    }
    const back = book.backCover && setter ? [backCoverPage(book, setter, book.title)] : []
    const count = (): number => this.pages.length + back.length
    while (count() === 0 || (book.booklet && count() % PAGES_OF_SHEET > 0))
      this.pages.push(this.#trimmed({ ...paper, labels: [] }))
    this.pages.push(...back.map((page) => this.#trimmed(page)))
  }

  finish(draft: Draft, index: number): Page {
    const blank = this.#trimmed({ ...draft.paper, labels: [] })
    return onRead(blank, () => this.#trimmed(this.#fill(draft, index)))
  }

  #fill(draft: Draft, index: number): Page {
    const { filled, paper, chapter } = draft
    const [book, fonts] = [this.#book, this.#fonts]
    const left = leftMargin(book, index)
    const [groups, links]: [ItemGroup[], Link[]] = [[], []]
    for (const { strip, source = strip, y, isRepeat } of filled) {
      const top = MARGIN.top + y
      const own = this.#fontsOf.get(source)
      for (const group of strip.groups) {
        groups.push({
          x: group.x + left,
          y: group.y + top,
          width: group.width,
          height: group.height,
          clips: group.clips,
          // A screen reader has read a table's head already.
          items: isRepeat ? group.items.map((item) => ({ ...item, tag: undefined })) : group.items,
          tag: isRepeat ? undefined : group.tag,
          fonts: own,
        })
        if (!isRepeat) this.#addLinks(groups.at(-1)!, chapter, links)
      }
      for (const { id, baseline, tag, ...area } of strip.entries ?? []) {
        const to = this.#spotOf(id, chapter)
        if (!to) continue
        const span = { text: String(to.page + 1), color: GREY.text }
        const number = endingAt(area.x + area.width, baseline, TEXT.body, span, fonts)
        groups.push(placed([number], left, top, tag))
        links.push({ ...area, x: area.x + left, y: area.y + top, to })
      }
    }
    const margins = {
      paper,
      isMirrored: left < MARGIN.side,
      groups: draft.groups,
      number: `${index + 1} / ${this.pages.length}`,
      accent: book.setter?.accent,
    }
    const [head, foot] = [pageHead(book, margins, fonts), pageFoot(book, margins, fonts)]
    return { ...paper, labels: [placed(head, left), ...groups, placed(foot, left)], links }
  }

  #trimmed(page: Page): Page {
    const { bleed } = this.#book
    return bleed === undefined ? page : withCropMarks(page, bleed)
  }

  #addSheets({ pages, fonts, dpi }: Drawing): void {
    for (const page of pages) {
      const labels = page.labels.map((label): Label => ({ ...label, fonts, tag: { role: 'Div' } }))
      this.pages.push({ ...page, labels, dpi })
    }
  }

  #addDrafts({ paper, strips }: Omit<Section, 'fonts'>, chapter: Chapter): void {
    const pages = breakIntoPages(strips, textArea(paper).height)
    const names = groupNames(pages)
    for (const [at, filled] of pages.entries()) {
      const page = this.pages.push({ filled, paper, chapter, groups: names[at]! }) - 1
      for (const { strip, y, isRepeat } of filled) {
        if (isRepeat) continue
        if (strip.terms) this.#noteTerms(strip.terms, page)
        const spot = { page, y: this.#inset + MARGIN.top + y - LEAD_IN }
        if (strip.bookmark) this.bookmarks.push({ ...strip.bookmark, ...spot })
        for (const id of strip.ids ?? []) this.#note(id, chapter, spot)
      }
    }
  }

  #noteTerms(terms: readonly string[], page: number): void {
    this.#terms ??= new Map()
    for (const given of terms) {
      const term = given.normalize().replace(/\s+/g, ' ').trim()
      const pages = this.#terms.get(term)
      if (!pages && term) this.#terms.set(term, [page])
      else if (pages && pages.at(-1) !== page) pages.push(page)
    }
  }

  #note(id: string, chapter: Chapter, spot: Spot): void {
    const spots = this.#spots.get(id) ?? new Map<Chapter, Spot>()
    if (!spots.has(chapter)) this.#spots.set(id, spots.set(chapter, spot))
  }

  #spotOf(id: string, chapter: Chapter | undefined): Spot | undefined {
    const spots = this.#spots.get(id) ?? this.#spots.get(unescape(id))
    return (chapter && spots?.get(chapter)) ?? spots?.values().next().value
  }

  /** `#chapter#id` is a place in another chapter. */
  #target(link: string, chapter: Chapter): Link['to'] | undefined {
    const given = link.replace(/^\/\//, 'https://')
    const isRelative = !HAS_SCHEME.test(given) && !given.startsWith('#')
    const address = isRelative ? chapter.resolve?.(given) : given
    if (!address?.startsWith('#')) return address && SAFE_SCHEME.test(address) ? address : undefined
    const [, first = '', second] = address.split('#')
    if (second === undefined) return this.#spotOf(first, chapter)
    const other = this.#book.chapters.find(({ id }) => id === first)
    return this.#spotOf(second, other) ?? this.#spotOf(first, other)
  }

  #addLinks(group: ItemGroup, chapter: Chapter, links: Link[]): void {
    const { x, y, items, fonts = this.#fonts } = group
    for (const item of items) {
      if ((item.kind === 'picture' || item.kind === 'symbol') && item.link) {
        const to = this.#target(item.link, chapter)
        if (to) links.push({ ...boundsOf(item), x: x + item.x, y: y + item.y, to })
      }
      if (item.kind !== 'line' || !item.spans.some(({ link }) => link)) continue
      const { size } = item
      const { y: top, height } = boundsOf(item)
      for (const run of fonts.set(item.spans, item.rtl)) {
        const to = run.span.link && this.#target(run.span.link, chapter)
        const corner = { x: x + item.x + run.x * size, y: y + top }
        if (to) links.push({ ...corner, width: run.width * size, height, to })
        else if (run.span.link) run.span.underlined = false
      }
    }
  }
}

/** Its content is made when it is read, so that a long catalog never has that of all pages at once. */
function onRead(blank: Page, make: () => Page): Page {
  let made: Page | undefined
  return {
    ...blank,
    get labels() {
      const { labels } = made ?? make()
      made = undefined
      return labels
    },
    get links() {
      return (made ??= make()).links
    },
  }
}

export function bindBook(book: Book): Drawing {
  const { title, description, lang = 'en', chapters } = book
  const [first] = chapters.flatMap(({ parts }) =>
    parts.flatMap((part) => ('fonts' in part ? part : [])),
  )
  const fonts = first?.fonts ?? new Fonts()
  const binder = new Binder(book, fonts)
  for (const chapter of chapters) binder.add(chapter)
  binder.end()
  const pages = binder.pages.map((page, index) =>
    'filled' in page ? binder.finish(page, index) : page,
  )
  return { pages, fonts, title, description, lang, bookmarks: binder.bookmarks, tagged: true }
}
