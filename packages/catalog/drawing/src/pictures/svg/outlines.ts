// resvg's simplified SVG as the outlines of a PDF.
import { bytesAt } from '@quietzone/project'
import {
  boundsOf,
  flatten,
  IDENTITY,
  multiply,
  placing,
  rectangle,
  transform,
  type Bounds,
  type Matrix,
  type Path,
  type Segment,
} from '../../geometry.ts'
import type { Gradient, Image, Outline, Pen, Region } from '../../paint/canvas.ts'
import type { Size } from '../../paper.ts'
import { needsSharp, readBitmap, standing, type PictureFile } from '../bitmap.ts'
import { elementsOf, numbersIn, type Attributes, type SvgElement } from './elements.ts'

/** Among more shapes than this, some are taken to overlap. */
const MOST_COMPARED = 200
/** Readers of PDF need not take numbers beyond 2³¹. */
const MOST_COORDINATE = 1e9

/** What an element gets from the groups around it. */
interface Context {
  matrix: Matrix
  clips: readonly Region[]
  opacity: number
}

function pathOf({ own }: SvgElement): Path {
  return Array.from(own.d?.matchAll(/([MLQCZ])([^MLQCZ]*)/g) ?? [], ([, command, points]) => {
    return { command: command as Segment['command'], points: numbersIn(points) }
  })
}

function transformed(outer: Matrix, inner: string | undefined): Matrix {
  return inner ? multiply(outer, numbersIn(inner) as unknown as Matrix) : outer
}

/** Takes a `viewBox` to a rectangle at the origin, as `preserveAspectRatio` says. */
function fitting(box: readonly number[], frame: Size, rule = ''): Matrix {
  const [x = 0, y = 0, width = 1, height = 1] = box
  let [across, down] = [frame.width / width, frame.height / height]
  if (!rule.includes('none')) {
    across = down = (rule.includes('slice') ? Math.max : Math.min)(across, down)
  }
  const share = (axis: string): number => {
    if (rule.includes(`${axis}Min`)) return 0
    return rule.includes(`${axis}Max`) ? 1 : 0.5
  }
  const left = (frame.width - width * across) * share('x') - x * across
  return placing(left, (frame.height - height * down) * share('Y') - y * down, across, down)
}

/** Around all that it may paint, in the picture's coordinates. */
function reachOf({ path, matrix, pen }: Pick<Outline, 'path' | 'matrix' | 'pen'>): Bounds {
  const { left, right, low, high } = boundsOf(path)
  const margin = pen ? pen.width * Math.max(1, pen.join === 'miter' ? pen.miterLimit / 2 : 0) : 0
  const [width, height] = [right - left + 2 * margin, high - low + 2 * margin]
  return boundsOf(transform(rectangle(left - margin, low - margin, width, height), matrix))
}

function anyOverlap(boxes: readonly Bounds[]): boolean {
  const overlap = (one: Bounds, other: Bounds): boolean =>
    other.left < one.right && one.left < other.right && other.low < one.high && one.low < other.high
  if (boxes.length > MOST_COMPARED) return true
  return boxes.some((one, at) => boxes.slice(at + 1).some((other) => overlap(one, other)))
}

/** Takes the unit square to the box that touches the path. */
function boxOf(path: Path): Matrix {
  const rough = boundsOf(path)
  const lines = flatten(path, (rough.right - rough.left + rough.high - rough.low) / 1e4)
  const { left, right, low, high } = boundsOf(lines.map(({ points }) => ({ command: 'L', points })))
  return placing(left, low, right - left, high - low)
}

function penOf(own: Attributes): Pen {
  return {
    width: Number(own['stroke-width'] ?? 1),
    cap: own['stroke-linecap'] ?? 'butt',
    join: own['stroke-linejoin'] ?? 'miter',
    miterLimit: Number(own['stroke-miterlimit'] ?? 4),
    dashes: numbersIn(own['stroke-dasharray']),
    dashOffset: Number(own['stroke-dashoffset'] ?? 0),
  }
}

/** Dashes far shorter than the pen is wide would be rounded to nothing. */
function hasSoundDashes({ dashes, dashOffset, width }: Pen): boolean {
  const isInRange = [...dashes, dashOffset].every((length) => Math.abs(length) < MOST_COORDINATE)
  return isInRange && (dashes.length === 0 || dashes.some((length) => length > width / 100))
}

/** A PDF needs offsets that rise, from 0 to 1. */
function stopsOf({ children }: SvgElement): Gradient['stops'] {
  const gap = 1e-4
  let offset = 0
  const stops = children.map(({ own }, at) => {
    offset = Math.max(offset + gap, Math.min(Number(own.offset), 1 - gap * (children.length - at)))
    return { offset, color: own['stop-color']! }
  })
  return [{ ...stops[0]!, offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }]
}

class Tracer {
  readonly parts: (Outline | Image)[] = []
  /** Whether the parts are all of the picture, exactly. */
  isWhole = true
  readonly #byAddress: Map<string | undefined, SvgElement>
  readonly #file: PictureFile

  constructor(all: readonly SvgElement[], file: PictureFile) {
    const named = all.filter(({ own }) => own.id).toReversed()
    this.#byAddress = new Map(named.map((one) => [`url(#${one.own.id})`, one]))
    this.#file = file
  }

  add(element: SvgElement, outer: Context): void {
    const { name, own } = element
    if (!this.isWhole || name === 'defs' || own.visibility) return
    const context = { ...outer, matrix: transformed(outer.matrix, own.transform) }
    if (name === 'path') this.#addPath(element, context)
    else if (name === 'image') this.#addImage(element, context)
    else this.#addGroup(element, context)
  }

