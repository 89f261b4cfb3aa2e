// Chapters as one drawing: their pages, with numbers, contents, bookmarks and links that are true.
import {
  Fonts,
  type Bookmark,
  type Drawing,
  type ItemGroup,
  type Link,
  type Page,
  type Size,
  type Spot,
} from '@quietzone/catalog/drawing'
import { breakIntoPages, type Filled } from './breaks.ts'
import { coverPage, type Cover } from './cover.ts'
import { GREY, MARGIN, TEXT, textArea } from '../measures.ts'
import { endingAt, pageNumber, runningTitle, trimInset, withCropMarks } from './margins.ts'
import { boundsOf, placed, type Chapter, type Section, type Strip } from './strip.ts'

/** What a catalog's options say of the whole PDF that it stands in. */
export interface BookStyle {
  runningTitle?: string | undefined
  cover?: Cover | undefined
  bleed?: number | undefined
}

export interface Book extends BookStyle {
  title: string
  description?: string | undefined
  lang?: string | undefined
  /** That of the one blank page, if there is no content. */
  paper: Size
  chapters: readonly Chapter[]
}

/** A page whose strips are chosen, but that cannot yet name other pages. */
interface Draft {
  filled: Filled
  paper: Size
  chapter: Chapter
}

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i
/** A reader could run any other. */
const SAFE_SCHEME = /^(https?|mailto|tel|sms|ftp):/i
/** In mm. A reader that jumps to a strip shows this much above it. */
const LEAD_IN = 4

function isSamePaper(one: Size, other: Size): boolean {
  return one.width === other.width && one.height === other.height
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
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

  constructor(book: Book, fonts: Fonts) {
    const { cover, title, description, bleed } = book
    this.#book = book
    this.#fonts = fonts
    this.#inset = bleed === undefined ? 0 : trimInset(bleed)
    if (cover) this.pages.push(this.#trimmed(coverPage(cover, title, description, bleed)))
  }

  add(chapter: Chapter): void {
    const first = this.pages.length
    let open: Omit<Section, 'fonts'> | undefined
    const close = (): void => {
      if (open) this.#addDrafts(open, chapter)
      open = undefined
    }
    for (const part of chapter.parts) {
      if ('sheets' in part || (open && !isSamePaper(open.paper, part.paper))) close()
      if ('sheets' in part) this.#addSheets(part.sheets)
      else {
        open ??= { paper: part.paper, strips: [] }
        for (const strip of part.strips) {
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

  finish(draft: Draft, index: number): Page {
    const blank = this.#trimmed({ ...draft.paper, labels: [] })
    return onRead(blank, () => this.#trimmed(this.#fill(draft, index)))
  }

  #fill(draft: Draft, index: number): Page {
    const { filled, paper, chapter } = draft
    const fonts = this.#fonts
    const [groups, links]: [ItemGroup[], Link[]] = [[], []]
    for (const { strip, y, isRepeat } of filled) {
      const top = MARGIN.top + y
      const own = this.#fontsOf.get(strip)
      for (const group of strip.groups) {
        groups.push({
          x: group.x + MARGIN.side,
          y: group.y + top,
          width: 0,
          height: 0,
          // A screen reader has read a table's head already.
          items: isRepeat ? group.items.map((item) => ({ ...item, tag: undefined })) : group.items,
          tag: isRepeat ? undefined : group.tag,
          fonts: own,
        })
        if (!isRepeat) this.#addLinks(groups.at(-1)!, chapter, links)
      }
      for (const { id, baseline, tag, ...area } of strip.entries ?? []) {
        const to = this.#spotOf(id, chapter)!
        const span = { text: String(to.page + 1), color: GREY.text }
        const number = endingAt(area.x + area.width, baseline, TEXT.body, span, fonts)
        groups.push(placed([number], MARGIN.side, top, tag))
        links.push({ ...area, x: area.x + MARGIN.side, y: area.y + top, to })
      }
    }
    const title = runningTitle(this.#book.runningTitle ?? '', paper, fonts)
    const number = pageNumber(`${index + 1} / ${this.pages.length}`, paper, fonts)
    return { ...paper, labels: [placed(title), ...groups, placed([number])], links }
  }

  #trimmed(page: Page): Page {
    const { bleed } = this.#book
    return bleed === undefined ? page : withCropMarks(page, bleed)
  }

  #addSheets({ pages, fonts, dpi }: Drawing): void {
    for (const page of pages) {
      const groups = page.labels.map((group) => ({
        ...group,
        fonts,
        tag: { role: 'Div' } as const,
      }))
      this.pages.push({ ...page, labels: groups, dpi })
    }
  }

  #addDrafts({ paper, strips }: Omit<Section, 'fonts'>, chapter: Chapter): void {
    for (const filled of breakIntoPages(strips, textArea(paper).height)) {
      const page = this.pages.push({ filled, paper, chapter }) - 1
      for (const { strip, y } of filled) {
        const spot = { page, y: this.#inset + MARGIN.top + y - LEAD_IN }
        if (strip.bookmark) this.bookmarks.push({ ...strip.bookmark, ...spot })
        for (const id of strip.ids ?? []) this.#note(id, chapter, spot)
      }
    }
  }

  #note(id: string, chapter: Chapter, spot: Spot): void {
    const spots = this.#spots.get(id) ?? new Map<Chapter, Spot>()
    if (!spots.has(chapter)) this.#spots.set(id, spots.set(chapter, spot))
  }

  #spotOf(id: string, chapter: Chapter | undefined): Spot | undefined {
    const spots = this.#spots.get(id) ?? this.#spots.get(decoded(id))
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

  #addLinks(
    { x, y, items, fonts = this.#fonts }: ItemGroup,
    chapter: Chapter,
    links: Link[],
  ): void {
    for (const item of items) {
      if ((item.kind !== 'picture' && item.kind !== 'symbol') || !item.link) continue
      const to = this.#target(item.link, chapter)
      if (to) links.push({ ...boundsOf(item), x: x + item.x, y: y + item.y, to })
    }
    for (const line of items) {
      if (line.kind !== 'line' || !line.spans.some(({ link }) => link)) continue
      const { size } = line
      const { y: top, height } = boundsOf(line)
      for (const run of fonts.set(line.spans, line.rtl)) {
        const to = run.span.link && this.#target(run.span.link, chapter)
        const corner = { x: x + line.x + run.x * size, y: y + top }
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
  const { title, description, lang = 'en', chapters, paper } = book
  const [first] = chapters.flatMap(({ parts }) =>
    parts.flatMap((part) => ('fonts' in part ? part : [])),
  )
  const fonts = first?.fonts ?? new Fonts()
  const binder = new Binder(book, fonts)
  for (const chapter of chapters) binder.add(chapter)
  const pages = binder.pages.map((page, index) =>
    'filled' in page ? binder.finish(page, index) : page,
  )
  if (pages.length === 0) pages.push({ ...paper, labels: [] })
  return { pages, fonts, title, description, lang, bookmarks: binder.bookmarks, tagged: true }
}
