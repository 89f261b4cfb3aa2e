import { join } from 'node:path'
import { graphemes } from '@quietzone/core'
import { expect, test } from 'vitest'
import { scratch } from '../../../../../test/support/scratch.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { words } from './breaks.ts'
import { PLAIN_LATIN } from './latin-table.ts'
import { monoFamily, ourFamily } from './families.ts'
import { Fonts } from './fonts.ts'
import { pathOf } from './points.ts'

const fonts = new Fonts()
const order = (text, rtl) =>
  fonts.set([{ text }], rtl).flatMap(({ glyphs }) => glyphs.map((glyph) => glyph.text))
const everyCharacter = Array.from({ length: 0x2100 }, (_, code) => String.fromCharCode(code))

const formOf = (glyph) => [glyph.text, glyph.advance, glyph.draw().map(Math.round).join()]

test.each([{}, { bold: true }, { code: true }, { bold: true, code: true }])(
  'the Latin table gives what HarfBuzz gives: %j',
  (style) => {
    const random = seeded(14)
    const alphabet = everyCharacter.filter((character) => PLAIN_LATIN.test(character)).join('')
    const face = ourFamily(style.bold ?? false)
    expect([...alphabet].filter((character) => !face.has(character.charCodeAt(0)))).toEqual([])
    for (let round = 0; round < 300; round++) {
      const text = random.string(round % 2 ? alphabet : 'AVTWaefilory.,-"() 0147', 24)
      const shaped = { glyphs: [], starts: [], width: 0 }
      face.shape(shaped, text, style, false)
      const [{ glyphs, starts }] = fonts.set([{ text, ...style }])
      expect(starts, text).toEqual(shaped.starts)
      expect(glyphs.map(formOf), text).toEqual(shaped.glyphs.map(formOf))
      expect(fonts.width(text, style)).toBe(shaped.width)
    }
  },
)

test('our font has Latin, Greek, Cyrillic and the signs of currencies', () => {
  const text = 'ŁğșơẞệΆώϊЁїџўғ€£¥¢₹₽₺₴₩₪₫₦₱₸฿№™½'
  expect(fonts.pieces(text, {}).map(({ face }) => face.origin)).toEqual(['ours'])
  expect(fonts.missing(text)).toEqual([])
})

test('in a code, digits have one width, and a zero has a stroke', () => {
  expect(new Set([...'0123456789'].map((digit) => fonts.width(digit, { code: true }))).size).toBe(1)
  const contours = (code) =>
    pathOf(fonts.set([{ text: '0', code }])[0].glyphs[0].draw(), 1).filter(
      ({ command }) => command === 'M',
    ).length
  expect(contours(true)).toBeGreaterThan(contours(false))
})

test('right-to-left text is reversed around its numbers and Latin words', () => {
  expect(order('אב 12 ab גד').join('')).toBe('דג ab 12 בא')
  expect(order('ab!', true).join('')).toBe('!ab')
})

test('a character that no font has is named, and one that needs no glyph is not', () => {
  expect(fonts.missing('a\u{10fffd}b\u{10fffd} \u200d\ufe0f\u00ad e\u0301')).toEqual(['\u{10fffd}'])
})

test.each([
  ['red-brown tea/coffee A-1 10\u00a0kg', 'red-|brown |tea/|coffee |A-1 |10\u00a0kg'],
  ['« Thé vert » : 5 € ! a :b', '« Thé |vert » : |5 |€ ! |a |:b'],
  ['чай SKU-2027-XL чай-кофе', 'чай |SKU-2027-XL |чай-|кофе'],
  ['녹차 티백', '녹차 |티백'],
  ['བོད་ཡིག་', 'བོད་|ཡིག་'],
  ['👩‍🔬🍵', '👩‍🔬|🍵'],
  ['ภาษาไทยง่าย', 'ภาษา|ไทย|ง่าย'],
  ['緑茶、「新」。', '緑|茶、|「新」。'],
])('a line may end between the words of %s', (text, expected) => {
  expect(words(text).join('|')).toBe(expected)
})

test('text is never cut inside a character', () => {
  expect(graphemes('e\u0301👩‍🔬')).toEqual(['e\u0301', '👩‍🔬'])
})

test('a long text has the graphemes that Intl finds in the whole of it', () => {
  const random = seeded(3)
  const parts = ['e\u0301', '👩‍🔬', '🇩🇪', '🇫🇷', 'कि', 'ب', '茶', ' ']
  const text = `a${'\u0301'.repeat(1500)}${random.string('01234567', 3000).replace(/./g, (at) => parts[at])}`
  const whole = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
  expect(graphemes(text)).toEqual(whole)
})

test('a long Thai text breaks as its sentences do', () => {
  expect(words('ภาษาไทยง่าย'.repeat(200)).join('|')).toBe(Array(200).fill('ภาษา|ไทย|ง่าย').join('|'))
})

test.each([{}, { bold: true }])(
  'monospaced characters have one width, and no ligatures: %j',
  (style) => {
    const text = 'iW0 é->!=λж┌─┐│'
    const [{ glyphs, starts }] = fonts.set([{ text, mono: true, ...style }])
    expect(starts).toEqual([...text].map((_, at) => expect.closeTo(0.6 * at)))
    expect(new Set(glyphs.map(({ face }) => face.facts.family))).toEqual(
      new Set(['JetBrains Mono']),
    )
    expect(fonts.width('ii', style)).toBeLessThan(fonts.width('ii', { mono: true, ...style }))
  },
)

test('a font that forbids embedding is refused', () => {
  const bytes = Buffer.from(ourFamily(false).bytes)
  // OpenType's OS/2 table has fsType at 8, where 2 is "Restricted License embedding".
  bytes.writeUInt16BE(2, bytes.readUInt32BE(bytes.indexOf('OS/2') + 8) + 8)
  expect(() => new Fonts(join(scratch({ 'a.ttf': bytes }), 'a.ttf'))).toThrow('forbids embedding')
})

test('a font that is cut short is refused, and not replaced by ours', () => {
  const bytes = ourFamily(false).bytes.subarray(0, -2000)
  expect(() => new Fonts(join(scratch({ 'a.ttf': bytes }), 'a.ttf'))).toThrow(/damaged|not a font/)
})

test('ideographs that were shaped before are set as new ones are', () => {
  // A character map of format 12 that gives 一, 丁, 丂 and 七 the glyphs 20 to 23.
  const bytes = Buffer.from(monoFamily(false).bytes)
  const cmap = bytes.readUInt32BE(bytes.indexOf('cmap') + 8)
  const words = [1, 0x3000a, 12, 0xc0000, 28, 0, 1, 0x4e00, 0x4e03, 20]
  words.forEach((word, at) => bytes.writeUInt32BE(word, cmap + 4 * at))
  const chinese = new Fonts(join(scratch({ 'a.ttf': bytes }), 'a.ttf'))
  const set = (text, style) => chinese.set([{ text, ...style }])[0]
  for (const text of ['丁一', '一丁七丁', '七一', '丂']) {
    const [upright, italic] = [set(text), set(text, { italic: true })]
    expect(upright.glyphs.map((glyph) => glyph.text).join('')).toBe(text)
    expect([upright.starts, upright.width]).toEqual([italic.starts, italic.width])
  }
  const points = (style) => set('一', style).glyphs[0].draw().length
  expect(points({ bold: true })).toBeGreaterThan(points({}))
})
