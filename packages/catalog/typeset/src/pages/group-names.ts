// Which groups of a catalog a page shows, for its running head.
import type { Filled } from './breaks.ts'

type Group = readonly string[]

/** Of more groups than these on one page, the first and the last are named. */
const MOST_NAMED = 4

function listed(names: (string | undefined)[]): string {
  const all = [...new Set(names)].filter(Boolean)
  return all.length > MOST_NAMED ? `${all[0]} – ${all.at(-1)}` : all.join(' · ')
}

/** For each page. One that shows a single group of the first level also names those inside it. */
export function groupNames(pages: readonly Filled[]): string[] {
  let current: Group = []
  return pages.map((page) => {
    const shown = new Set<Group>()
    for (const { strip, isRepeat } of page) {
      if (!isRepeat) shown.add((current = strip.group ?? current))
    }
    const groups = [...shown].filter((group) => group.length > 0)
    const outer = listed(groups.map(([name]) => name))
    const inner = outer === groups[0]?.[0] ? listed(groups.map(([, name]) => name)) : ''
    return inner ? `${outer} › ${inner}` : outer
  })
}
