// A stroke as an area, so that writers only ever fill. It is made of pieces that overlap and all
// run the same way round.
import { ellipse, flatten, polygon, type Path, type Point, type Polyline } from '../../geometry.ts'

export interface Pen {
  width: number
  cap: string
  join: string
  miterLimit: number
  /** The lengths of a dash, a gap, a dash, …; none for a solid line. */
  dashes: readonly number[]
  dashOffset: number
}

/** Curves are followed to within this share of the pen's width. */
const TOLERANCE = 0.01
/** The cosine of a bend so slight that every kind of join looks the same. */
const SMOOTH = 0.95
const MOST_DASHES = 5000

function step([x, y]: Point, [dx, dy]: Point, along: number, aside = 0): Point {
  return [x + dx * along - dy * aside, y + dy * along + dx * aside]
}

function distance(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1])
}

function heading(from: Point, to: Point): Point {
  const length = distance(from, to)
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
}

function piece(...corners: Point[]): Path {
  const area = corners.reduce((sum, [x, y], at) => {
    const next = corners[(at + 1) % corners.length]!
    return sum + x * next[1] - next[0] * y
  }, 0)
  return polygon(area < 0 ? corners.reverse() : corners)
}

function band(from: Point, to: Point, way: Point, half: number): Path {
  return piece(
    step(from, way, 0, half),
    step(to, way, 0, half),
    step(to, way, 0, -half),
    step(from, way, 0, -half),
  )
}

function join(corner: Point, before: Point, after: Point, pen: Pen): Path {
  const half = pen.width / 2
  const cosine = before[0] * after[0] + before[1] * after[1]
  if (pen.join === 'round' && cosine < SMOOTH) return ellipse(...corner, half)
  const outside = before[0] * after[1] - before[1] * after[0] > 0 ? -half : half
  const [from, to] = [step(corner, before, 0, outside), step(corner, after, 0, outside)]
  if (pen.join === 'bevel' || Math.sqrt(2 / (1 + cosine)) > pen.miterLimit || cosine <= -1) {
    return piece(corner, from, to)
  }
  const reach = half * Math.sqrt(Math.max(0, 1 - cosine) / (1 + cosine))
  return piece(corner, from, step(from, before, reach), to)
}

function cap(end: Point, way: Point, { cap: kind, width }: Pen): Path {
  if (kind === 'round') return ellipse(...end, width / 2)
  return kind === 'square' ? band(end, step(end, way, width / 2), way, width / 2) : []
}

function strokeLine(all: readonly Point[], closed: boolean, pen: Pen): Path {
  const points = all.filter((point, at) => at === 0 || distance(all[at - 1]!, point) > 1e-9)
  const ways = points.slice(1).map((point, before) => heading(points[before]!, point))
  const [first = [1, 0] as const, last = first] = [ways[0], ways.at(-1)]
  const sides = ways.flatMap((way, at) => [
    ...band(points[at]!, points[at + 1]!, way, pen.width / 2),
    ...(at > 0 || closed ? join(points[at]!, ways.at(at - 1)!, way, pen) : []),
  ])
  if (closed) return sides
  return [
    ...sides,
    ...cap(points[0]!, [-first[0], -first[1]], pen),
    ...cap(points.at(-1)!, last, pen),
  ]
}

function dashesOf(points: readonly Point[], { dashes, dashOffset }: Pen): Point[][] {
  const period = 2 * dashes.reduce((sum, length) => sum + length, 0)
  let [index, left] = [0, dashes[0]! - (((dashOffset % period) + period) % period)]
  while (left < 0) left += dashes[++index % dashes.length]!
  const startsInGap = index % 2
  const stretches: Point[][] = [[points[0]!]]
  points.slice(1).forEach((to, before) => {
    const from = points[before]!
    const length = distance(from, to)
    while (left < length && stretches.length < MOST_DASHES) {
      const point = step(from, heading(from, to), left)
      stretches.at(-1)!.push(point)
      stretches.push([point])
      left += dashes[++index % dashes.length]!
    }
    left -= length
    stretches.at(-1)!.push(to)
  })
  return stretches.filter((_, at) => at % 2 === startsInGap)
}

function pointsOf({ points, closed }: Polyline): Point[] {
  const count = points.length / 2
  return Array.from({ length: closed ? count + 1 : count }, (_, at) => {
    return [points[2 * (at % count)]!, points[2 * (at % count) + 1]!]
  })
}

export function stroke(path: Path, pen: Pen): Path {
  const lines = flatten(path, pen.width * TOLERANCE).filter(({ points }) => points.length > 2)
  return lines.flatMap((line) => {
    if (pen.dashes.length === 0) return strokeLine(pointsOf(line), line.closed, pen)
    return dashesOf(pointsOf(line), pen).flatMap((dash) => strokeLine(dash, false, pen))
  })
}
