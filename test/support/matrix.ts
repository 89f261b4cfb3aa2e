// Payloads and oracles for the matrix symbologies' tests.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BarcodeError } from '@quietzone/core'
import { expect } from 'vitest'
import { encodeAnyway } from './doubts.ts'
import { scratch } from './scratch.ts'
import { seeded } from './seeded.ts'
import { scanModules } from './zxing.ts'

const span = (first: number, last: number) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index))

const DIGITS = '0123456789'
const UPPER = span(0x41, 0x5a)
const LOWER = span(0x61, 0x7a)
const WORDS = [LOWER, LOWER, UPPER, DIGITS, ' ']

/** For each kind of payload, the alphabets whose runs make it up. */
const ALPHABETS = {
  digits: [DIGITS],
  upper: [`${UPPER}${DIGITS} `],
  lower: [`${LOWER} `],
  x12: [`${UPPER}${DIGITS} *>\r`],
  edifact: [span(0x20, 0x5e)],
  url: [`${LOWER}/`, `${LOWER}-.`, DIGITS, `${UPPER}${DIGITS}`, `${LOWER}?=&%_`],
  mixed: [...WORDS, span(0x20, 0x7e), '.,: \r\n', span(0x21, 0x2f), '@\\^_`|~[]{}'],
  control: [...WORDS, span(0, 0x1f), span(0, 0x7f)],
  latin1: [...WORDS, span(0xa0, 0xff), `${LOWER}äöüßé`],
  cyrillic: [span(0x410, 0x44f), DIGITS, ' '],
  greek: [span(0x3b1, 0x3c9), DIGITS, ' '],
  japanese: [span(0x3041, 0x3093), span(0x30a1, 0x30f6), '東京都大阪駅前商品番号、。', DIGITS],
  unicode: [...WORDS, span(0x1f600, 0x1f64f), '€“”—ő東Ж한กשع\u0085\ufffd'],
}

/** One alphabet for each of QR's modes, such that no other mode is shorter for any part. */
export const QR_MODES = [DIGITS, `${UPPER}$%*+-./:`, `${LOWER}!?`, '東京都大阪駅']

export type Kind = keyof typeof ALPHABETS
export const KINDS = Object.keys(ALPHABETS) as Kind[]
export const ASCII_KINDS = KINDS.slice(0, KINDS.indexOf('latin1'))

/** `length` characters of one kind. */
export function payload(kind: Kind, length: number, seed: number) {
  const random = seeded(seed)
  const characters = kind === 'url' ? [...'https://example.com/'] : []
  while (characters.length < length) {
    characters.push(...random.string(random.pick(ALPHABETS[kind]), random.int(1, 14)))
  }
  return characters.slice(0, length).join('')
}

/** `count` payloads of each kind, short ones more often than long ones. */
export function payloads(kinds: Kind[], count: number, longest: number, seed: number) {
  const random = seeded(seed)
  return kinds.flatMap((kind) =>
    Array.from({ length: count }, () => {
      const length = Math.ceil(longest ** (random.int(100, 1000) / 1000))
      return payload(kind, length, random.int(1, 2 ** 30))
    }),
  )
}

/** The symbol, or `undefined` if the text is refused as too long. */
export function tryEncode(text: string, options) {
  try {
    return encodeAnyway(text, options)
  } catch (error) {
    if (error instanceof BarcodeError && error.code === 'too-long') return undefined
    throw error
  }
}

export const area = (symbol) => (symbol ? symbol.width * symbol.height : Infinity)
export const sizeOf = ({ width, height }) => `${width}x${height}`

/**
 * For each size that prefixes of `source` reach: the longest prefix that it holds, and that prefix
 * with one more character. `source` must be too long for any size.
 */
export function capacityEdges(source: string, options) {
  const characters = [...source]
  const prefix = (length: number) => characters.slice(0, length).join('')
  const edges: { size: string; full: string; over: string }[] = []
  for (let fitting = 1, symbol; (symbol = tryEncode(prefix(fitting), options)); fitting++) {
    // The next size is near, and a refusal is slow to word, so the steps grow from a small one.
    for (let tooMany = characters.length, step = 2; tooMany - fitting > 1; step *= 2) {
      const length = Math.min(fitting + step, (fitting + tooMany) >> 1)
      const other = tryEncode(prefix(length), options)
      // Text that outgrows UTF-8 goes on in a compact set, at first in a smaller symbol.
      if (other && other.width <= symbol.width && other.height <= symbol.height) fitting = length
      else tooMany = length
    }
    edges.push({ size: sizeOf(symbol), full: prefix(fitting), over: prefix(fitting + 1) })
  }
  return edges
}

