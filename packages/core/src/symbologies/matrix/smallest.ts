import { encodeGrid, MAX_INPUT, type Grid } from '../../bridge.ts'
import { GS1, kanji, PLAIN, READER_INIT, type Charset, type Message } from './charsets.ts'
import { ONLY_UTF_8, type Spelling } from './spelling.ts'

/** A wasm encoder with its own three options, and the compact character sets that it may use. */
export interface Target {
  encoder: string
  options: readonly [number, number, number]
  charsets: readonly Charset[]
}

/** How a text becomes a message. */
export interface Reading {
  /** It is a GS1 element string, with `\x1d` for each separating FNC1 and none in front. */
  gs1?: boolean
  /** It is known to be ASCII, which saves looking through it again. */
  ascii?: boolean
  /** Default: UTF-8 and nothing else. */
  spelling?: Spelling
  /** `false` leaves the character set unmarked. */
  eci?: boolean
  /** It programs the scanner. No QR Code holds such a text. */
  readerInit?: boolean
}

export const NOT_ASCII: RegExp = /[^\0-\x7f]/

function attempt(
  { encoder, options }: Target,
  { data, interpretation }: Message,
  readerInit: boolean | undefined,
): Grid | undefined {
  // Kanji is QR's alone, and must not become an ECI by the sum.
  if (readerInit && interpretation < PLAIN) return undefined
  const first = readerInit ? interpretation + READER_INIT : interpretation
  const result = encodeGrid(encoder, data, first, options[0], options[1], options[2])
  return result.kind === 'grid' ? result : undefined
}

const area = (grid: Grid | undefined): number => (grid ? grid.width * grid.height : Infinity)

const unmarked = ({ data, interpretation }: Message): Message => ({
  data,
  interpretation: Math.min(interpretation, PLAIN),
})

/**
 * The smallest symbol for well-formed text, if any holds it. `onCompact` is called if only a compact
 * set made it fit.
 */
export function smallestGrid(
  target: Target,
  text: string,
  { gs1, ascii, spelling = ONLY_UTF_8, eci = true, readerInit }: Reading,
  onCompact?: () => void,
): Grid | undefined {
  if (text.length > MAX_INPUT) return undefined
  if (ascii || !NOT_ASCII.test(text))
    return attempt(target, { data: text, interpretation: gs1 ? GS1 : PLAIN }, readerInit)

  const preferred = spelling.charset(text)!
  let best = eci ? preferred : unmarked(preferred)
  let grid = attempt(target, best, readerInit)
  if (spelling.compact === 'never' || (spelling.compact === 'if-needed' && grid)) return grid

  let latest = best
  for (const charset of target.charsets) {
    // Kanji has a mode of its own. Any other set would be read as other text without its ECI.
    const message = eci || charset === kanji ? charset(text) : undefined
    if (!message) continue
    latest = message
    const candidate = attempt(target, message, readerInit)
    if (area(candidate) < area(grid)) [best, grid] = [message, candidate]
  }
  if (grid && spelling.compact === 'if-needed') onCompact?.()
  // A grid is a view of wasm memory, which a later attempt has overwritten.
  return best === latest ? grid : attempt(target, best, readerInit)
}
