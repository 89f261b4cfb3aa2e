import { expect, test } from 'vitest'
import { HALF_EM_FONTS, paragraphOf } from '../../../../test/support/layout.ts'
import { Paragraph } from './paragraph.ts'

const shown = ({ text }, wrapping) =>
  wrapping?.lines.map(({ start, end }) => text.slice(start, end)).join('|')

test.each([
  ['aa bb cc', 8, false, 'aa bb cc'],
  ['aa bb cc', 7.9, false, 'aa bb|cc'],
  ['aa bb cc', 2, false, 'aa|bb|cc'],
  ['aa bb cc', 1.9, false, undefined],
  ['aa\nbb cc', 80, false, 'aa|bb cc'],
  ['tea 150 g', 7, false, 'tea|150 g'],
  ['tea 150 bag', 7, false, 'tea 150|bag'],
  ['abcdefg h', 3, true, 'abc|def|g h'],
  ['abc', 0.9, true, undefined],
  ['a'.repeat(19) + '1', 10, false, undefined],
  ['a'.repeat(20) + '1', 11, false, `${'a'.repeat(11)}|${'a'.repeat(9)}1`],
  ['a'.repeat(21), 11, false, undefined],
  ['abcdef.hijkl', 10, true, 'abcdef.|hijkl'],
  ['abcde.ghijkl', 10, true, 'abcde.ghij|kl'],
])('%j in %d characters, splitting %s, is %s', (text, characters, splits, expected) => {
  const paragraph = paragraphOf(text)
  expect(shown(paragraph, paragraph.wrap(characters / 2, splits))).toBe(expected)
})

test('a line is as wide as its words and the spaces between them', () => {
  const paragraph = paragraphOf('aa bbbb 5 kg\ncc')
  expect(paragraph).toMatchObject({ longestWord: 2, longestLine: 6, leastLines: 2 })
  expect(paragraph.wrap(4, false).lines.map(({ width }) => width)).toEqual([3.5, 2, 1])
})

test('the first broken word is named, unless it is a code or breaks at a mark', () => {
  const broken = (text) => paragraphOf(text).wrap(5, true).broken
  expect(broken('abcdefghijk lmnopqrstuvw')).toBe('abcdefghijk')
  expect([broken('1'.repeat(21)), broken('abcdefg.ijkl')]).toEqual([undefined, undefined])
})

test.each([
  ['aa bb cc dd', 8, 'aa bb|cc dd'],
  ['aa bb cc\ndd', 8, 'aa bb cc|dd'],
  ['abcdefghijkl', 10, 'abcdefg|hijkl'],
  ['a b c d e f g h i j', 5, 'a b c|d e f|g h i|j'],
  ['a b c d e f g h i j k l m', 7, 'a b c d|e f g h|i j k l|m'],
  ['a b c d e f g h i j k l m n o p', 9, 'a b c d|e f g h|i j k l|m n o p'],
])('%j is balanced in %d characters as %s', (text, characters, expected) => {
  const paragraph = paragraphOf(text)
  const width = characters / 2
  expect(shown(paragraph, paragraph.balance(paragraph.wrap(width, true), width))).toBe(expected)
})

test('an ending fills its line, and leaves room for the ellipsis', () => {
  const ending = (text, width) => {
    const { spans, width: used } = paragraphOf(text).ending({ start: 0, end: 2 }, width)
    return [spans.map(({ text }) => text).join(''), used]
  }
  expect(ending('aa bbbbbb', 3)).toEqual(['aa bb…', 3])
  expect(ending('aa bbbbbb', 2)).toEqual(['aa…', 1.5])
  expect(ending('aa\nbbbbbb', 9)).toEqual(['aa…', 1.5])
})

test('controls, blank lines and runs of spaces go, also between spans', () => {
  expect(paragraphOf(' a \t b\n \nc\x07\x1b[1md\te\u0301').text).toBe('a b\ncd é')
  const spans = [{ text: 'ab ' }, { text: ' cd', bold: true }, { text: '' }, { text: ' e' }]
  const paragraph = new Paragraph(spans, HALF_EM_FONTS)
  expect(paragraph).toMatchObject({ text: 'ab cd e', longestLine: 3.5 })
  expect(paragraph.spans({ start: 1, end: 4 })).toEqual([{ text: 'b ' }, { text: 'c', bold: true }])
})

test('it knows its direction, its missing characters and the height of its script', () => {
  expect(paragraphOf('é')).toMatchObject({ above: 0.95, below: 0.25, rtl: false, missing: [] })
  expect(paragraphOf('שלום Ệ☃')).toMatchObject({
    above: 1.1,
    below: 0.4,
    rtl: true,
    missing: ['☃'],
  })
})