const FORMATS = {
  qr: 'QRCode',
  datamatrix: 'DataMatrix',
  aztec: 'Aztec',
  pdf417: 'PDF417',
  'micro-qr': 'MicroQRCode',
  rmqr: 'RMQRCode',
}

/** What zxing makes of a symbol that is alone in its image. */
export function read(symbol) {
  return scanModules(symbol, { formats: [FORMATS[symbol.type]], isPure: true })
}

/** Encodes the text, expects zxing to read it back, and returns the symbol. */
export async function expectRoundTrip(text: string, options) {
  const symbol = encodeAnyway(text, options)
  const result = await read(symbol)
  expect(result?.text, `${JSON.stringify(options)} at ${sizeOf(symbol)}`).toBe(text)
  return symbol
}

const ZINT_TYPES = { qr: 'QRCODE', datamatrix: 'DATAMATRIX', aztec: 'AZTEC', pdf417: 'PDF417' }

function fromDump(type: string, dump: string) {
  const rows = dump
    .trim()
    .split('\n')
    .map((row) => row.replace(/ /g, ''))
    .map((row) => row.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0')))
  const height = rows.length
  const width = type === 'aztec' ? height : Math.max(...rows.map((row) => row.lastIndexOf('1'))) + 1
  const modules = Uint8Array.from(rows.map((row) => row.slice(0, width)).join(''), Number)
  return { type, width, height, modules }
}

const asLine = (text: string) =>
  text.replace(
    /[\0- \\\x7f]/g,
    (found) => `\\x${found.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )

function zintBatch(type: string, texts: string[], flags: string[]) {
  const cwd = scratch({ texts: `${texts.map(asLine).join('\n')}\n` })
  const batch = ['--batch', '--esc', '--filetype=txt', '--input=texts', '--output=~~~~~.txt']
  const { error, stderr } = spawnSync('zint', ['-b', ZINT_TYPES[type], ...batch, ...flags], {
    cwd,
    encoding: 'utf8',
  })
  if (error) throw error
  return texts.map((_, index) => {
    const path = join(cwd, `${String(index + 1).padStart(5, '0')}.txt`)
    if (existsSync(path)) return fromDump(type, readFileSync(path, 'utf8'))
    if (RegExp(`line ${index + 1}: Error.*(too long|too many)`, 'i').test(stderr)) return undefined
    throw new Error(stderr)
  })
}

type ZintCall = [text: string, ...flags: string[]]

/**
 * zint's symbol for each text, or `undefined` if it is too long. Texts with the same flags share a
 * process, unless zint has to choose a character set, which it would keep for the next.
 */
export function zintMatrices(type: keyof typeof ZINT_TYPES, calls: ZintCall[]) {
  const batches = Map.groupBy(calls, ([text, ...flags], index) =>
    /[^\0-\xff]/.test(text) ? index : flags.join(' '),
  )
  const symbols = new Map()
  for (const batch of batches.values()) {
    const found = zintBatch(
      type,
      batch.map(([text]) => text),
      batch[0].slice(1),
    )
    batch.forEach((call, index) => symbols.set(call, found[index]))
  }
  return calls.map((call) => symbols.get(call))
}

export const zintMatrix = (type, ...call: ZintCall) => zintMatrices(type, [call])[0]

/** Expects no text to take a larger symbol than zint gives it with the flags. */
export function expectNoLarger(type, cases: { text: string; options?: object; flags: string[] }[]) {
  const theirs = zintMatrices(
    type,
    cases.map(({ text, flags }) => [text, ...flags]),
  )
  cases.forEach(({ text, options }, index) => {
    const ours = tryEncode(text, { type, ...options })
    expect(area(ours), text).toBeLessThanOrEqual(area(theirs[index]))
  })
}

/** A symbol as lines of text, which compare quickly and show where they differ. */
export function picture({ width, modules }) {
  return modules.join('').replace(new RegExp(`.{${width}}`, 'g'), '$&\n')
}
