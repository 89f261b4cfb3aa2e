import { expect, test } from 'vitest'
import { missingCharacters } from './missing-characters.ts'

test.each([
  ['茶', 'Han characters "茶 (U+8336)"'],
  ['🍵', 'emoji "🍵 (U+1F375)"'],
  ['abcde', 'characters "a (U+0061), b (U+0062), c (U+0063), d (U+0064), e (U+0065)"'],
  ['abcdef', 'e (U+0065), …"'],
])('%s is named with its kind', (characters, expected) => {
  expect(missingCharacters([...characters])).toContain(expected)
})
