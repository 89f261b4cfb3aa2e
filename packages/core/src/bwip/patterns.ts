// bwip-js's answers as our bars and grids.
import type { Bars, Grid } from '@quietzone/core'
import type { BwipOptions, Library, RawCells } from './library.ts'

export function toBars(widths: readonly number[], text: string): Bars {
  const runs = [0]
  widths.forEach((width, index) => {
    if (width === 0) return
    if (index % 2 === runs.length % 2) runs.push(width)
    else runs[runs.length - 1]! += width
  })
  if (runs.length % 2 === 0) runs.pop()
  const width = runs.reduce((sum, run) => sum + run, 0)
  return { kind: 'bars', runs: Uint8Array.from(runs), width, text }
}

export function gridOf(
  width: number,
  height: number,
  isDark: (x: number, y: number) => boolean,
): Grid {
  const stride = Math.ceil(width / 32)
  const rows = new Uint32Array(stride * height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isDark(x, y)) rows[y * stride + (x >> 5)]! |= 1 << (x & 31)
    }
  }
  return { kind: 'grid', rows, stride, width, height }
}

/** `margin` light columns go on either side. */
export function toGrid({ pixs, pixx, pixy }: RawCells, margin = 0): Grid {
  const isDark = (x: number, y: number): boolean => x >= 0 && x < pixx && pixs[y * pixx + x] !== 0
  return gridOf(pixx + 2 * margin, pixy, (x, y) => isDark(x - margin, y))
}

type Polygon = [x: number, y: number][]

/** The cells inside polygons whose sides are level or upright, by the even-odd rule. */
function fill(polygons: readonly Polygon[]): RawCells {
  const corners = polygons.flat()
  const bound = (axis: 0 | 1, pick: (a: number, b: number) => number): number =>
    corners.map((corner) => corner[axis]).reduce((a, b) => pick(a, b))
  const [left, top] = [bound(0, Math.min), bound(1, Math.min)]
  const [pixx, pixy] = [bound(0, Math.max) - left, bound(1, Math.max) - top]
  const pixs = Array.from({ length: pixx * pixy }, () => 0)
  for (const polygon of polygons) {
    polygon.forEach(([x, from], index) => {
      const to = polygon[(index + 1) % polygon.length]![1]
      if (x - left === pixx) return
      for (let y = Math.min(from, to); y < Math.max(from, to); y++) {
        pixs[(y - top) * pixx + x - left]! ^= 1
      }
    })
  }
  for (let at = 0; at < pixs.length; at++) if (at % pixx > 0) pixs[at]! ^= pixs[at - 1]!
  return { pixs, pixx, pixy }
}

/** The raw data of a stacked symbol leaves out the heights of its rows, but its outlines have them. */
export function traceRows(library: Library, options: BwipOptions): RawCells {
  const polygons: Polygon[] = []
  const ignore = (): undefined => undefined
  library.render(
    { ...options, scale: 1 },
    {
      polygon: (corners: Polygon) => polygons.push(corners),
      measure: () => ({ width: 0, ascent: 0, descent: 0 }),
      scale: ignore,
      init: ignore,
      fill: ignore,
      text: ignore,
      end: ignore,
    },
  )
  return fill(polygons)
}
