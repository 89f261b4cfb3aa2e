// Cells with paragraphs and emphasis, as spans.
import { spansOf, type RichSpan, type RichText } from '@quietzone/catalog/data'
import type { Cells, Pattern } from './placeholders.ts'

interface RichCells {
  cells: Cells
  rich?: readonly (RichText | undefined)[] | undefined
}

/** As `fillPattern`, with the cells' emphasis. */
export function fillSpans(pattern: Pattern, { cells, rich }: RichCells): RichSpan[] {
  return pattern.flatMap((piece) => {
    if (typeof piece === 'string') return { text: piece }
    return rich?.[piece] ? spansOf(rich[piece]) : { text: cells[piece]! }
  })
}
