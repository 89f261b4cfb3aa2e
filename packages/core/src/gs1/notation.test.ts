import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../test/support/doubts.ts'
import { bwipRefusal } from '../../../../test/support/bwip.ts'
import { expectRefusal } from '../../../../test/support/linear.ts'

const type = 'gs1-datamatrix'
const GTIN = '(01)09506000134352'

test.each([
  ['(17)2027-11-30', ': 271130.'],
  ['(17)20271130', ': 271130.'],
  ['(15)30.11.2027', ': 271130.'],
  ['(11)11/30/2027', ': 271130.'],
  ['(17)05/06/2027', ': 270605 or 270506.'],
  ['(17)2027-11', ': 271100.'],
  ['(17)30 Nov 27', 'as YYMMDD.'],
  ['(7003)2027-11-30T14:05', ': 2711301405.'],
  ['(3103)0.75', '(3103)000750'],
  ['(3101)1,25', '(3102)000125'],
  ['(410)950 6000 13435 2', '9506000134352'],
])('%s is refused, offering %s', (element, offer) => {
  expectRefusal(GTIN + element, { type }, 'invalid-gs1', offer)
})

test.each([
  ['A=', false],
  ['AB==', false],
  ['AB=', true],
  ['ABCD==', true],
  ['ABCD', true],
])('the signature %s is taken or refused as by bwip-js', (signature, isValid) => {
  const value = `${GTIN}(21)1(8030)${signature}`
  expect(bwipRefusal('gs1datamatrix', value) === undefined).toBe(isValid)
  if (isValid) expect(encode(value, { type }).text).toBe(value)
  else expectRefusal(value, { type }, 'invalid-gs1', 'multiple of 3')
})

// The SSCC is GS1's own example.
test.each(['gs1-128', 'gs1-datamatrix', 'gs1-qr', 'gs1-link'])(
  'check=add completes a key in %s, and leaves a whole one',
  (carrier) => {
    for (const value of ['(00)10614141123456789', '(00)106141411234567897']) {
      expect(encode(value, { type: carrier, check: 'add' }).text).toBe('(00)106141411234567897')
    }
    expectRefusal('(00)10614141123456789', { type: carrier }, 'invalid-gs1', 'check=add')
  },
)

test('check=add is in doubt where it makes one GTIN into another', () => {
  expect(encodeAnyway('(01)4006381333931', { type, check: 'add' }).warnings).toEqual([
    expect.stringContaining('(01)04006381333931'),
  ])
})
