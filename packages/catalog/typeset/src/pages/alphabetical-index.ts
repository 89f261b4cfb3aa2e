// The index at the end of a document: its terms in the order of the alphabet, in columns.
import { wordsFor } from '@quietzone/catalog/data'
import type { Line, Role, Span, Tag } from '@quietzone/catalog/drawing'
import { GREY, HAIRLINE, TEXT } from '../measures.ts'
import { Paragraph } from '../paragraph.ts'
import { box } from '../piece.ts'
import { breakIntoPages, type Filled } from './breaks.ts'
import { joined, moved, placed, type Strip } from './strip.ts'
import { lineStrips, textStrip, titleStrip } from './text.ts'
import type { Typesetter } from './typesetter.ts'

/** In mm: the least width and height of a column, and the space between two. */
const COLUMN = { width: 50, height: 15, gutter: 8 }
/** In mm: the space around an entry, before its numbers, and above a letter. */
const SPACE = { entry: 0.9, numbers: 3, letter: 4.5 }
const LINE = { size: TEXT.compact, leading: 1.25 }
/** Numbers that need more than this share of a column stand under their term. */
const MOST_BESIDE = 0.4
/** An entry of up to this many lines stays in one column. */
const MOST_WHOLE = 4

/** The id of a page, which is counted from 0. No id of an element has a space. */
export function pageId(page: number): string {
  return `page ${page}`
}

/** The index as an entry of the contents. */
export function indexTarget({ locale }: Typesetter): { id: string; title: string } {
  return { id: 'the index', title: wordsFor(locale).index }
}

/** Three or more pages in a row are a range. */
function numberSpans(pages: readonly number[]): Span[] {
  const isInside = (at: number): boolean => pages[at + 1]! - pages[at - 1]! === 2
  return pages.flatMap((page, at) => {
    if (isInside(at)) return []
    const number = { text: String(page + 1), link: `#${pageId(page)}`, color: GREY.text }
    return at === 0 ? number : [{ text: isInside(at - 1) ? '–' : ', ', color: GREY.text }, number]
  })
}

function entryLines(term: string, pages: number[], width: number, setter: Typesetter): Strip[] {
  const style = { ...LINE, tag: { role: 'P' } satisfies Tag }
  const numbers = new Paragraph(numberSpans(pages), setter.fonts)
  const taken = numbers.longestLine * LINE.size + SPACE.numbers
  const isBeside = taken <= width * MOST_BESIDE
  const name = new Paragraph([{ text: term }], setter.fonts)
  const lines = lineStrips(name, isBeside ? width - taken : width, style)
  const ends = lineStrips(numbers, width, { ...style, align: 'right' })
  const last = lines.at(-1)
  if (isBeside && last) {
    const line = last.groups[0]!.items[0] as Line
    const end = line.x + setter.fonts.extent(line.spans).width * line.size + SPACE.numbers / 2
    const length = width - taken + SPACE.numbers / 2 - end
    // A rule leads the eye from the term to its numbers.
    const leader = box(end, line.y - HAIRLINE, length, HAIRLINE, GREY.rule)
    last.groups.push(...ends[0]!.groups, placed(length > SPACE.numbers ? [leader] : []))
  } else lines.push(...ends)
  if (lines.length <= MOST_WHOLE) for (const line of lines.slice(0, -1)) line.keepsWithNext = true
  lines[0]!.above = SPACE.entry
  return lines
}

function letterStrip(letter: string, width: number, level: number, setter: Typesetter): Strip {
  const tag = { role: `H${level}` as Role }
  const style = { size: TEXT.body, leading: 1.5, color: setter.accent, tag }
  const strip = textStrip(setter, { text: letter, bold: true }, width, style)
  strip.groups.push(placed([box(0, strip.height, width, HAIRLINE, GREY.rule)]))
  return { ...strip, above: SPACE.letter, below: 2 * SPACE.entry, keepsWithNext: true }
}

/** The capital that a term is filed under, as Ä is under A in German and not in Swedish. */
function letterOf(term: string, letters: Intl.Collator, locale: string): string | undefined {
  const first = /[\p{L}\p{N}]/u.exec(term)?.[0] ?? ''
  if (!/\p{LC}/u.test(first)) return undefined
  const [capital = ''] = first.toLocaleUpperCase(locale)
  const [plain = ''] = capital.normalize('NFD')
  return letters.compare(plain, capital) === 0 ? plain : capital
}

/** The columns of each page. Those of the last are about equally long. */
function inColumns(lines: Strip[], across: number, first: number, height: number): Filled[][] {
  const pages = [breakIntoPages(lines, first).slice(0, across)]
  const rest = breakIntoPages(lines.slice(pages[0]!.flat().length), height)
  for (let at = 0; at < rest.length; at += across) pages.push(rest.slice(at, at + across))
  const last = pages.at(-1)!.flatMap((column) => column.map(({ strip }) => strip))
  const least = Math.max(COLUMN.height, joined(last).height / across)
  for (let tried = least; tried < (pages.length > 1 ? height : first); tried += LINE.size) {
    const even = breakIntoPages(last, tried)
    if (even.length <= across) return pages.with(-1, even)
  }
  return pages
}

/** `terms` has the pages of each, in order. `level` is that of its heading. */
export function indexStrips(
  terms: ReadonlyMap<string, number[]>,
  level: number,
  setter: Typesetter,
): Strip[] {
  const { area, locale = 'en' } = setter
  const { gutter } = COLUMN
  const across = Math.max(1, Math.floor((area.width + gutter) / (COLUMN.width + gutter)))
  const width = (area.width + gutter) / across - gutter
  const order = new Intl.Collator(locale, { numeric: true })
  const letters = new Intl.Collator(locale, { sensitivity: 'base' })
  const filed = (term: string): string => term.replace(/^[^\p{L}\p{N}]+/u, '')
  const sorted = [...terms.keys()].sort((one, other) => order.compare(filed(one), filed(other)))
  let current = ''
  const lines = sorted.flatMap((term) => {
    const entry = entryLines(term, terms.get(term)!, width, setter)
    const letter = letterOf(term, letters, locale)
    // Czech files "Ch" after H, which begins no second C.
    if (!letter || letters.compare(letter, current) <= 0) return entry
    current = letter
    return [letterStrip(letter, width, level + 1, setter), ...entry]
  })
  const { id, title } = indexTarget(setter)
  const heading = { ...titleStrip(setter, title, level), ids: [id], group: [title] }
  const first = Math.max(COLUMN.height, area.height - heading.height - heading.below!)
  const pages = inColumns(lines, across, first, area.height).map((columns) => ({
    height: Math.max(0, ...columns.flat().map(({ strip, y }) => y + strip.height)),
    groups: columns.flatMap((column, at) =>
      column.flatMap(({ strip, y }) => moved(strip.groups, at * (width + gutter), y)),
    ),
  }))
  return [heading, ...pages]
}
