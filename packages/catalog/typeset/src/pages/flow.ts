// What a document's parts ask of their neighbours: space, a common bar, or the same page.
import { leavesOf, type Block } from '../blocks/blocks.ts'
import { box } from '../piece.ts'
import { placed, spaceBetween, type Section, type Sheets, type Strip } from './strip.ts'

export type Flowing = Strip | Section | Sheets

/** In mm. */
const QUOTE_BAR = 0.7

export const isStrip = (part: Flowing | undefined): part is Strip =>
  part !== undefined && 'height' in part
export const hasRole = (block: Block, roles: RegExp): boolean =>
  block.kind === 'box' && roles.test(block.role)

/** Whether a page must not end between two blocks, since the first only leads to the second. */
export function leadsIn(lead: Block, next: Block): boolean {
  const last = leavesOf(lead).at(-1)
  if (last?.kind !== 'text' || hasRole(lead, /table|code/)) return false
  if (hasRole(lead, /term/)) return true
  if (hasRole(next, /heading|item/)) return false
  const endsInColon = /[:：]\s*$/.test(String(last.runs.at(-1)?.pattern.at(-1)))
  // At the head of the next page, a barcode would seem to belong to whatever follows it.
  const hasBarcode =
    !hasRole(next, /table|list/) && leavesOf(next).some(({ kind }) => kind === 'symbols')
  return endsInColon || hasBarcode
}

export function spaced(parts: Flowing[], space: number): Flowing[] {
  const [first, last] = [parts[0], parts.at(-1)]
  if (isStrip(first)) first.above = Math.max(first.above ?? 0, space)
  if (isStrip(last)) last.below = Math.max(last.below ?? 0, space)
  return parts
}

/** With a bar at their left, as a quote has. */
export function barred(parts: Flowing[], color: string): Flowing[] {
  for (const [index, strip] of parts.entries()) {
    const next = parts[index + 1]
    if (!isStrip(strip)) continue
    const height = strip.height + (isStrip(next) ? spaceBetween(strip, next) : 0)
    strip.groups.push(placed([box(0, 0, QUOTE_BAR, height, color)]))
  }
  return parts
}
