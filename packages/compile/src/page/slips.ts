import { onDemand } from '@quietzone/core/assets'
import { fillText, PLACEHOLDER, type PageLookup } from '@quietzone/core/markup'

/** A message for each page value that would send the address around it elsewhere. */
export function addressSlips(typed: unknown, page: PageLookup): string[] {
  if (typeof typed !== 'string') return []
  return [...typed.matchAll(PLACEHOLDER)].flatMap(({ 1: name, index }) => {
    // Nothing stands before the first, and a format says how the value is meant.
    if (index === 0 || name!.includes(':')) return []
    const start = fillText(typed.slice(0, index), page)
    return (
      onDemand(import('../on-demand.ts')).textInAddress(
        start,
        page(name!),
        `page.${name}`,
        `{page.${name}}`,
      ) ?? []
    )
  })
}
