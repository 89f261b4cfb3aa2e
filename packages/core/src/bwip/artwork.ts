// The symbols that are not made of square modules in black and white.
import { trimmed, type Artwork, type Encoded, type Shape } from '@quietzone/core'
import type { RawBars, RawCells } from './library.ts'
import { gridOf, toGrid } from './patterns.ts'

type Drawn = Pick<Encoded, 'pattern' | 'artwork'>

const POINTS_PER_INCH = 72

/** A facing identification mark: bars of one height, whose places are the code. */
export function marks(raw: RawBars, tall?: number): Drawn {
  // bwip-js has one space of FIM B a fifth of a module short.
  const module = Math.min(...raw.sbs)
  const widths = raw.sbs.map((points) => Math.round(points / module))
  const { artwork } = tracks({ ...raw, sbs: widths.map((width) => width * module) }, tall)
  const modules = widths.flatMap((width, index) => Array<boolean>(width).fill(index % 2 === 0))
  return { pattern: gridOf(modules.length, 1, (x) => modules[x]!), artwork }
}

/** Bars of several heights, `tall` modules at the most if that is given. As a grid, each track is a row. */
export function tracks({ sbs, bhs, bbs }: RawBars, tall?: number): Drawn {
  const module = Math.min(...sbs)
  const top = Math.max(...bhs.map((height, bar) => height + bbs[bar]!))
  const scale = tall ? tall / top : POINTS_PER_INCH / module
  const bars: Artwork['bars'] = []
  let x = 0
  sbs.forEach((points, index) => {
    const [height, foot] = [bhs[index >> 1]!, bbs[index >> 1]!]
    const box = [x, (top - foot - height) * scale, points / module, height * scale] as const
    if (index % 2 === 0) bars.push(box.map(trimmed) as [number, number, number, number])
    x += points / module
  })
  const [lastX, , lastWidth] = bars.at(-1)!
  const [width, height] = [Math.ceil(trimmed(lastX + lastWidth)), trimmed(top * scale)]
  const levels = [0.1, 0.5, 0.9].map((share) => share * height)
  const pattern = gridOf(2 * bars.length - 1, levels.length, (column, row) => {
    const [, y, , length] = bars[column >> 1]!
    return column % 2 === 0 && y < levels[row]! && levels[row]! < y + length
  })
  return { pattern, artwork: { width, height, bars, shapes: [] } }
}

export function dots(raw: RawCells): Drawn {
  const { pixs, pixx: width, pixy: height } = raw
  const shapes = pixs.flatMap((dark, at): Shape[] => {
    const [x, y] = [(at % width) + 0.5, Math.floor(at / width) + 0.5]
    return dark ? [{ kind: 'disc', x, y, radius: 0.5 }] : []
  })
  return { pattern: toGrid(raw), artwork: { width, height, bars: [], shapes } }
}

/** ISO/IEC 16023, in units of the step from one hexagon to the next. */
const MAXICODE = {
  columns: 30,
  rows: 33,
  rowStep: Math.sqrt(3) / 2,
  cell: 1 / Math.sqrt(3),
  /** A dark hexagon is smaller than its cell. */
  ink: 0.5,
  rings: [
    [0.58, 1.34],
    [2.11, 2.87],
    [3.64, 4.4],
  ],
} as const

/** `pixs` lists the dark hexagons by number. Odd rows stand half a step to the right. */
export function hexagons({ pixs }: RawCells): Drawn {
  const { columns, rows, rowStep, cell, ink, rings } = MAXICODE
  const centre = (column: number, row: number): { x: number; y: number } => ({
    x: column + (row % 2 ? 1 : 0.5),
    y: cell + row * rowStep,
  })
  const shapes = pixs.map((at): Shape => {
    return { kind: 'hexagon', ...centre(at % columns, Math.floor(at / columns)), radius: ink }
  })
  for (const [inner, radius] of rings)
    shapes.push({ kind: 'ring', ...centre(14, 16), inner, radius })
  const dark = new Set(pixs)
  const height = trimmed(2 * cell + (rows - 1) * rowStep)
  return {
    pattern: gridOf(columns, rows, (x, y) => dark.has(y * columns + x)),
    artwork: { width: columns, height, bars: [], shapes },
  }
}

/** Ultracode's tiles, by the numbers that bwip-js gives them. */
const TILES: Record<number, string> = { 1: '#00ffff', 3: '#ff00ff', 5: '#ffff00', 6: '#00ff00' }
const BLACK = 9

export function colours(raw: RawCells): Drawn {
  const { pixs, pixx: width, pixy: height } = raw
  const artwork: Required<Artwork> = { width, height, bars: [], shapes: [], tiles: [] }
  pixs.forEach((tile, at) => {
    const [x, y, color] = [at % width, Math.floor(at / width), TILES[tile]]
    if (tile === BLACK) artwork.bars.push([x, y, 1, 1])
    if (color) artwork.tiles.push({ x, y, color })
  })
  return { pattern: toGrid(raw), artwork }
}
