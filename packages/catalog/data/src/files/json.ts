import { quote } from '@quietzone/core'
import { locator } from '@quietzone/core/markup'
import { dataError } from '@quietzone/project'
import { checkCount, LIMITS } from '../limits.ts'
import { tooDeep } from './lists.ts'
import { NUMBER_MARK, toRecordTable } from './records.ts'
import { type ReadOptions, type Table } from '../table.ts'

const NUMBER = /-?\d[\d.eE+-]*/y
const VALID_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i
const COLON = /\s*:/y
const PLAIN_VALUE = /\s*("(?:[^"\\]|\\.)*"|[\w.+-]+)/y

/** The offset of the quotation mark that ends the string opened at `start`. */
function stringEnd(text: string, start: number): number {
  let index = start + 1
  while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1
  return index
}

/** Counts items without parsing, so that a file past a limit is refused at once. */
function checkSize(text: string): void {
  const items = [0]
  let cells = 0
  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (character === '"') {
      index = stringEnd(text, index)
    } else if (character === '[' || character === '{') {
      if (items.push(1) > LIMITS.depth) throw tooDeep()
    } else if (character === ']' || character === '}') {
      if (items.length > 1) items.pop()
    } else if (character === ',') {
      checkCount('rows', ++items[items.length - 1]!)
      checkCount('cells', ++cells)
    }
  }
}

/** Makes every number a string, so that `1.50` and 18-digit numbers stay as they are written. */
function quoteNumbers(text: string): string {
  const pieces: string[] = []
  let copied = 0
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!
    if (character === '"') index = stringEnd(text, index)
    if (character !== '-' && !(character >= '0' && character <= '9')) continue
    NUMBER.lastIndex = index
    const number = NUMBER.exec(text)?.[0]
    if (!number) continue
    COLON.lastIndex = NUMBER.lastIndex
    // What is no number, or stands as a key, stays as it is for the parser to refuse.
    if (!VALID_NUMBER.test(number) || COLON.test(text)) return pieces.join('') + text.slice(copied)
    const mark = /[.e]/i.test(number) ? NUMBER_MARK : ''
    pieces.push(`${text.slice(copied, index)}"${mark}${number}"`)
    copied = index + number.length
    index = copied - 1
  }
  return pieces.join('') + text.slice(copied)
}

/** The value at an offset as it is written, unless it is a list or a record. */
function plainValueAt(text: string, offset: number): string | undefined {
  PLAIN_VALUE.lastIndex = offset
  return PLAIN_VALUE.exec(text)?.[1]
}

/** Of two values under one key, `JSON.parse` keeps only the last. The text must be valid. */
function checkKeys(text: string, line?: number): void {
  // For each open record, where the value of each of its keys begins.
  const records: Map<string, number>[] = []
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '{') records.push(new Map())
    else if (text[index] === '}') records.pop()
    if (text[index] !== '"') continue
    const start = index
    index = stringEnd(text, start)
    COLON.lastIndex = index + 1
    if (!COLON.test(text)) continue
    const written = text.slice(start + 1, index)
    const key: string = written.includes('\\') ? JSON.parse(`"${written}"`) : written
    const earlier = records.at(-1)!.get(key)
    records.at(-1)!.set(key, COLON.lastIndex)
    if (earlier === undefined) continue
    const value = plainValueAt(text, earlier)
    if (value && value === plainValueAt(text, COLON.lastIndex)) continue
    throw dataError(
      `A record has the key ${quote(key)} twice, the second time in line ` +
        `${line ?? locator(text)(start).line}. Remove one, or rename it.`,
    )
  }
}

/** `line` is given for one line of JSON Lines. */
function parse(text: string, line?: number): unknown {
  const quoted = quoteNumbers(text)
  try {
    const value: unknown = JSON.parse(quoted)
    checkKeys(text, line)
    return value
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const { message } = error
    const offset = /position (\d+)/.exec(message)?.[1]
    const found = line ?? (offset && locator(quoted)(Number(offset)).line)
    const place = found ? ` in line ${found}` : ''
    const cause = message
      .replaceAll(NUMBER_MARK, '')
      .replace(/( in JSON)? at position.*| is not valid JSON$/, '')
    throw dataError(
      `It is not valid JSON${place} (${cause.replace(/\s+/g, ' ')}). JSON has double quotes around keys and codes, ` +
        'no comments and no comma after the last item.',
    )
  }
}

/** Whether a whole value ends with the first line, and another begins on the next. */
function hasLines(text: string): boolean {
  const [, first] = /^([[{].*[\]}])[ \t]*\n\s*[[{]/.exec(text.trimStart()) ?? []
  if (!first) return false
  try {
    return Boolean(JSON.parse(first))
  } catch {
    return false
  }
}

/** A row's number is its line's. */
export function readJsonLines(text: string, options: ReadOptions): Table {
  const isOneList = /^\s*\[\s*\{/.test(text) && !hasLines(text)
  if (isOneList) return readJson(text, options)
  checkSize(text)
  const lines = text.trimEnd().split('\n', LIMITS.rows + 1)
  checkCount('rows', lines.length)
  const values = lines.map((line, index) => (line.trim() ? parse(line, index + 1) : null))
  return toRecordTable(values, options)
}

export function parseJson(text: string): unknown {
  checkSize(text)
  return parse(text)
}

export function readJson(text: string, options: ReadOptions): Table {
  if (hasLines(text)) return readJsonLines(text, options)
  return toRecordTable(parseJson(text), options)
}
