import {
  badOption,
  BarcodeError,
  DEFAULT_TYPE,
  readers,
  type Notice,
  type RawOptions,
} from '@quietzone/core'
import { syntaxError, typeOf } from './attributes.ts'
import { payloadSlip, typeAsValue } from './fence-slips.ts'
import { parseInfo } from './info.ts'
import { indentOf, splitLines, trimLine } from './lines.ts'
import type { Point } from './position.ts'

/** A fenced block. The place is that of its opening backticks. */
export interface Fence extends Point {
  /** The opening line after the language. */
  info: string
  /** The lines between the fences, without the last line end. */
  body: string
  /** Its source from the opening backticks on, if the host has that. */
  typed?: string | undefined
}

export interface FenceValue extends Point {
  value: string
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
  perLine: boolean | undefined
}

/** A site's fences begin with the same few lines, so each is read once. */
const openings = new Map<string, Opening>()
const MOST_OPENINGS = 100

function readOpening(info: string): Opening {
  const { each, ...options } = parseInfo(info)
  const perLine = readers.flag.read(each)
  if (each !== undefined && perLine === undefined) {
    throw badOption('The flag each takes no value. Write it alone.')
  }
  if ('value' in options || 'input' in options) {
    throw syntaxError('A fence takes its value on the next line, not as an option. Move it there.')
  }
  if (String(options.type).toLowerCase() === 'catalog') {
    throw syntaxError('A catalog begins with barcode-catalog, as one word. Add the hyphen.')
  }
  if (openings.size === MOST_OPENINGS) openings.clear()
  const opening = { options, perLine }
  openings.set(info, opening)
  return opening
}

/**
 * The options of a `barcode` fence, each value in it with its place, and any doubt about them.
 * @throws {BarcodeError} If the opening line is malformed, the type unknown or the body empty.
 */
export function readFence(
  { info, body, line, column }: Fence,
  defaultType: string = DEFAULT_TYPE,
  defaultEach = false,
): { options: RawOptions; values: FenceValue[]; doubt?: Notice | undefined } {
  const { options, perLine } = openings.get(info) ?? readOpening(info)
  const { kind, fields } = typeOf(options, defaultType)
  const lines = splitLines(body)
  const values = lines
    .map((text, index) => ({
      value: trimLine(text),
      line: line + 1 + index,
      column: column + indentOf(text),
    }))
    .filter(({ value }) => value !== '')
  if (values.length === 0) {
    throw new BarcodeError(
      'empty-value',
      'This barcode fence is empty. Put a value on a line of its own inside it.',
    )
  }
  if (kind === 'linear' || (perLine ?? (defaultEach && !fields))) {
    const doubt = options.type ? undefined : typeAsValue(values.map(({ value }) => value))
    return { options, values, doubt }
  }
  const value = lines.join('\n')
  const doubt = fields || readers.flag.read(options.literal) ? undefined : payloadSlip(value)
  return { options, values: [{ value, line: line + 1, column }], doubt }
}
