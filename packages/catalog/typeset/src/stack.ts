// Pieces one below the other, and the plain ones that go between them.
import { box, sum, type Measured, type Piece, type Trial } from './piece.ts'

/** In ems: the space between paragraphs, and the most that spare room adds to it. */
const GAP = { least: 0.3, most: 1.6 }
/** In ems: the space on each side of a rule, and a band's margins. */
const RULE_SPACE = 0.3
const BAND = { side: 0.5, end: 0.22, after: 0.3 }

/** In ems: a little less than between paragraphs, since the bars belong to the text. */
const CLEARANCE_EMS = { least: 0.1, more: 0.11 }
/** In mm, two dots of a thermal printer; and in ems, about a letter's stem. */
const RULE_WEIGHT = { least: 0.25, ems: 0.08 }

export function ruleThickness({ size }: Trial): number {
  return Math.max(RULE_WEIGHT.least, size * RULE_WEIGHT.ems)
}

export interface Space extends Measured {
  /** How much higher it may become. */
  slack: number
}

const drawNothing = (): void => {}

export function space(height: number, slack = 0): Space {
  return { width: 0, height, penalty: 0, slack, draw: drawNothing }
}

/** The space between paragraphs. */
export const GAP_PIECE: Piece = {
  measure: (_, { size }) => space(size * GAP.least, size * (GAP.most - GAP.least)),
}

/** The space between text and the bars under it, of which a cramped box keeps the least. */
export const CLEARANCE: Piece = {
  measure: (_, { size, surplus }) =>
    space(size * (CLEARANCE_EMS.least + CLEARANCE_EMS.more * surplus)),
}

export const RULE: Piece = {
  measure(_, trial) {
    const margin = trial.size * RULE_SPACE
    const height = ruleThickness(trial)
    return {
      width: 0,
      height: height + 2 * margin,
      penalty: 0,
      draw: ({ x, y, width }, { items }) => items.push(box(x, y + margin, width, height)),
    }
  },
}

/** A piece on a black band across its box. */
export function band(piece: Piece): Piece {
  return {
    measure(width, trial) {
      const [side, end] = [BAND.side * trial.size, BAND.end * trial.size]
      const inner = piece.measure(width - 2 * side, trial)
      if (!inner) return undefined
      const height = inner.height + 2 * end
      return {
        width: inner.width + 2 * side,
        height: height + BAND.after * trial.size,
        penalty: inner.penalty,
        draw(place, placement) {
          const { x, y } = place
          placement.items.push(box(x, y, place.width, height))
          inner.draw(
            { ...place, x: x + side, y: y + end, width: place.width - 2 * side },
            placement,
          )
        },
      }
    },
  }
}

/** Shares spare height between the pieces that can use it, by how much each could. */
function grown(parts: readonly Measured[], spare: number): Measured[] {
  const growers = parts.filter(({ grow }) => grow).length
  const wishes = parts.map((part) => {
    if (!part.grow || growers === 1) return Number(Boolean(part.grow))
    return part.grow(part.height + spare).height - part.height
  })
  let wished = sum(wishes)
  let left = spare
  return parts.map((part, index) => {
    if (!part.grow) return part
    const share = wished > 1e-6 ? (left * wishes[index]!) / wished : 0
    const larger = part.grow(part.height + share)
    left -= larger.height - part.height
    wished -= wishes[index]!
    return larger
  })
}

function spread(parts: readonly (Measured | Space)[], height: number): Measured[] {
  const slack = sum(parts.map((part) => ('slack' in part ? part.slack : 0)))
  const share = Math.min(1, (height - sum(parts.map((part) => part.height))) / slack)
  return parts.map((part) => ('slack' in part ? space(part.height + part.slack * share) : part))
}

export function piled(parts: readonly Measured[], spreads = false): Measured {
  let [width, height, penalty] = [0, 0, 0]
  for (const part of parts) {
    width = Math.max(width, part.width)
    height += part.height
    penalty += part.penalty
  }
  return {
    width,
    height,
    penalty,
    grow(most) {
      const larger = grown(parts, Math.max(0, most - height))
      return piled(spreads ? spread(larger, most) : larger)
    },
    draw({ x, y, width: across, align }, placement) {
      for (const part of parts) {
        part.draw({ x, y, width: across, align }, placement)
        y += part.height
      }
    },
  }
}

/** With `spreads`, height that no symbol wants goes between the paragraphs, as on a form. */
export function stack(pieces: readonly Piece[], spreads = false): Piece {
  const inner = pieces.filter((piece, index) => piece !== GAP_PIECE || pieces[index - 1] !== piece)
  if (inner[0] === GAP_PIECE) inner.shift()
  if (inner.at(-1) === GAP_PIECE) inner.pop()
  return {
    measure(width, trial) {
      const parts: Measured[] = []
      for (const piece of inner) {
        const part = piece.measure(width, trial)
        if (!part) return undefined
        parts.push(part)
      }
      return piled(parts, spreads)
    },
  }
}
