// Finds the best way to fit a row on a label. Text wraps, then shrinks and takes room from symbols
// that are larger than they need to be, and only then is cut.
import {
  GAP_PIECE,
  largest,
  LEAST_TEXT,
  SymbolRow,
  type Measured,
  type Part,
  type Piece,
  type Room,
  type Trial,
} from '@quietzone/catalog/typeset'
import { isPrice, type LabelStyle } from './arrange.ts'
import { arrangements } from './designs.ts'
import { roundsOf, type Stage } from './stages.ts'

export interface Solution {
  measured: Measured
  room: Room
  /** The lines that there is no room for. */
  dropped: Part[]
  /** Missing if text is cut or left out. `arrangement` is an index among the label's arrangements. */
  whole?: { trial: Trial; arrangement: number }
}

/** Each step of shrinking leaves text this share of its size. */
export const STEP = 0.96
/** In mm: text gives way sooner than bars get lower than this. */
export const LOWEST_BARS = 4

function barsIn(room: Room, share: number): number {
  return Math.max(LOWEST_BARS, share * room.nominal.height)
}

function attempt(piece: Piece, trial: Trial): Measured | undefined {
  const measured = piece.measure(trial.room.width, trial)
  return measured && measured.height <= trial.room.height + 1e-6 ? measured : undefined
}

function throughStage(piece: Piece, room: Room, stage: Stage): [Measured, Trial] | undefined {
  const {
    surplus,
    text: [from, to],
    unwrapped = false,
    splits = false,
  } = stage
  const bars = stage.bars === undefined ? undefined : barsIn(room, stage.bars)
  const last = Math.max(LEAST_TEXT, room.text * to)
  for (let size = Math.max(last, room.text * from); ; size = Math.max(last, size * STEP)) {
    const trial = { room, size, surplus, bars, unwrapped, splits }
    const measured = attempt(piece, trial)
    if (measured) return [measured, trial]
    if (size === last) return undefined
  }
}

/** The first way that keeps all of the text, among those that `allows` lets through. */
export function solveWhole(
  parts: readonly Part[],
  shapes: Room[],
  style: LabelStyle,
  allows: (stage: Stage, arrangement: number) => boolean = () => true,
): Solution | undefined {
  const rooms = wideEnough(parts, shapes)
  for (const { stages, showsValues } of roundsOf(parts, style)) {
    for (const room of rooms) {
      const pieces = arrangements(parts, room, { ...style, showsValues })
      for (const [arrangement, piece] of pieces.entries()) {
        for (const stage of stages) {
          const found = allows(stage, arrangement) && throughStage(piece, room, stage)
          if (!found) continue
          const [measured, trial] = found
          return { measured, room, dropped: [], whole: { trial, arrangement } }
        }
      }
    }
  }
  return undefined
}

/** What can be left out, in the order in which it is: from the last line up, and a price last. */
function expendable(parts: readonly Part[]): Part[] {
  const lines = parts.filter((part) => !(part instanceof SymbolRow) && part !== GAP_PIECE)
  const captions = parts.flatMap((part) =>
    part instanceof SymbolRow && part.caption?.role === 'caption' ? [part.caption] : [],
  )
  return [
    ...lines.filter((part) => !isPrice(part)).reverse(),
    ...captions,
    ...lines.filter(isPrice),
  ]
}

function without(parts: readonly Part[], dropped: readonly Part[]): Part[] {
  const gone = new Set(dropped)
  return parts.flatMap((part) => {
    if (gone.has(part)) return []
    const losesCaption = part instanceof SymbolRow && part.caption && gone.has(part.caption)
    return losesCaption ? new SymbolRow(part.symbols, part.align, undefined) : part
  })
}

/** With all of the text, at its smallest, in the first arrangement that `confine` can place. */
export function solveConfined(
  parts: readonly Part[],
  rooms: Room[],
  style: LabelStyle,
  confine: (measured: Measured, room: Room) => Measured | undefined,
): Solution | undefined {
  for (const room of rooms) {
    for (const piece of arrangements(parts, room, { ...style, showsValues: false })) {
      const least = attempt(piece, { room, size: LEAST_TEXT, surplus: 0 })
      const measured = least && confine(least, room)
      if (measured) return { measured, room, dropped: [] }
    }
  }
  return undefined
}

/** With paragraphs cut to as many lines as there is room for, if there is room for one of each. */
function cut(parts: readonly Part[], rooms: Room[], style: LabelStyle): Solution | undefined {
  for (const isShort of [false, true]) {
    let best: (Solution & { shown: number }) | undefined
    for (const room of rooms) {
      const bars = isShort ? LOWEST_BARS : undefined
      const trial = { room, size: LEAST_TEXT, surplus: 0, bars, splits: true }
      for (const piece of arrangements(parts, room, { ...style, showsValues: false })) {
        const at = (mostLines: number) => attempt(piece, { ...trial, mostLines })
        const lines = at(1) ? largest(room.height / LEAST_TEXT, (count) => !!at(count)) || 1 : 0
        const measured = lines > 0 && at(lines)
        if (!measured) continue
        const shown = Math.min(lines, measured.penalty) * measured.width
        if (shown > (best?.shown ?? -1)) best = { measured, room, dropped: [], shown }
      }
    }
    if (best) return best
  }
  return undefined
}

/** Leaves out the rooms that are too narrow for a symbol to meet its standard, unless all are. */
function wideEnough(parts: readonly Part[], rooms: Room[]): Room[] {
  if (rooms.length === 1) return rooms
  const rows = parts.filter((part) => part instanceof SymbolRow)
  const wide = rooms.filter((room) => {
    const trial = { room, size: room.text, surplus: 0 }
    const fits = rows.flatMap((row) => row.fits(room.width, trial))
    return fits.every((fit) => fit && fit.verdict !== 'narrow')
  })
  return wide.length > 0 ? wide : rooms.toSorted((one, other) => other.width - one.width)
}

/** For content that cannot be kept whole. Gives nothing if its symbols alone do not fit. */
export function solveWithLosses(
  parts: readonly Part[],
  shapes: Room[],
  style: LabelStyle,
): Solution | undefined {
  const rooms = wideEnough(parts, shapes)
  const solution = cut(parts, rooms, style)
  if (solution) return solution
  const order = expendable(parts)
  const droppedFor = (kept: number): Part[] => order.slice(0, order.length - kept)
  const fits = (kept: number) => cut(without(parts, droppedFor(kept)), rooms, style)
  const kept = largest(order.length, (count) => fits(count) !== undefined)
  const rest = without(parts, droppedFor(kept))
  const reduced = kept > 0 ? (solveWhole(rest, rooms, style) ?? fits(kept)) : fits(0)
  if (reduced) return { measured: reduced.measured, room: reduced.room, dropped: droppedFor(kept) }
  for (const room of rooms) {
    const [piece] = arrangements(rest, room, { ...style, showsValues: false })
    const measured = attempt(piece!, { room, size: LEAST_TEXT, surplus: 0, undersized: true })
    if (measured) return { measured, room, dropped: order }
  }
  return undefined
}
