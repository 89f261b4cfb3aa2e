import type { Grid } from '../bridge.ts'
import type { Look } from '../looks.ts'
import { moduleAt } from '../modules.ts'

/** One row of a grid as widths of bar, space, bar, …, the first 0 if the row begins with a space. */
export function rowRuns(grid: Grid, y: number): number[] {
  const runs = [0]
  for (let x = 0; x < grid.width; x++) {
    if (moduleAt(grid, x, y) === runs.length % 2) runs[runs.length - 1]!++
    else runs.push(1)
  }
  return runs
}

/** Whether the bar that begins at module `x` is a long one. */
export function isGuard(guards: NonNullable<Look['guards']>, x: number): boolean {
  for (const span of guards) {
    if (x < span[1]) return x >= span[0]
  }
  return false
}

/** Makes every bar long, as an add-on's are. */
export const ALL_GUARDS: Look['guards'] = [[0, Infinity]]
