// Finds the best way to fit a row on a label. Text wraps, then shrinks and takes room from symbols
// that are larger than they need to be, and only then is cut.
import {
  GAP_PIECE,
  largest,
  LEAST_TEXT,
  SymbolRow,
  Text,
  type Measured,
  type Part,
  type Piece,
  type Room,
  type Trial,
} from '@quietzone/layout'
import type { Manner } from './arrange.ts'
import { arrangements } from './designs.ts'

export interface Solution {
  measured: Measured
  room: Room
  /** The lines that there is no room for. */
  dropped: Part[]
  /** Set if nothing had to give way. */
  isAtEase?: boolean
}

/** Text is tried from one share of its usual size down to another. */
interface Stage extends Omit<Trial, 'room' | 'size' | 'bars'> {
  from: number
  to: number
  /** The share of the label's height that bars may be cut to. */
  bars?: number
}

/** Each step of shrinking leaves text this share of its size. */
const STEP = 0.96
/** In mm: text gives way sooner than bars get lower than this. */
const LEAST_BARS = 4

const UNWRAPPED: Stage[] = [{ generosity: 0.7, from: 1, to: 0.68, unwrapped: true }]
const AT_EASE: Stage[] = [
  { generosity: 1, from: 1, to: 0.84 },
  { generosity: 0.7, from: 0.88, to: 0.72 },
]
const SNUG: Stage[] = [{ generosity: 0, from: 0.85, to: 0.72 }]
const TIGHT: Stage[] = [{ generosity: 0, from: 0.7, to: 0 }]
const SHORT: Stage[] = [{ generosity: 0, bars: 0.28, from: 0.85, to: 0.72 }]
const SHORTEST: Stage[] = [{ generosity: 0, bars: 0.2, from: 0.72, to: 0 }]
const SPLIT: Stage[] = [
  { generosity: 0, from: 0.72, to: 0, splits: true },
  { generosity: 0, bars: 0.2, from: 0, to: 0, splits: true },
]

/** A round tries each arrangement through its stages, with or without captions that we add. */
type Round = [stages: Stage[], adds: boolean]

function roundsOf(parts: readonly Part[], { design }: Manner): Round[] {
  const hasAdded = parts.some(
    (part) => part instanceof SymbolRow && part.caption?.role === 'automatic',
  )
  const hasText = parts.some((part) => part instanceof Text)
  const rounds: Round[] = design === 'address' ? [[UNWRAPPED, true]] : []
  rounds.push([AT_EASE, true], [SNUG, true])
  if (hasAdded && !hasText) rounds.push([TIGHT, true])
  if (hasAdded) rounds.push([AT_EASE, false], [SNUG, false])
  // On a shelf, a price that can be read matters more than bars of full height.
  const cramped = design === 'price' ? [SHORT, TIGHT] : [TIGHT, SHORT]
  return [...rounds, ...[...cramped, SHORTEST, SPLIT].map((stages): Round => [stages, false])]
}

function barsIn(room: Room, share: number): number {
  return Math.max(LEAST_BARS, share * room.nominal.height)
}

function attempt(piece: Piece, trial: Trial): Measured | undefined {
  const measured = piece.measure(trial.room.width, trial)
  return measured && measured.height <= trial.room.height + 1e-6 ? measured : undefined
}

function throughStage(piece: Piece, room: Room, stage: Stage): Solution | undefined {
  const { generosity, unwrapped = false, splits = false } = stage
  const bars = stage.bars === undefined ? undefined : barsIn(room, stage.bars)
  const last = Math.max(LEAST_TEXT, room.text * stage.to)
  for (let size = Math.max(last, room.text * stage.from); ; size = Math.max(last, size * STEP)) {
    const measured = attempt(piece, { room, size, generosity, bars, unwrapped, splits })
    const isAtEase = generosity === 1 && size === room.text
    if (measured) return { measured, room, dropped: [], isAtEase }
    if (size === last) return undefined
  }
}

function whole(parts: readonly Part[], rooms: Room[], manner: Manner): Solution | undefined {
  for (const [stages, adds] of roundsOf(parts, manner)) {
    for (const room of rooms) {
      for (const piece of arrangements(parts, room, { ...manner, adds })) {
        for (const stage of stages) {
          const solution = throughStage(piece, room, stage)
          if (solution) return solution
        }
      }
    }
  }
  return undefined
}

/** What can be left out, in the order in which it is: from the last line up, and a price last. */
function expendable(parts: readonly Part[]): Part[] {
  const lines = parts.filter((part) => !(part instanceof SymbolRow) && part !== GAP_PIECE)
  const isPrice = (part: Part): boolean => part instanceof Text && part.isPrice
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

/** With paragraphs cut to as many lines as there is room for, if there is room for one of each. */
function cut(parts: readonly Part[], rooms: Room[], manner: Manner): Solution | undefined {
  for (const isShort of [false, true]) {
    let best: (Solution & { lines: number }) | undefined
    for (const room of rooms) {
      const bars = isShort ? LEAST_BARS : undefined
      const trial = { room, size: LEAST_TEXT, generosity: 0, bars, splits: true }
      for (const piece of arrangements(parts, room, { ...manner, adds: false })) {
        const at = (mostLines: number) => attempt(piece, { ...trial, mostLines })
        const lines = at(1) ? largest(room.height / LEAST_TEXT, (count) => !!at(count)) || 1 : 0
        const measured = lines > 0 && at(lines)
        if (!measured) continue
        const shown = Math.min(lines, measured.strain) * measured.width
        if (shown > (best?.lines ?? -1)) best = { measured, room, dropped: [], lines: shown }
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
    const trial = { room, size: room.text, generosity: 0 }
    const fits = rows.flatMap((row) => row.fits(room.width, trial))
    return fits.every((fit) => fit && fit.verdict !== 'narrow')
  })
  return wide.length > 0 ? wide : rooms.toSorted((one, other) => other.width - one.width)
}

/** `shapes` are the rooms that the content may take. Gives nothing if its symbols alone do not fit. */
export function solve(
  parts: readonly Part[],
  shapes: Room[],
  manner: Manner,
): Solution | undefined {
  const rooms = wideEnough(parts, shapes)
  const solution = whole(parts, rooms, manner) ?? cut(parts, rooms, manner)
  if (solution) return solution
  const order = expendable(parts)
  const droppedFor = (kept: number): Part[] => order.slice(0, order.length - kept)
  const fits = (kept: number) => cut(without(parts, droppedFor(kept)), rooms, manner)
  const kept = largest(order.length, (count) => fits(count) !== undefined)
  const rest = without(parts, droppedFor(kept))
  const reduced = kept > 0 ? (whole(rest, rooms, manner) ?? fits(kept)) : fits(0)
  if (reduced) return { ...reduced, dropped: droppedFor(kept) }
  for (const room of rooms) {
    const [piece] = arrangements(rest, room, { ...manner, adds: false })
    const measured = attempt(piece!, { room, size: LEAST_TEXT, generosity: 0, desperate: true })
    if (measured) return { measured, room, dropped: order }
  }
  return undefined
}
