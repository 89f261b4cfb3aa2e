import { describe, expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import {
  atRatio,
  expectModules,
  expectRefusal,
  thousand,
  withCheckDigit,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

describe.each([
  ['itf', 'c25inter', 2],
  ['industrial25', 'c25ind', 1],
])('%s', (type, oracle, step) => {
  const values = thousand(25, (random) => random.digits(step * random.int(2, 20)))

  test('agrees with zint at both ratios', () => {
    const theirs = zint(oracle, values)
    expectModules(values, { type }, theirs)
    expectModules(
      values,
      { type, ratio: 2 },
      theirs.map((modules) => atRatio(modules, 2)),
    )
  })

  test('adds and verifies the check digit as zint does', () => {
    const unchecked = values.map((value) => value.slice(1))
    const theirs = zint(oracle, unchecked, ['--vers=1'])
    expectModules(unchecked, { type, check: 'add' }, theirs)
    expectModules(unchecked.map(withCheckDigit), { type, check: 'verify' }, theirs)
    expectRefusal('123450', { type, check: 'verify' }, 'invalid-check-digit', 'should be 7')
  })
})

test('an odd number of ITF digits is refused with the ways to fix it', () => {
  expectRefusal('12345', { type: 'itf' }, 'invalid-length', 'even', 'leading zero', 'check=add')
  expectRefusal('1234', { type: 'itf', check: 'add' }, 'invalid-length', 'remove check=add')
})

test('itf14 agrees with zint', () => {
  const values = thousand(14, (random) => random.digits(13))
  expectModules(values, { type: 'itf14' }, zint('itf14', values))
})

test('itf14 is in doubt when an EAN-13 would become another product', () => {
  const { warnings } = encodeAnyway('4006381333931', { type: 'itf14' })
  expect(warnings).toEqual([expect.stringContaining('04006381333931')])
})
