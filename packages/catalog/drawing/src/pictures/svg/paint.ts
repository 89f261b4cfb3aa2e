// SVG's colours and gradients.
import { OPTIONS } from '@quietzone/core'
import {
  boundsOf,
  flatten,
  IDENTITY,
  multiply,
  placing,
  type Matrix,
  type Path,
} from '../../geometry.ts'
import { BLACK, channelsOf, type Gradient } from '../../paint/canvas.ts'
import {
  addressOf,
  elementsIn,
  type Properties,
  type SvgDocument,
  type SvgElement,
  type Unsupported,
} from './document.ts'
import { lengthOf, parseTransform, type Viewport } from './shapes.ts'

/** What a shape's paint depends on. `matrix` takes the shape to the picture. */
export interface Painted {
  shape: Path
  matrix: Matrix
  viewport: Viewport
  opacity: number
  /** What `currentColor` means. */
  color: string | undefined
  unsupported: Unsupported
}

const MOST_LINKS = 16

export function opacityOf(value: string | undefined): number {
  return Math.min(1, Math.max(0, lengthOf(value, 1) ?? 1))
}

function colourOf(value: string, { color = BLACK, unsupported }: Painted, opacity: number): string {
  const hex = OPTIONS.color.reader.read(/^currentcolor$/i.test(value) ? color : value)
  if (typeof hex !== 'string') {
    unsupported.push('a colour that is not a name, hex, rgb() or hsl()')
    return BLACK
  }
  const alpha = Math.round(channelsOf(hex)[3] * opacity)
  return hex.slice(0, 7) + (alpha === 255 ? '' : alpha.toString(16).padStart(2, '0'))
}

/** A gradient takes what it lacks from the one that it links to. */
function withLinked(
  gradient: SvgElement,
  { find }: SvgDocument,
): { own: Properties; stops: SvgElement[] } {
  const chain = [gradient]
  for (
    let next = find(addressOf(gradient));
    next && chain.length < MOST_LINKS;
    next = find(addressOf(next))
  ) {
    chain.push(next)
  }
  const stops = chain.map((one) => elementsIn(one).filter(({ name }) => name === 'stop'))
  const own = Object.assign({}, ...chain.toReversed().map((one) => one.own))
  return { own, stops: stops.find(({ length }) => length > 0) ?? [] }
}

/** A PDF needs offsets that rise, from 0 to 1. */
function stopsOf(elements: readonly SvgElement[], painted: Painted): Gradient['stops'] {
  const gap = 1e-4
  let offset = 0
  const stops = elements.map(({ own }, at) => {
    const wanted = Math.min(lengthOf(own.offset, 1) ?? 0, 1 - gap * (elements.length - at))
    offset = Math.max(offset + gap, wanted)
    const share = painted.opacity * opacityOf(own['stop-opacity'])
    return { offset, color: colourOf(own['stop-color'] ?? BLACK, painted, share) }
  })
  return [{ ...stops[0]!, offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }]
}

function boxOf(shape: Path): Matrix {
  const rough = boundsOf(shape)
  const lines = flatten(shape, (rough.right - rough.left + rough.high - rough.low) / 1e3)
  const { left, right, low, high } = boundsOf(lines.map(({ points }) => ({ command: 'L', points })))
  return placing(left, low, right - left, high - low)
}

function gradientOf(
  element: SvgElement,
  svg: SvgDocument,
  painted: Painted,
): string | Gradient | undefined {
  const { own, stops: elements } = withLinked(element, svg)
  if (elements.length === 0) return undefined
  const stops = stopsOf(elements, painted)
  if (stops.every(({ color }) => color === stops[0]!.color)) return stops[0]!.color
  if (stops.some(({ color }) => color.length > 7)) svg.unsupported.push('a gradient that fades out')
  if ((own.spreadMethod ?? 'pad') !== 'pad') svg.unsupported.push('a gradient that repeats')
  const inBox = own.gradientUnits !== 'userSpaceOnUse'
  const { width, height } = inBox ? { width: 1, height: 1 } : painted.viewport
  const space = multiply(painted.matrix, inBox ? boxOf(painted.shape) : IDENTITY)
  const matrix = multiply(space, parseTransform(own.gradientTransform))
  if (matrix[0] * matrix[3] === matrix[1] * matrix[2]) return undefined
  const point = (x: string, y: string) =>
    [lengthOf(x, width) ?? 0, lengthOf(y, height) ?? 0] as const
  const {
    x1 = '0',
    y1 = '0',
    x2 = '100%',
    y2 = '0',
    cx = '50%',
    cy = '50%',
    fx = cx,
    fy = cy,
  } = own
  if (element.name === 'linearGradient') {
    if (x1 === x2 && y1 === y2) return stops.at(-1)!.color
    return { matrix, stops, from: point(x1, y1), to: point(x2, y2), radius: undefined }
  }
  const [from, to] = [point(fx, fy), point(cx, cy)]
  const radius = lengthOf(own.r ?? '50%', Math.hypot(width, height) / Math.SQRT2) ?? 0
  if (Math.hypot(to[0] - from[0], to[1] - from[1]) >= radius) {
    svg.unsupported.push('a gradient that starts outside its circle')
  }
  return { matrix, stops, from, to, radius }
}

/** The value of `fill` or `stroke` as a colour or a gradient, unless nothing is painted. */
export function paintOf(
  value: string,
  svg: SvgDocument,
  painted: Painted,
): string | Gradient | undefined {
  if (value === 'none' || value === 'transparent' || painted.opacity === 0) return undefined
  if (!value.startsWith('url(')) return colourOf(value, painted, painted.opacity)
  const element = svg.find(value)
  if (element?.name === 'pattern') svg.unsupported.push('a pattern')
  if (element?.name.endsWith('Gradient')) return gradientOf(element, svg, painted)
  return paintOf(value.slice(value.indexOf(')') + 1 || value.length).trim() || 'none', svg, painted)
}
