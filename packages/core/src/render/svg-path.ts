// The dark areas of a symbol as one SVG path, in modules. One path has no seams.
import { GUARD_DEPTH } from '@quietzone/fonts'
import { addonStart, fullWidth, leftMargin } from '../extent.ts'
import { trimmed } from '../length.ts'
import type { Look } from '../looks.ts'
import type { Encoded } from '../symbologies/symbology.ts'
import { DIGITS } from './metrics.ts'
import { isGuard, rowRuns } from './runs.ts'

function rectangle(x: number, y: number, width: number, height: number): string {
  return `M${x} ${trimmed(y)}h${width}v${trimmed(height)}h-${width}z`
}

function barsPath(
  runs: ArrayLike<number>,
  left: number,
  top: number,
  height: number,
  guards?: Look['guards'],
): string {
  let path = ''
  for (let index = 0, x = 0; index < runs.length; x += runs[index++]!) {
    if (index % 2 === 1 || runs[index] === 0) continue
    const depth = guards && isGuard(guards, x) ? GUARD_DEPTH : 0
    path += rectangle(left + x, top, runs[index]!, height + depth)
  }
  return path
}

function bearerPath(thickness: number, width: number, top: number, height: number): string {
  return (
    rectangle(0, top - thickness, width, thickness) +
    rectangle(0, top + height, width, thickness) +
    rectangle(0, top, thickness, height) +
    rectangle(width - thickness, top, thickness, height)
  )
}

/** `top` and `height` place the bars of a linear symbol. */
export function symbolPath(encoded: Encoded, top: number, height: number): string {
  const { look, pattern, addon } = encoded
  const left = leftMargin(encoded)
  if (pattern.kind === 'grid') {
    const { rowHeight = 1, shortBars } = look
    const rowPath = (y: number): string => {
      const runs = rowRuns(pattern, y)
      if (!shortBars) return barsPath(runs, left, left + y * rowHeight, rowHeight)
      const tall = y === 0 ? height : height * shortBars
      return barsPath(runs, left, top + height - tall, tall)
    }
    return Array.from({ length: pattern.height }, (_, y) => rowPath(y)).join('')
  }
  let path = barsPath(pattern.runs, left, top, height, look.guards)
  if (addon) {
    const shortened = height + GUARD_DEPTH - DIGITS.room
    path += barsPath(addon.runs, left + addonStart(encoded), top + DIGITS.room, shortened)
  }
  return look.bearer ? path + bearerPath(look.bearer, fullWidth(encoded), top, height) : path
}
