import { describe, expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import {
  area,
  expectNoLarger,
  expectRoundTrip,
  payloads,
  read,
} from '../../../../../test/support/matrix.ts'
import { zbar } from '../../../../../test/support/matrix-readers.ts'
import { encode } from '../../api.ts'
import { ISO_8859, kanji, SINGLE_BYTE } from './charsets.ts'

const TYPES = ['qr', 'datamatrix', 'aztec', 'pdf417'] as const

const TEXTS = [
  'Bachstraße 1',
  'Größe',
  'Ã©',
  '東京',
  'ｱｲｳ 東京 C:\\~',
  'Kim’s',
  'Склад-7',
  'Zażółć gęślą jaźń',
  '😀',
  '👩‍👩‍👧',
  'e\u0301',
  '\u0080\u009f',
  'a\ufeffb\uffff',
]

const BASIC_PLANE = Array.from({ length: 0xff80 }, (_, index) => String.fromCharCode(0x80 + index))

/** Every character outside ASCII that a set holds, in texts long enough for the set to pay. */
function findRepertoire(charset): string[] {
  const all = BASIC_PLANE.filter((character) => charset(character)).join('')
  expect(all.length).toBeGreaterThan(40)
  return all.match(/.{1,400}/gs).map((text) => text.padEnd(400, text))
}

const REPERTOIRES = new Map([...SINGLE_BYTE, kanji].map((set) => [set, findRepertoire(set)]))
const repertoire = (charset) => REPERTOIRES.get(charset)

describe.each(TYPES)('%s', (type) => {
  test.each(TEXTS)('%j reads back', async (text) => {
    await expectRoundTrip(text, { type })
  })

  test('ASCII has no ECI, and other text has one', async () => {
    expect((await read(encode('a\0~\x7f', { type }))).hasECI).toBe(false)
    expect((await read(encode('Bachstraße 1', { type }))).hasECI).toBe(true)
  })

  test('text is UTF-8, and with charset=auto Latin-1 where that gives a smaller symbol', async () => {
    const seen = new Set()
    for (let length = 0; length < 40; length++) {
      const text = `${'a'.repeat(length)}éé`
      const [auto, usual] = [encode(text, { type, charset: 'auto' }), encode(text, { type })]
      const expected = area(auto) < area(usual) ? 'latin1' : 'utf8'
      seen.add(expected)
      expect([...(await read(auto)).bytes]).toEqual([...Buffer.from(text, expected)])
      expect([...(await read(usual)).bytes]).toEqual([...Buffer.from(text)])
    }
    expect(seen.size).toBe(2)
  })

  test('a leading byte-order mark is kept, as a doubt', async () => {
    const symbol = encodeAnyway('\ufeffabc', { type })
    expect([...(await read(symbol)).bytes]).toEqual([...Buffer.from('\ufeffabc')])
    expect(symbol.warnings).toEqual([expect.stringContaining('byte-order mark')])
  })

  test('every character of every character set reads back', async () => {
    for (const charset of type === 'qr' ? [...ISO_8859, kanji] : SINGLE_BYTE) {
      for (const text of repertoire(charset)) await expectRoundTrip(text, { type, charset: 'auto' })
    }
  })

  // zint leaves Latin-1 unmarked, for readers to guess, unless it is told the ECI.
  test('with charset=auto, text outside ASCII is no larger than zint’s', () => {
    const flags = { datamatrix: ['--square'], qr: ['--secure=2'], pdf417: ['--cols=8'] }[type] ?? []
    const options = { type, charset: 'auto', columns: type === 'pdf417' ? 8 : undefined }
    const texts = payloads(['latin1', 'cyrillic', 'greek', 'japanese', 'unicode'], 10, 150, 1)
    const cases = texts.map((text) => {
      const eci = /^[\0-\xff]*$/.test(text) && /[^\0-\x7f]/.test(text) ? ['--eci=3'] : []
      return { text, options, flags: [...flags, ...eci] }
    })
    expectNoLarger(type, cases)
  })

  test.each(['\ud83d', 'ab\ude00', '\ude00\ud83d'])(
    'the lone surrogate in %j is refused',
    (text) => {
      expect(() => encode(text, { type })).toThrow(
        expect.objectContaining({
          code: 'invalid-character',
          message: expect.stringMatching(/U\+D[8E].*at position \d is half of a surrogate pair/),
        }),
      )
    },
  )
})

test('zbar too reads every character set that a QR Code may use', () => {
  const mixed = ['東京都千代田区丸の内 1-9-1 tokyo station 0123456789', ...TEXTS.slice(0, -1)]
  for (const text of [...[...ISO_8859, kanji].flatMap(repertoire), ...mixed]) {
    expect(zbar(encode(text, { type: 'qr', charset: 'auto' }))).toBe(text)
  }
})
