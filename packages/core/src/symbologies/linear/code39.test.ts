import { encode } from '@quietzone/core'
import { describe, expect, test } from 'vitest'
import {
  ASCII,
  atRatio,
  expectModules,
  expectRefusal,
  thousand,
  withEscapes,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%'

describe.each([
  ['code39', 'code39', ALPHABET],
  ['code39-ascii', 'excode39', ASCII],
])('%s', (type, oracle, alphabet) => {
  const values = thousand(39, (random) => random.string(alphabet, random.int(1, 30)))
  const options = { type, escapes: true }

  test('agrees with zint at both ratios', () => {
    const theirs = zint(oracle, values)
    expectModules(values.map(withEscapes), { ...options, ratio: 2 }, theirs)
    expectModules(
      values.map(withEscapes),
      options,
      theirs.map((modules) => atRatio(modules, 3)),
    )
  })

  test('adds the check character that zint adds, and verifies it', () => {
    const theirs = zint(oracle, values, ['--vers=1'])
    const typed = values.map(withEscapes)
    expectModules(typed, { ...options, ratio: 2, check: 'add' }, theirs)
    const checked = typed.map(
      (value) => value + encode(value, { ...options, check: 'add' }).text.at(-1),
    )
    expectModules(checked, { ...options, ratio: 2, check: 'verify' }, theirs)
  })
})

test('a space has bars, and a check character scans', async () => {
  const read = async (value, check) =>
    (await scanModules(encode(value, { type: 'code39', check }))).text
  expect(await read('BIN 12')).toBe('BIN 12')
  expect(await read('12345678', 'add')).toBe('12345678-')
})

test('nothing is dropped or changed', () => {
  const type = 'code39'
  expectRefusal('bin-12', { type }, 'invalid-character', 'position 1', 'upper case', 'code39-ascii')
  expectRefusal('*BIN*', { type }, 'invalid-character', 'asterisks')
  expectRefusal('A\u200bB', { type }, 'invalid-character', 'zero-width space', 'position 2')
  expectRefusal('123456789', { type, check: 'verify' }, 'invalid-check-digit', '"-"')
  expectRefusal('1', { type, check: 'verify' }, 'invalid-length', 'check=add')
  expectRefusal('Größe', { type: 'code39-ascii' }, 'invalid-character', 'position 3', 'code128')
  expectRefusal('A\tB', { type: 'code39-ascii' }, 'invalid-character', 'a tab', 'escapes')
})

test('warns of a pair that a scanner may take for full ASCII', async () => {
  const symbol = encode('A+B', { type: 'code39' })
  expect((await scanModules(symbol)).text).toBe('Ab')
  expect(symbol.warnings).toEqual([expect.stringContaining('"+B"')])
  expect(encode('A+1 $5/2%', { type: 'code39' }).warnings).toEqual([])
})

test('warns of such a pair when the check character completes it', () => {
  // F is 15 and $ is 39; their sum modulo 43 is 11, a B.
  const { text, warnings } = encode('F$', { type: 'code39', check: 'add' })
  expect(text).toBe('F$B')
  expect(warnings).toEqual([expect.stringContaining('"$B"')])
})
