import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { expectRefusal } from '../../../../../test/support/linear.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

const type = 'epc'
const payee = { name: 'Example GmbH', iban: 'DE89 3704 0044 0532 0130 00' }
const scan = (fields) => scanModules(encode({ ...payee, ...fields }, { type }))
const read = async (fields) => (await scan(fields)).text.split('\n')

test('an IBAN loses its spaces, and an amount gets its currency and cents', async () => {
  expect(await read({ amount: 3000, bic: 'COBADEFFXXX', message: 'Invoice 7' })).toEqual([
    'BCD',
    '002',
    '1',
    'SCT',
    'COBADEFFXXX',
    'Example GmbH',
    'DE89370400440532013000',
    'EUR3000.00',
    '',
    '',
    'Invoice 7',
  ])
  expect((await read({})).at(-1)).toBe('DE89370400440532013000')
})

test('the bytes are the UTF-8 that the header declares, at level M', async () => {
  const { bytes, ecLevel } = await scan({ name: 'Müller Söhne Größe' })
  expect(new TextDecoder().decode(bytes)).toContain('Müller Söhne Größe')
  expect(ecLevel).toBe('M')
})

test.each([
  ['12.5', 'EUR12.50'],
  ['12,05', 'EUR12.05'],
  ['0.01', 'EUR0.01'],
  ['999999999.99', 'EUR999999999.99'],
])('the amount %s is %s', async (amount, line) => {
  expect((await read({ amount }))[7]).toBe(line)
})

test.each(['3,000', '3.000', '1,234.50', '0', '-5', '1e3', '1000000000', '$5'])(
  'the amount %s is refused',
  (amount) => {
    expectRefusal({ ...payee, amount }, { type }, 'invalid-field', 'amount', amount)
  },
)

test('a creditor reference is checked and has its own line', async () => {
  expect((await read({ reference: 'RF18 5390 0754 7034' }))[9]).toBe('RF18539007547034')
  expectRefusal(
    { ...payee, reference: 'RF19 5390 0754 7034' },
    { type },
    'invalid-field',
    'checksum',
  )
})

test.each([
  [{ iban: 'DE89 3704 0044 0532 0130 01' }, 'invalid-field', 'checksum'],
  [{ iban: 'DE89\xa03704 0044 0532 0130 00' }, 'invalid-field', 'no-break space'],
  [{ iban: undefined }, 'missing-field', 'iban'],
  [{ name: undefined }, 'missing-field', 'name'],
  [{ name: 'A\nDE02120300000000202051' }, 'invalid-field', 'line feed'],
  [{ name: 'A'.repeat(71) }, 'invalid-field', '70'],
  [{ bic: 'COBA' }, 'invalid-field', 'bic'],
  [{ reference: '1', message: '2' }, 'invalid-field', 'Keep one'],
  [{ message: '東'.repeat(140) }, 'too-long', '331'],
])('%j is refused', (fields, code, part) => {
  expectRefusal({ ...payee, ...fields }, { type }, code, part)
})

// The accounts are the examples of the IBAN registry.
test.each(['TR330006100519786457841326', 'BR1800360305000010009795493C1', 'FO6264600001631634'])(
  '%s is outside SEPA',
  (iban) => {
    expectRefusal({ ...payee, iban }, { type }, 'invalid-field', 'not a SEPA country')
  },
)

test.each(['CH9300762011623852957', 'GB29NWBK60161331926819', 'ME25505000012345678951'])(
  '%s needs a BIC',
  (iban) => {
    expect(encodeAnyway({ ...payee, iban }, { type }).warnings).toEqual([
      expect.stringContaining('bic'),
    ])
    expect(encodeAnyway({ ...payee, iban, bic: 'UBSWCHZH80A' }, { type }).warnings).toEqual([])
  },
)

test.each(['NO9386011117947', 'LI21088100002324013AA', 'MT84MALT011000012345MTLCAST001S'])(
  '%s needs none',
  (iban) => {
    expect(encode({ ...payee, iban }, { type }).warnings).toEqual([])
  },
)
