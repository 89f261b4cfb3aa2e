import { test } from 'vitest'
import { encode } from '@quietzone/core'
import { bwip } from '../../../../../test/support/bwip.ts'
import { expectModules, expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

const type = 'code11'
const values = thousand(11, (random) => random.string('0123456789-', random.int(1, 20)))

test('agrees with bwip-js, which has one check character below ten characters and two from there', () => {
  const theirs = values.map((value) => bwip('code11', value, { includecheck: true }))
  expectModules(values, { type }, theirs)
  const checked = values.map((value) => encode(value, { type }).text)
  expectModules(checked, { type, check: 'verify' }, theirs)
})

test('agrees with zint without check characters', () => {
  expectModules(values, { type, check: 'none', ratio: 2 }, zint('code11', values, ['--vers=2']))
})

test('a wrong check character is refused', () => {
  expectRefusal('123-456', { type, check: 'verify' }, 'invalid-check-digit', 'should be 5')
  expectRefusal('012345678913', { type, check: 'verify' }, 'invalid-check-digit', 'but one')
})