  #need(condition: unknown): void {
    if (!condition) this.isWhole = false
  }

  #addGroup({ own, children }: SvgElement, { matrix, clips, opacity }: Context): void {
    this.#need(!own.filter && !own.mask && !/mix-blend-mode:(?!normal)/.test(own.style ?? ''))
    const clip = this.#byAddress.get(own['clip-path'])
    const inner = {
      matrix,
      clips: clip ? [...clips, this.#clipOf(clip, matrix)] : clips,
      opacity: opacity * Number(own.opacity ?? 1),
    }
    const first = this.parts.length
    for (const child of children) this.add(child, inner)
    if (!own.opacity) return
    // Each part is made faint by itself, which would let one show through another.
    this.#need(
      !anyOverlap(this.parts.slice(first).flatMap((one) => ('path' in one ? reachOf(one) : []))),
    )
  }

  #clipOf({ own, children }: SvgElement, outer: Matrix): Region {
    const matrix = transformed(outer, own.transform)
    const paths = children.map((one) =>
      transform(pathOf(one), transformed(matrix, one.own.transform)),
    )
    const rules = new Set(children.map((one) => one.own['clip-rule']))
    const isPlain = children.every(
      (one) => one.name === 'path' && !one.own['clip-path'] && !one.own.visibility,
    )
    this.#need(isPlain && !own['clip-path'] && !own.clipPathUnits && rules.size <= 1)
    this.#need(!anyOverlap(paths.map(boundsOf)))
    this.#needSound(boundsOf(paths.flat()))
    return { path: paths.flat(), evenOdd: rules.has('evenodd') }
  }

  #needSound(bounds: Bounds): void {
    this.#need(Object.values(bounds).every((value) => Math.abs(value) < MOST_COORDINATE))
  }

  #addImage({ own }: SvgElement, { matrix, clips, opacity }: Context): void {
    const source = bytesAt(own['xlink:href'] ?? '')
    const name = `${this.#file.name} holds a picture that`
    const bitmap = source && readBitmap(source, { ...this.#file, name, source })
    if (!bitmap || needsSharp(bitmap) || opacity < 1) return this.#need(false)
    const { width, height, matrix: upright } = standing(bitmap)
    const frame = { width: Number(own.width), height: Number(own.height) }
    const placed = multiply(matrix, placing(Number(own.x), Number(own.y)))
    const edge = { path: transform(rectangle(0, 0, frame.width, frame.height), placed) }
    const fitted = multiply(placed, fitting([0, 0, width, height], frame, own.preserveAspectRatio))
    this.#needSound(boundsOf(edge.path))
    this.parts.push({ bitmap, matrix: multiply(fitted, upright), clips: [...clips, edge] })
  }

  #addPath(element: SvgElement, { matrix, clips, opacity }: Context): void {
    const { own } = element
    const path = pathOf(element)
    for (const kind of own['paint-order'] ? ['stroke', 'fill'] : ['fill', 'stroke']) {
      const value = own[kind] ?? 'none'
      if (value === 'none') continue
      const share = Math.round(255 * opacity * Number(own[`${kind}-opacity`] ?? 1))
      const pen = kind === 'stroke' ? penOf(own) : undefined
      if (pen) this.#need(hasSoundDashes(pen))
      const isColour = value.startsWith('#')
      this.#need(isColour || (share === 255 && !pen))
      const faint = share < 255 ? share.toString(16).padStart(2, '0') : ''
      const paint = isColour ? value + faint : this.#gradientOf(value, path)
      if (!paint) return this.#need(false)
      const outline = { path, evenOdd: own['fill-rule'] === 'evenodd', paint, pen, matrix, clips }
      this.#needSound(reachOf(outline))
      this.parts.push(outline)
    }
  }

  /** Nothing for a pattern, or for a gradient that fades out, repeats or starts outside its circle. */
  #gradientOf(address: string, path: Path): Gradient | undefined {
    const element = this.#byAddress.get(address)
    if (!element?.name.endsWith('Gradient')) return undefined
    const { name, own, children } = element
    if (own.spreadMethod || children.some((stop) => stop.own['stop-opacity'])) return undefined
    const point = (x: string, y: string) => [Number(own[x]), Number(own[y])] as const
    const isRadial = name === 'radialGradient'
    const [from, to] = isRadial
      ? [point('fx', 'fy'), point('cx', 'cy')]
      : [point('x1', 'y1'), point('x2', 'y2')]
    const radius = isRadial ? Number(own.r) : undefined
    const length = Math.hypot(to[0] - from[0], to[1] - from[1])
    if (radius === undefined ? length === 0 : length >= radius) return undefined
    const matrix = transformed(own.gradientUnits ? IDENTITY : boxOf(path), own.gradientTransform)
    const isSound = [...from, ...to, ...matrix, radius ?? 0].every(
      (one) => Math.abs(one) < MOST_COORDINATE,
    )
    if (!isSound || matrix[0] * matrix[3] === matrix[1] * matrix[2]) return undefined
    return { matrix, from, to, radius, stops: stopsOf(element) }
  }
}

/** Nothing if only pixels can show it, as with a filter or a mask. */
export function outlinesOf(
  simplified: string,
  size: Size,
  file: PictureFile,
): (Outline | Image)[] | undefined {
  const all = elementsOf(simplified)
  const root = all[0]!
  const tracer = new Tracer(all, file)
  const matrix = fitting(numbersIn(root.own.viewBox), size, root.own.preserveAspectRatio)
  tracer.add(root, { matrix, clips: [], opacity: 1 })
  return tracer.isWhole ? tracer.parts : undefined
}
