import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { bits, expectModules, expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

const type = 'upce'

/** Seven digits in the forms that GS1 prescribes. */
const values = thousand(6, (random) => {
  const { digits, int } = random
  const forms = [
    `${digits(5)}${int(0, 2)}`,
    `${digits(2)}${int(3, 9)}${digits(2)}3`,
    `${digits(3)}${int(1, 9)}${digits(1)}4`,
    `${digits(4)}${int(1, 9)}${int(5, 9)}`,
  ]
  return int(0, 1) + random.pick(forms)
})

test('agrees with zint from six, seven and eight digits', () => {
  const theirs = zint('upce', values)
  expectModules(values, { type }, theirs)
  const complete = values.map((value) => encodeAnyway(value, { type }).text)
  expectModules(complete, { type, check: 'verify' }, theirs)
  expect(complete.flatMap((value) => encodeAnyway(value, { type }).warnings)).toEqual([])
  const short = values.map((value) => value.slice(1))
  expectModules(short, { type }, zint('upce', short))
})

test('the UPC-A that a scanner reads compresses to the same symbol', async () => {
  for (const value of values.slice(0, 200)) {
    const upca = (await scanModules(encodeAnyway(value, { type }))).text.slice(1)
    expect(bits(upca, { type }), upca).toBe(bits(value, { type }))
    expect(bits(upca.slice(0, -1), { type }), upca).toBe(bits(value, { type }))
  }
})

test('the check digit is that of the expansion', async () => {
  expect((await scanModules(encode('02345673', { type }))).text).toBe('0023456000073')
  expectRefusal('02345670', { type }, 'invalid-check-digit', 'should be 3')
})

test('places an add-on as zint does', () => {
  expectModules(['0234567'], { type, addon: '12' }, zint('upce', ['0234567+12']))
})

test('refuses what it cannot hold', () => {
  expectRefusal('036000291452', { type }, 'invalid-value', 'zeros', 'upca')
  expectRefusal('2345673', { type }, 'invalid-value', '0 or 1', '02345673')
  expectRefusal('12345', { type }, 'invalid-length', '6 to 8')
  expectRefusal('234567', { type, check: 'verify' }, 'invalid-length', 'check=add')
})

test('doubts seven digits that read two ways, and of an irregular form', () => {
  expect(encodeAnyway('1234565', { type }).warnings).toEqual([expect.stringContaining('01234565')])
  expect(encodeAnyway('120453', { type }).warnings).toEqual([expect.stringContaining('prescribes')])
})
