import { encodeGrid, MAX_INPUT, type Grid } from '../../bridge.ts'
import { PLAIN, utf8, type Charset, type Message } from './charsets.ts'

/** A wasm encoder with its own three options, and the character sets it may use besides UTF-8. */
export interface Target {
  encoder: string
  options: readonly [number, number, number]
  charsets: readonly Charset[]
  /** How to mark ASCII text, if not as plain. */
  interpretation?: number
}

export const NOT_ASCII: RegExp = /[^\0-\x7f]/

function attempt(
  { encoder, options }: Target,
  { data, interpretation }: Message,
): Grid | undefined {
  const result = encodeGrid(encoder, data, interpretation, options[0], options[1], options[2])
  return result.kind === 'grid' ? result : undefined
}

const area = (grid: Grid | undefined): number => (grid ? grid.width * grid.height : Infinity)

/**
 * The smallest symbol for well-formed text, if any holds it. Readers that ignore an ECI mostly
 * guess UTF-8, so another character set is used only where it makes the symbol smaller.
 */
export function smallestGrid(target: Target, text: string): Grid | undefined {
  if (text.length > MAX_INPUT) return undefined
  if (!NOT_ASCII.test(text)) {
    return attempt(target, { data: text, interpretation: target.interpretation ?? PLAIN })
  }
  let best = utf8(text)
  let latest = best
  let grid = attempt(target, best)
  for (const charset of target.charsets) {
    const message = charset(text)
    if (!message) continue
    latest = message
    const candidate = attempt(target, message)
    if (area(candidate) < area(grid)) [best, grid] = [message, candidate]
  }
  // A grid is a view of wasm memory, which a later attempt has overwritten.
  return best === latest ? grid : attempt(target, best)
}
