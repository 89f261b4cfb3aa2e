import { expect, test } from 'vitest'
import { bits, expectModules, expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

const type = 'postnet'

test('agrees with zint', () => {
  const values = thousand(40, (random) => random.digits(random.pick([5, 9, 11])))
  const rows = zint('postnet', values, [], 2)
  const theirs = values.map((_, index) => rows[2 * index] + rows[2 * index + 1])
  expectModules(values, { type }, theirs)
})

test('takes a ZIP+4 as it is written, and verifies a check digit', () => {
  const modules = bits('555551237', { type })
  expect(bits('55555-1237', { type })).toBe(modules)
  expect(bits('5555512372', { type, check: 'verify' })).toBe(modules)
  expectRefusal('5555512373', { type, check: 'verify' }, 'invalid-check-digit', 'should be 2')
  expectRefusal('2134', { type }, 'invalid-length', '5, 9 or 11', 'leading zero')
})
