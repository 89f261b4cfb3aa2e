// Cells with paragraphs and emphasis, as spans and as HTML.
import {
  BULLET,
  spansOf,
  type RichBlock,
  type RichSpan,
  type RichText,
} from '@quietzone/catalog/data'
import { escapeCell } from './escape.ts'
import type { Cells, Pattern } from './placeholders.ts'

export interface RichCells {
  cells: Cells
  /** Those of the cells that have paragraphs or emphasis. */
  rich?: readonly (RichText | undefined)[] | undefined
}

/** As `fillPattern`, with the cells' emphasis. */
export function fillSpans(pattern: Pattern, { cells, rich }: RichCells): RichSpan[] {
  return pattern.flatMap((piece) => {
    if (typeof piece === 'string') return { text: piece }
    return rich?.[piece] ? spansOf(rich[piece]) : { text: cells[piece]! }
  })
}

function spanHtml({ text, bold, italic }: RichSpan): string {
  const escaped = escapeCell(text, '<br>')
  const inner = italic ? `<em>${escaped}</em>` : escaped
  return bold ? `<strong>${inner}</strong>` : inner
}

/** For the middle of a line, where HTML allows no paragraph or list. */
export function inlineHtml(rich: RichText): string {
  return spansOf(rich).map(spanHtml).join('')
}

export function hasBlocks(rich: RichText | undefined): rich is RichText {
  return rich !== undefined && (rich.length > 1 || rich[0]?.marker !== undefined)
}

function listTag({ marker }: RichBlock): string {
  return marker === BULLET ? 'ul' : 'ol'
}

export function blocksHtml(rich: RichText): string {
  /** The lists that are open, each with an open item. */
  const lists: string[] = []
  const closeTo = (depth: number): string =>
    lists
      .splice(depth)
      .map((tag) => `</li></${tag}>`)
      .reverse()
      .join('')
  const pieces = rich.map((block) => {
    const { spans, marker, depth = 1 } = block
    const text = spans.map(spanHtml).join('')
    if (!marker) return `${closeTo(0)}<p>${text}</p>`
    const tag = listTag(block)
    if (lists[depth - 1] === tag && marker !== '1.') return `${closeTo(depth)}</li><li>${text}`
    const closed = closeTo(depth - 1)
    const start = tag === 'ol' && marker !== '1.' ? ` start="${parseInt(marker)}"` : ''
    lists.push(tag)
    return `${closed}<${tag}${start}><li>${text}`
  })
  return pieces.join('') + closeTo(0)
}
