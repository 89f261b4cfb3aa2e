import type { Compilation } from '@quietzone/compile'
import { START, type Point } from '@quietzone/core/markup'
import type { ElementContent } from 'hast'
import type { Edits, Node } from './nodes.ts'

/** What a walk over a tree needs to know at each node. */
export interface Scope {
  compilation: Compilation<ElementContent>
  edits: Edits
  /** The text that the nodes' offsets count in, and the place in the document where it begins. */
  source: string
  origin: Point
  /** Whether the nodes are phrasing content. */
  inline: boolean
  inTable: boolean
  quoteDepth: number
}

export function placeOf(node: Node, { origin }: Scope): Point {
  const { line, column } = node.position?.start ?? START
  return { line: origin.line + line - 1, column: origin.column + column - 1 }
}

/** Undoes what a table or a quote made the author add to text. */
function unnest(text: string, { inTable, quoteDepth }: Scope): string {
  if (inTable) return text.replaceAll('\\|', '|')
  if (quoteDepth === 0) return text
  return text.replace(new RegExp(String.raw`(?<=[\r\n])(?:[ \t]*> ?){1,${quoteDepth}}`, 'g'), '')
}

/** The text as typed, before Markdown took its stars for emphasis or smartened its quotes. */
export function sourceBetween(
  from: number | undefined,
  to: number | undefined,
  scope: Scope,
): string | undefined {
  if (from === undefined || to === undefined || to > scope.source.length) return undefined
  return unnest(scope.source.slice(from, to), scope)
}

export const NO_SOURCE_FAULT: string =
  'This host does not pass on the text between two tags as it was typed. Use value="…".'
