import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import {
  ASCII,
  expectModules,
  expectRefusal,
  thousand,
  withEscapes,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'

test('agrees with zint on all of ASCII', () => {
  const values = thousand(93, (random) => random.string(ASCII, random.int(1, 40)))
  expectModules(values.map(withEscapes), { type: 'code93', escapes: true }, zint('code93', values))
})

test('the check characters do not show, and what is not ASCII is refused', () => {
  expect(encode('Bin 12', { type: 'code93' }).text).toBe('Bin 12')
  expectRefusal('Größe', { type: 'code93' }, 'invalid-character', '"ö"', 'code128')
})
