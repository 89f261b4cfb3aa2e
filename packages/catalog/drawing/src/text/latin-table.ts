// Most labels hold nothing but plain Latin text. In our font that has one glyph for each character,
// and only pairs are kerned. So HarfBuzz is asked about every pair when the package is built, and a
// job with only such text need not start it.
import { CODE_FEATURES } from './features.ts'
import type { FontHandle, HarfBuzz, LineExtents } from './harfbuzz.ts'

/** Our font has all of these, and none of them joins or marks another. */
export const PLAIN_LATIN: RegExp =
  /^[ -~\u00a0-\u00ac\u00ae-\u0148\u014a-\u017e\u0218-\u021b€…–—‘’‚“”„•™]*$/

/** Each list has an entry for each character of the table. Lengths are in units of `EM`. */
export interface LatinForms {
  advances: Int16Array
  /** The number of the list that says how much further the pen moves before each character. */
  kernings: Int16Array
  /** The number of the list of its `Points`. */
  outlines: Int16Array
}

export interface LatinTable {
  line: LineExtents
  /** The code of each character. */
  codes: Int16Array
  text: LatinForms
  code: LatinForms
  lists: Int16Array[]
}

/** The lists for the line, the codes and both sets of forms come first. */
const FIRST_SHARED = 8

/** Lists of 16-bit numbers, low byte first, each after its length. Equal lists are stored once. */
export function writeLatinTable(harfBuzz: HarfBuzz, font: FontHandle): Buffer {
  const all = Array.from({ length: 2 ** 15 }, (_, code) => String.fromCharCode(code))
  const characters = all.filter((character) => PLAIN_LATIN.test(character))
  const shared = new Map<string, { number: number; list: number[] }>()
  const share = (list: number[]): number => {
    const key = list.join()
    if (!shared.has(key)) shared.set(key, { number: FIRST_SHARED + shared.size, list })
    return shared.get(key)!.number
  }
  const formsWith = (features: readonly string[]): number[][] => {
    const alone = characters.map((one) => harfBuzz.shape(font, one, false, features)[0]!)
    const kerningsOf = (first: string, index: number): number[] =>
      harfBuzz
        .shape(font, first + characters.join(first), false, features)
        .filter((_, at) => at % 2 === 0)
        .map(({ advance }) => advance - alone[index]!.advance)
    return [
      alone.map(({ advance }) => advance),
      characters.map((first, index) => share(kerningsOf(first, index))),
      alone.map(({ id }) => share(Array.from(harfBuzz.outlineOf(font, id), Math.round))),
    ]
  }
  const { ascent, descent } = harfBuzz.lineOf(font)
  const codes = characters.map((character) => character.charCodeAt(0))
  const lists = [[ascent, descent], codes, ...formsWith([]), ...formsWith(CODE_FEATURES)]
  for (const { list } of shared.values()) lists.push(list)
  return Buffer.from(Int16Array.from(lists.flatMap((list) => [list.length, ...list])).buffer)
}

export function readLatinTable({ buffer, byteOffset, length }: Uint8Array): LatinTable {
  const words = new Int16Array(buffer, byteOffset, length / 2)
  const lists: Int16Array[] = []
  for (let at = 0; at < words.length; at += 1 + words[at]!) {
    lists.push(words.subarray(at + 1, at + 1 + words[at]!))
  }
  const formsAt = (first: number): LatinForms => ({
    advances: lists[first]!,
    kernings: lists[first + 1]!,
    outlines: lists[first + 2]!,
  })
  const line = { ascent: lists[0]![0]!, descent: lists[0]![1]! }
  return { line, codes: lists[1]!, text: formsAt(2), code: formsAt(5), lists }
}
