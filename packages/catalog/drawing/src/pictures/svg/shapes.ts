// SVG's lengths, transforms and shapes.
import { MM_PER_PX, parseLength } from '@quietzone/core'
import svgPath from 'svgpath'
import {
  ellipse,
  IDENTITY,
  placing,
  rectangle,
  type Matrix,
  type Path,
  type Segment,
} from '../../geometry.ts'
import type { Properties, SvgElement } from './document.ts'

/** What percentages are shares of. */
export interface Viewport {
  width: number
  height: number
}

export const FONT_SIZE = 16

/** In user units. `whole` is what 100% means, and `em` what 1em does. */
export function lengthOf(
  value: string | undefined,
  whole: number,
  em: number = FONT_SIZE,
): number | undefined {
  const number = parseFloat(value ?? '')
  if (value === undefined || !Number.isFinite(number)) return undefined
  if (value.endsWith('%')) return (number * whole) / 100
  if (value.endsWith('em')) return number * em
  const mm = parseLength(value)
  return mm === undefined ? number : mm / MM_PER_PX
}

export function numbersIn(list = ''): number[] {
  return (list.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number)
}

export function parsePath(data: string): Path {
  const path: Segment[] = []
  svgPath(data)
    .abs()
    .unarc()
    .unshort()
    .iterate(([name, ...points], _, x, y) => {
      if (name === 'H') path.push({ command: 'L', points: [points[0]!, y] })
      else if (name === 'V') path.push({ command: 'L', points: [x, points[0]!] })
      else path.push({ command: name.toUpperCase() as Segment['command'], points })
    })
  return path
}

/** A transform is known by what it does to the origin and to a step along each axis. */
export function parseTransform(list: string | undefined): Matrix {
  if (!list) return IDENTITY
  const moved: number[] = []
  svgPath('M0 0L1 0L0 1')
    .transform(list)
    .iterate(([, ...points]) => void moved.push(...points))
  const [e = 0, f = 0, a = 1, b = 0, c = 0, d = 1] = moved
  return [a - e, b - f, c - e, d - f, e, f]
}

/** Puts `box`, given as x, y, width and height, into a viewport as `preserveAspectRatio` says. */
export function fitting(box: readonly number[], viewport: Viewport, own: Properties): Matrix {
  const [x = 0, y = 0, width = 1, height = 1] = box
  const { preserveAspectRatio: rule = '' } = own
  let [across, down] = [viewport.width / width, viewport.height / height]
  if (!rule.includes('none'))
    across = down = (rule.includes('slice') ? Math.max : Math.min)(across, down)
  const share = (axis: string): number => {
    if (rule.includes(`${axis}Min`)) return 0
    return rule.includes(`${axis}Max`) ? 1 : 0.5
  }
  const left = (viewport.width - width * across) * share('x') - x * across
  return placing(left, (viewport.height - height * down) * share('Y') - y * down, across, down)
}

function roundedRectangle(
  x: number,
  y: number,
  width: number,
  height: number,
  radii: number[],
): Path {
  const [rx, ry] = [Math.min(radii[0]!, width / 2), Math.min(radii[1]!, height / 2)]
  if (rx <= 0 || ry <= 0) return rectangle(x, y, width, height)
  const corner = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`
  return parsePath(
    `M${x + rx} ${y}H${x + width - rx}${corner(rx, ry)}V${y + height - ry}${corner(-rx, ry)}` +
      `H${x + rx}${corner(-rx, -ry)}V${y + ry}${corner(rx, -ry)}z`,
  )
}

/** The outline of an element, if it is a shape. */
export function shapeOf({ name, own }: SvgElement, { width, height }: Viewport): Path | undefined {
  const across = (key: string): number => lengthOf(own[key], width) ?? 0
  const down = (key: string): number => lengthOf(own[key], height) ?? 0
  const radii = [across(own.rx ? 'rx' : 'ry'), down(own.ry ? 'ry' : 'rx')]
  switch (name) {
    case 'path':
      return parsePath(own.d ?? '')
    case 'rect':
      if (across('width') <= 0 || down('height') <= 0) return []
      return roundedRectangle(across('x'), down('y'), across('width'), down('height'), radii)
    case 'circle':
      return ellipse(
        across('cx'),
        down('cy'),
        lengthOf(own.r, Math.hypot(width, height) / Math.SQRT2) ?? 0,
      )
    case 'ellipse':
      return ellipse(across('cx'), down('cy'), radii[0]!, radii[1])
    case 'line':
      return parsePath(`M${across('x1')} ${down('y1')}L${across('x2')} ${down('y2')}`)
    case 'polyline':
    case 'polygon':
      return parsePath(`M${own.points ?? ''}${name === 'polygon' ? 'z' : ''}`)
    default:
      return undefined
  }
}
