import { test } from 'vitest'
import { expectModules, expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

test.each([2, 5])('an add-on of %i digits agrees with zint', (length) => {
  const values = thousand(length, (random) => random.digits(length))
  expectModules(values, { type: `ean${length}` }, zint('eanx', values))
})

test('an add-on is never padded', () => {
  expectRefusal('1', { type: 'ean2' }, 'invalid-length', '2 digits')
  expectRefusal('12', { type: 'ean5' }, 'invalid-length', 'ean2')
})
