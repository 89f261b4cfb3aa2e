// The order in which things give way on a label that is too full.
import { SymbolRow, Text, type Part } from '@quietzone/catalog/typeset'
import type { LabelStyle } from './arrange.ts'

/** One state of the symbols, in which text is tried at smaller and smaller sizes. */
export interface Stage {
  /** How much more than their standard the symbols keep, from 1 to 0. */
  surplus: number
  /** The shares of its usual size that text goes from and to. */
  text: readonly [from: number, to: number]
  /** The share of the label's height that bars may be cut to. */
  bars?: number
  unwrapped?: boolean
  splits?: boolean
}

/** A round tries every arrangement through its stages, before the next round begins. */
export interface Round {
  stages: readonly Stage[]
  /** Whether symbols still show the values that nobody asked for. */
  showsValues: boolean
}

/** Text as a share of its usual size. The solver goes down in steps of 4%. */
const TEXT = {
  usual: 1,
  /** What a symbol gives up seldom buys text back more than one step. */
  resumed: 0.88,
  /** Four steps down, text still looks like that of the next label. */
  unnoticed: 0.85,
  /** Just past those four steps: the end of shrinking beside ample symbols. */
  ample: 0.84,
  /** Eight steps down: about 7 pt on an address label, the least that is read with ease. */
  small: 0.72,
  /** The first size below that. */
  tiny: 0.7,
  address: 0.68,
  /** As small as is legible. */
  least: 0,
}
/** Symbols that are ample, that have given up what is only for looks, and that just meet their standard. */
const SURPLUS = { ample: 1, reduced: 0.7, none: 0 }
/** The shares of the label's height at which bars still look like a barcode, and barely do. */
const BARS = { short: 0.28, shortest: 0.2 }

/** An address is read line by line, so it shrinks a step further than other text before it wraps. */
const KEEP_LINES: Stage[] = [
  { surplus: SURPLUS.reduced, text: [TEXT.usual, TEXT.address], unwrapped: true },
]
/** Nothing is lost that anybody would see. */
const AMPLE_SYMBOLS: Stage[] = [
  { surplus: SURPLUS.ample, text: [TEXT.usual, TEXT.ample] },
  { surplus: SURPLUS.reduced, text: [TEXT.resumed, TEXT.small] },
]
/** Symbols go down to their standard before text gets hard to read. */
const STANDARD_SYMBOLS: Stage[] = [{ surplus: SURPLUS.none, text: [TEXT.unnoticed, TEXT.small] }]
/** Tiny text is better than a symbol below its standard. */
const TINY_TEXT: Stage[] = [{ surplus: SURPLUS.none, text: [TEXT.tiny, TEXT.least] }]
/** Short bars still scan, with better aim, and get a warning. */
const SHORT_BARS: Stage[] = [
  { surplus: SURPLUS.none, bars: BARS.short, text: [TEXT.unnoticed, TEXT.small] },
]
const SHORTEST_BARS: Stage[] = [
  { surplus: SURPLUS.none, bars: BARS.shortest, text: [TEXT.small, TEXT.least] },
]
/** A broken word is the last thing that keeps all of the text. */
const BROKEN_WORDS: Stage[] = [
  { surplus: SURPLUS.none, text: [TEXT.small, TEXT.least], splits: true },
  { surplus: SURPLUS.none, bars: BARS.shortest, text: [TEXT.least, TEXT.least], splits: true },
]

export function roundsOf(parts: readonly Part[], { design }: LabelStyle): Round[] {
  const hasValue = parts.some(
    (part) => part instanceof SymbolRow && part.caption?.role === 'automatic',
  )
  const hasText = parts.some((part) => part instanceof Text)
  const withValues = [AMPLE_SYMBOLS, STANDARD_SYMBOLS]
  if (design === 'address') withValues.unshift(KEEP_LINES)
  // With no other text, the value is all that tells labels apart.
  if (hasValue && !hasText) withValues.push(TINY_TEXT)
  const without = hasValue ? [AMPLE_SYMBOLS, STANDARD_SYMBOLS] : []
  // On a shelf, a price that can be read matters more than bars of full height.
  without.push(...(design === 'price' ? [SHORT_BARS, TINY_TEXT] : [TINY_TEXT, SHORT_BARS]))
  without.push(SHORTEST_BARS, BROKEN_WORDS)
  return [
    ...withValues.map((stages) => ({ stages, showsValues: true })),
    ...without.map((stages) => ({ stages, showsValues: false })),
  ]
}
