// The shape of every glyph, in modules, with y up from the baseline.
import {
  ALPHABET,
  BAR_HEIGHT,
  blankGlyph,
  BLANKS,
  CELLS_PER_GLYPH,
  GUARD_DEPTH,
  pairGlyph,
  STACK,
  stackGlyph,
  WIDEST_BAR,
  WIDEST_GUARD,
  WIDEST_SPACE,
  type FontName,
} from './glyphs.ts'

export interface Rectangle {
  left: number
  right: number
  bottom: number
  top: number
}

export interface Shape {
  advance: number
  rectangles: Rectangle[]
}

export interface Design {
  /** Ascent and descent alike, which puts the baseline in the middle of any line height. */
  halfLine: number
  /** In the order of the alphabet. */
  shapes: Shape[]
}

/** Matrix glyphs reach this far into their neighbours, or anti-aliasing leaves grey seams between them. */
const OVERLAP = 2 / 64

function bars(): Design {
  const shapes: Shape[] = []
  for (const guard of [false, true]) {
    for (let bar = 1; bar <= (guard ? WIDEST_GUARD : WIDEST_BAR); bar++) {
      const rectangle = { left: 0, right: bar, bottom: guard ? -GUARD_DEPTH : 0, top: BAR_HEIGHT }
      for (let space = 1; space <= WIDEST_SPACE; space++) {
        shapes[pairGlyph(bar, space, guard)] = { advance: bar + space, rectangles: [rectangle] }
      }
    }
  }
  for (const advance of BLANKS) shapes[blankGlyph(advance)] = { advance, rectangles: [] }
  return { halfLine: GUARD_DEPTH, shapes }
}

/** One rectangle for each run of dark cells in a column. */
function column(bits: number): Shape {
  const edge = (cell: number): number => CELLS_PER_GLYPH / 2 - cell
  const rectangles: Rectangle[] = []
  for (let cell = 0; cell < CELLS_PER_GLYPH; cell++) {
    if (!(bits & (1 << cell))) continue
    const first = cell
    while (bits & (2 << cell)) cell++
    rectangles.push({
      left: -OVERLAP,
      right: 1 + OVERLAP,
      top: edge(first) + (first === 0 ? OVERLAP : 0),
      bottom: edge(cell + 1) - (cell === CELLS_PER_GLYPH - 1 ? OVERLAP : 0),
    })
  }
  return { advance: 1, rectangles }
}

function grid(): Design {
  return { halfLine: CELLS_PER_GLYPH / 2, shapes: Array.from(ALPHABET, (_, bits) => column(bits)) }
}

function stack(): Design {
  const halfLine = STACK.rowHeight / 2
  const shapes: Shape[] = []
  for (let bar = 1; bar <= STACK.bar; bar++) {
    const rectangle = { left: 0, right: bar, bottom: -halfLine - OVERLAP, top: halfLine + OVERLAP }
    for (let space = 1; space <= STACK.space; space++) {
      shapes[stackGlyph(bar, space)] = { advance: bar + space, rectangles: [rectangle] }
    }
  }
  return { halfLine, shapes }
}

export const DESIGNS: Record<FontName, Design> = {
  'quietzone-bars': bars(),
  'quietzone-grid': grid(),
  'quietzone-stack': stack(),
}
