// This needs installed fonts for Arabic and Devanagari.
import { expect, test } from 'vitest'
import { Fonts } from './fonts.ts'

test('Arabic letters join, and a Devanagari vowel stays with its consonant', () => {
  const fonts = new Fonts()
  expect(fonts.width('ببب')).toBeLessThan(0.7 * 3 * fonts.width('ب'))
  const clusters = fonts.set([{ text: 'किताब' }]).flatMap(({ glyphs }) => glyphs)
  expect(clusters.map(({ text }) => text)).toEqual(['कि', 'ता', 'ब'])
})
