import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { bwip } from '../../../../../test/support/bwip.ts'
import {
  ASCII,
  bits,
  expectModules,
  expectRefusal,
  thousand,
  withEscapes,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

async function readModules(symbol) {
  const result = await scanModules(symbol, { formats: ['Code128'] })
  return result && String.fromCharCode(...result.bytes)
}

const read = (value, options = {}) => readModules(encodeAnyway(value, options))

const RUNS = [
  '0123456789',
  '0123456789',
  'ABCXYZ -\\',
  'abcxyz~\x7f',
  '\0\t\r\x1d',
  'ÄÖÜ°±²',
  'äöüÿ',
  '\x80\x9f\xa0',
]

test('a thousand mixed values scan back, and neither oracle has a shorter symbol that does', async () => {
  const values = thousand(128, (random) => {
    const alphabets = random.int(0, 1) ? RUNS : RUNS.slice(0, 5)
    const run = () => random.string(random.pick(alphabets), random.int(1, 6))
    return Array.from({ length: random.int(1, 4) }, run).join('')
  })
  const theirs = zint('code128', values)
  for (const [index, value] of values.entries()) {
    const text = withEscapes(value)
    const { width } = encode(text, { escapes: true })
    for (const other of [theirs[index], bwip('code128', value, { binarytext: true })]) {
      if (other.length >= width) continue
      // With the upper half of Latin-1, each oracle has shortcuts that scan as other text.
      const modules = Array.from(other, Number)
      const scanned = await readModules({ width: other.length, height: 1, modules })
      expect(scanned, text).toEqual(expect.any(String))
      expect(scanned, text).not.toBe(value)
    }
    expect(await read(text, { escapes: true }), text).toBe(value)
  }
})

test('set B is module for module what zint draws', () => {
  const values = thousand(1, (random) =>
    random.string(ASCII.slice(32, 127).replace('\\', ''), random.int(1, 20)),
  )
  expectModules(values, { set: 'B' }, zint('code128b', values))
})

test.each(['0000000000', '12000034-1', 'A  B', 'Größe', "Kim's --"])(
  '%s scans back',
  async (value) => {
    expect(await read(value)).toBe(value)
    expect(encode(value)).toMatchObject({ text: value, warnings: [] })
  },
)

test('every check value scans, and none shows in the text', async () => {
  const checks = new Set()
  for (let number = 0; number < 400; number++) {
    const value = String(number).padStart(4, '0')
    checks.add(bits(value, {}).slice(-24, -13))
    expect(await read(value)).toBe(value)
    expect(encode(value).text).toBe(value)
  }
  expect(checks.size).toBe(103)
})

test.each([
  ['A', '11010000100', 4],
  ['B', '11010010000', 4],
  ['C', '11010011100', 2],
])(
  'set %s, by option or by name, has its own start and keeps to itself',
  async (set, start, count) => {
    const modules = bits('1234', { set })
    expect(modules.slice(0, 11)).toBe(start)
    expect(modules).toHaveLength(11 * (count + 2) + 13)
    expect(bits('1234', { type: `CODE128${set}` })).toBe(modules)
    expect(await read('1234', { set })).toBe('1234')
  },
)

test('a forced set refuses what it does not hold', () => {
  expectRefusal('ABc', { set: 'A' }, 'invalid-character', 'set A', '"c"', 'position 3')
  expectRefusal('12a4', { set: 'C' }, 'invalid-character', 'set C', 'position 3')
  expectRefusal('123', { set: 'C' }, 'invalid-length', 'pairs', '3')
  expectRefusal('12', { type: 'code128a', set: 'B' }, 'invalid-option', 'set=A')
})

test('what is not Latin-1 is named, with a way out', () => {
  expectRefusal('Kim’s', {}, 'invalid-character', 'U+2019', 'position 4', "plain '")
  expectRefusal('Склад-7', {}, 'invalid-character', 'qr or datamatrix')
  expectRefusal('x'.repeat(257), {}, 'too-long', '257', '256')
})

test.each([
  ['A\xa0B', 'no-break space', '\\xA0'],
  ['A\xadB', 'soft hyphen', '\\xAD'],
  ['A\tB', 'a tab', '\\t'],
  ['A\x7fB', 'U+007F', '\\x7F'],
])('%j passes only as an escape', async (value, name, escape) => {
  expectRefusal(value, {}, 'invalid-character', name, 'position 2', escape)
  expect(await read(`A${escape}B`, { escapes: true })).toBe(value)
})

test('control characters are named in the text', () => {
  expect(encode(String.raw`A\tü\x1d\r`, { escapes: true }).text).toBe('A<TAB>ü<GS><CR>')
})

test('GS1 data is encoded as typed, as a doubt; a phone number has none', async () => {
  const value = '(01)09506000134352'
  expect(await read(value)).toBe(value)
  expect(encodeAnyway(value).warnings).toEqual([expect.stringContaining('gs1-128')])
  expect(encodeAnyway('(020)7946').warnings).toEqual([])
})
