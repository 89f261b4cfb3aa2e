import { encode } from '@quietzone/core'
import { describe, expect, test } from 'vitest'
import { bwip } from '../../../../../test/support/bwip.ts'
import {
  expectModules,
  expectRefusal,
  thousand,
  withCheckDigit,
} from '../../../../../test/support/linear.ts'
import { zint } from '../../../../../test/support/zint.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'
import { prepare } from '../../prepare.ts'

const heading = (value, options) => prepare(value, options).encoded.heading

/** The digits and the check character that makes their weighted sum a multiple of 11. */
function withModulo11(digits) {
  const sum = [...digits].reduce(
    (total, digit, index) => total + digit * (digits.length + 1 - index),
    0,
  )
  return digits + [...'0123456789X'].find((_, value) => (sum + value) % 11 === 0)
}

describe('isbn', () => {
  const type = 'isbn'

  test('agrees with zint on 10 and 13 digits', () => {
    const values = thousand(10, (random) =>
      random.int(0, 1)
        ? withModulo11(random.digits(9))
        : withCheckDigit(`97${random.int(8, 9)}${random.digits(9)}`),
    )
    expectModules(values, { type }, zint('isbnx', values))
  })

  test('has its line above and its add-on beside it', async () => {
    const options = { type, addon: '90000' }
    const symbol = encode('0-306-40615-2', options)
    expect(symbol.text).toBe('9780306406157 90000')
    expect((await scanModules(symbol, { eanAddOnSymbol: 'Require' })).text).toMatch(
      /^9780306406157 ?90000$/,
    )
    expect(heading('0-306-40615-2', options)).toBe('ISBN 978-0-306-40615-7')
  })

  test.each([
    ['ISBN 978-0-306-40615-7', 'ISBN 978-0-306-40615-7'],
    ['ISBN-10: 0 8044 2957 x', 'ISBN 978-0-8044-2957-3'],
    ['978-0-306-40615', 'ISBN 978-0-306-40615-7'],
    ['0306406152', 'ISBN 9780306406157'],
  ])('%s is headed %s', (value, line) => {
    expect(heading(value, { type })).toBe(line)
  })

  test('refuses what is no ISBN', () => {
    expectRefusal('0-306-40615-3', { type }, 'invalid-check-digit', 'should be 2')
    expectRefusal('0804429571', { type }, 'invalid-check-digit', '"X"')
    expectRefusal('4006381333931', { type }, 'invalid-value', '978 or 979', 'ean13')
    expectRefusal('306406152', { type }, 'invalid-length', 'leading zero', 'check=add')
    expectRefusal('978030640X157', { type }, 'invalid-character', 'position 10')
  })
})

describe('issn', () => {
  const type = 'issn'

  test('agrees with bwip-js, with and without a variant', () => {
    const values = thousand(8, (random) => {
      const number = withModulo11(random.digits(7)).replace(/..../, '$&-')
      return random.int(0, 1) ? number : `${number} ${random.digits(2)}`
    })
    expectModules(
      values,
      { type },
      values.map((value) => bwip('issn', value)),
    )
  })

  test.each(['2434-561X', 'ISSN 2434561x', '2434-561', '9772434561006'])(
    '%s is headed by its ISSN',
    (value) => {
      expect(encode(value, { type }).text).toBe('9772434561006')
      expect(heading(value, { type })).toBe('ISSN 2434-561X')
    },
  )

  test('refuses what is no ISSN', () => {
    expectRefusal('0317-8472', { type }, 'invalid-check-digit', 'should be 1')
    expectRefusal('9780306406157', { type }, 'invalid-value', '977')
    expectRefusal('0317', { type }, 'invalid-length', '8 or 13')
  })
})

test('an add-on after an ISBN is refused with the option to use', () => {
  expectRefusal('978-0-306-40615-7 90000', { type: 'isbn' }, 'invalid-length', 'addon=90000')
  expectRefusal('0-306-40615-2 90000', { type: 'isbn' }, 'invalid-length', 'addon=90000')
})
