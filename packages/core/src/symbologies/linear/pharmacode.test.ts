import { test } from 'vitest'
import { expectModules, expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

const type = 'pharmacode'

test('agrees with zint', () => {
  const values = [
    '3',
    '131070',
    ...thousand(51, (random) => String(random.int(3, 2 ** random.int(2, 17) - 1))),
  ]
  expectModules(values, { type }, zint('pharma', values))
})

test('refuses what would scan as another value', () => {
  for (const value of ['0', '2', '131071', '4294967299']) {
    expectRefusal(value, { type }, 'invalid-value', '3 to 131070')
  }
  expectRefusal('007', { type }, 'invalid-value', 'leading zeros')
})
