// The dark areas of a symbol as rectangles, in modules.
import { GUARD_DEPTH } from '@quietzone/fonts'
import type { Grid } from '../bridge.ts'
import { addonStart, fullWidth, leftMargin } from '../extent.ts'
import type { Look } from '../looks.ts'
import { moduleAt } from '../modules.ts'
import type { Encoded } from '../symbologies/symbology.ts'
import { DIGITS } from './metrics.ts'
import { isGuard, rowRuns } from './runs.ts'

/** Gathers rectangles as x, y, width, height, …, each bar narrower by `trim` on either side. */
class Rectangles {
  readonly list: number[] = []
  readonly #trim: number

  constructor(trim: number) {
    this.#trim = trim
  }

  addBars(
    runs: ArrayLike<number>,
    left: number,
    top: number,
    height: number,
    guards?: Look['guards'],
  ): void {
    const { list } = this
    const trim = this.#trim
    let at = list.length
    // Room for all at once, since growing by each bar would copy the list five times.
    list.length += 4 * Math.ceil(runs.length / 2)
    for (let index = 0, x = 0; index < runs.length; x += runs[index++]!) {
      if (index % 2 === 1 || runs[index] === 0) continue
      list[at++] = left + x + trim
      list[at++] = top
      list[at++] = runs[index]! - 2 * trim
      list[at++] = guards && isGuard(guards, x) ? height + GUARD_DEPTH : height
    }
    list.length = at
  }

  /** Ink spreads up and down too, so a module of a grid is trimmed wherever it meets a light one. */
  addTrimmedGrid(grid: Grid, margin: number): void {
    const edge = (x: number, y: number): number =>
      x >= 0 && y >= 0 && x < grid.width && y < grid.height && moduleAt(grid, x, y) ? 0 : this.#trim
    for (let y = 0; y < grid.height; y++) {
      for (let x = 0; x < grid.width; x++) {
        if (!moduleAt(grid, x, y)) continue
        const [left, right] = [edge(x - 1, y), edge(x + 1, y)]
        const [top, bottom] = [edge(x, y - 1), edge(x, y + 1)]
        this.list.push(margin + x + left, margin + y + top, 1 - left - right, 1 - top - bottom)
      }
    }
  }

  addBearer(thickness: number, width: number, top: number, height: number): void {
    this.list.push(0, top - thickness, width, thickness)
    this.list.push(0, top + height, width, thickness)
    this.list.push(0, top, thickness, height)
    this.list.push(width - thickness, top, thickness, height)
  }
}

/**
 * As x, y, width, height, x, …. `top` and `height` place the bars of a linear symbol, and `trim`
 * is taken from each edge of a bar.
 */
export function darkAreas(encoded: Encoded, top: number, height: number, trim: number): number[] {
  const { look, pattern, addon, artwork } = encoded
  const { rowHeight = 1, shortBars } = look
  const left = leftMargin(encoded)
  const found = new Rectangles(trim)
  if (artwork) {
    for (const [x, y, across, down] of artwork.bars) {
      found.list.push(left + x + trim, left + y, across - 2 * trim, down)
    }
  } else if (pattern.kind === 'bars') {
    found.addBars(pattern.runs, left, top, height, look.guards)
  } else if (shortBars) {
    found.addBars(rowRuns(pattern, 0), left, top, height)
    found.addBars(rowRuns(pattern, 1), left, top + height * (1 - shortBars), height * shortBars)
  } else if (trim > 0 && rowHeight === 1) {
    found.addTrimmedGrid(pattern, left)
  } else {
    for (let y = 0; y < pattern.height; y++) {
      found.addBars(rowRuns(pattern, y), left, left + y * rowHeight, rowHeight)
    }
  }
  if (addon) {
    const shortened = height + GUARD_DEPTH - DIGITS.room
    found.addBars(addon.runs, left + addonStart(encoded), top + DIGITS.room, shortened)
  }
  if (look.bearer) found.addBearer(look.bearer, fullWidth(encoded), top, height)
  return found.list
}
