// Chooses one height for a run's photos, by trying where the pages would end.
import { breakIntoPages, MOST_EMPTY, sum, type Strip } from '@quietzone/catalog/typeset'

/** In mm. */
export interface PhotoHeights {
  natural: number
  least: number
  most: number
  /** Whether the photos fill their box at the natural height, and at no other. */
  isExact: boolean
}

/** In mm, between the heights that are tried. */
const STEP = 1
/** This many strips tell how a long catalog's pages end. */
export const SAMPLE = 240
/**
 * Against the mean square of pages' empty shares: a page that is too empty, a changed shape,
 * and photos that no longer fill their box.
 */
const COST = { hole: 0.1, shape: 0.12, inexact: 0.015 }

/** `stripsAt` gives strips that do not resize. A page that is ended may be empty. */
export function bestHeight(
  { natural, least, most, isExact }: PhotoHeights,
  page: number,
  stripsAt: (height: number) => Strip[],
): number {
  const costOf = (height: number): number => {
    const strips = stripsAt(height)
    const ends = new Set(strips.filter((_, index) => strips[index + 1]?.endsPage))
    const costs = breakIntoPages(strips, page)
      .slice(0, -1)
      .map((filled) => filled.at(-1)!)
      .filter(({ strip }) => !ends.has(strip))
      .map(({ strip, y }) => 1 - (y + strip.height) / page)
      .map((empty) => empty ** 2 + (empty > MOST_EMPTY ? COST.hole : 0))
    const mean = sum(costs) / (costs.length || 1)
    const inexact = isExact && height !== natural ? COST.inexact : 0
    return mean + inexact + COST.shape * Math.log(height / natural) ** 2
  }
  let best = { height: natural, cost: costOf(natural) }
  for (let height = least; height <= most; height += STEP) {
    const cost = costOf(height)
    if (cost < best.cost) best = { height, cost }
  }
  return best.height
}
