import { BarcodeError, DEFAULT_TYPE, getSymbology, readers, type RawOptions } from '@quietzone/core'
import { syntaxError } from './attributes.ts'
import { parseInfo } from './info.ts'
import { indentOf, splitLines, trimLine } from './lines.ts'
import type { Point } from './position.ts'

/** A fenced block. The place is that of its opening backticks. */
export interface Fence extends Point {
  /** The opening line after the language. */
  info: string
  /** The lines between the fences, without the last line end. */
  body: string
}

export interface FenceValue extends Point {
  value: string
  /** Set if a payload begins or ends with white space, which is easily overlooked. */
  padded?: boolean
}

type FenceLanguage = 'barcode' | 'barcode-catalog'

/** Splits the text after the backticks into language and info, if the language is one of ours. */
export function matchFence(opening: string): { language: FenceLanguage; info: string } | undefined {
  const match = /^\s*(barcode(?:-catalog)?)(?:\s+|$)/i.exec(opening)
  if (!match) return undefined
  const language = match[1]!.toLowerCase() as FenceLanguage
  return { language, info: opening.slice(match[0].length) }
}

interface Opening {
  options: RawOptions
  perLine: boolean
}

/** A site's fences begin with the same few lines, so each is read once. */
const openings = new Map<string, Opening>()
const MOST_OPENINGS = 100

function readOpening(info: string): Opening {
  const { each = false, ...options } = parseInfo(info)
  const perLine = readers.flag.read(each)
  if (perLine === undefined) {
    throw new BarcodeError('invalid-option', 'The flag each takes no value. Write it alone.')
  }
  if ('value' in options || 'input' in options) {
    throw syntaxError('A fence takes its value on the next line, not as an option. Move it there.')
  }
  if (openings.size === MOST_OPENINGS) openings.clear()
  const opening = { options, perLine }
  openings.set(info, opening)
  return opening
}

/**
 * The options of a `barcode` fence, and each value in it with its place.
 * @throws {BarcodeError} If the opening line is malformed, the type unknown or the body empty.
 */
export function readFence(
  { info, body, line, column }: Fence,
  defaultType: string = DEFAULT_TYPE,
): { options: RawOptions; values: FenceValue[] } {
  const { options, perLine } = openings.get(info) ?? readOpening(info)
  const { kind, fields } = getSymbology(
    typeof options.type === 'string' ? options.type : defaultType,
  )
  const lines = splitLines(body)
  const values = lines
    .map((text, index) => ({
      value: trimLine(text),
      line: line + 1 + index,
      column: column + indentOf(text),
    }))
    .filter(({ value }) => value !== '')
  if (values.length === 0) {
    throw new BarcodeError('empty-value', 'This barcode fence is empty. Put a value inside it.')
  }
  if (kind === 'linear' || perLine) return { options, values }
  const value = lines.join('\n')
  const padded = !fields && /^[ \t\n]|[ \t\n]$/.test(value)
  return { options, values: [{ value, padded, line: line + 1, column }] }
}
