import { normalize } from 'node:path'
import { expect, test } from 'vitest'
import { asName, distinct, pageNames } from './names.ts'

test.each([
  ['../up', '_._up'],
  ['a/b\\c', 'a_b_c'],
  ['con', '_con'],
  ['-rf', '_rf'],
  ['', '_'],
  ['..', '__'],
  ['e\u0301', 'é'],
  ['é'.repeat(150), 'é'.repeat(100)],
])('the cell %j is the name %j', (cell, name) => {
  expect(asName(cell)).toBe(name)
})

test('a name that is taken, in any case, gets a number that no later row asks for', () => {
  expect(distinct(['o/Tea.pdf', 'o/TEA.pdf', 'o/tea-2.pdf', 'p/Tea.pdf'])).toEqual(
    ['o/Tea.pdf', 'o/TEA-3.pdf', 'o/tea-2.pdf', 'p/Tea.pdf'].map(normalize),
  )
})

test('pages are numbered so that they sort, unless there is one', () => {
  expect(pageNames('a.png', 1)).toEqual(['a.png'])
  expect(pageNames('a.png', 10).slice(8)).toEqual(['a-09.png', 'a-10.png'])
})
