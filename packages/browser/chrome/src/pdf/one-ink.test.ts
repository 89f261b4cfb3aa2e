import { expect, test } from 'vitest'
import { withGreys } from './one-ink.ts'

test.each([
  ['0 0 0 RG 0 0 0 rg\n', '0 G 0 g\n'],
  ['q\n.2 .2 .2 rg', 'q\n.2 g'],
  ['1 0 0 rg .1 1 1 rg 0 0 .5 RG', '1 0 0 rg .1 1 1 rg 0 0 .5 RG'],
  ['/Span<</ActualText (\\) 0 0 0 rg )>>', '/Span<</ActualText (\\) 0 0 0 rg )>>'],
])('%j becomes %j', (before, after) => {
  expect(withGreys(before)).toBe(after)
})
