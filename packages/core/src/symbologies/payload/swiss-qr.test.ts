import { encode, prepare, readDefaults, toSvg } from '@quietzone/core'
import { execFileSync } from 'node:child_process'
import { calculateQRReferenceChecksum, calculateSCORReferenceChecksum } from 'swissqrbill/utils'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { scan, scanModules } from '../../../../../test/support/zxing.ts'

// The package exports only finished pictures, so its payload is taken from the file that makes it.
const { generateQRData } = await import(
  new URL('qr-code.js', import.meta.resolve('swissqrbill/utils')).href
)

const type = 'swiss-qr'
// The accounts and references are the guidelines' examples.
const QR_IBAN = 'CH44 3199 9123 0008 8901 2'
const IBAN = 'CH58 0079 1123 0008 8901 2'
const QR_REFERENCE = '21 00000 00003 13947 14300 09017'
const payee = { iban: IBAN, name: 'Muster AG', postcode: '8000', city: 'Seldwyla', country: 'CH' }
const read = async (value, options = {}) =>
  (await scanModules(encode(value, { type, ...options }), { formats: ['QRCode'], isPure: true }))
    .text

function randomBill(random) {
  const text = (most) => `A${random.string('abc XYZ09-./éüŁș€', random.int(0, most - 1))}`
  const maybe = (value) => random.pick([value, undefined])
  const party = () => ({
    name: text(30),
    address: text(30),
    buildingNumber: maybe(text(4)),
    zip: random.digits(4),
    city: text(20),
    country: random.pick(['CH', 'LI', 'DE']),
  })
  const [digits, letters] = [random.digits(26), random.string('0123456789ABC', 12)]
  const [account, reference] = random.pick([
    [QR_IBAN, digits + calculateQRReferenceChecksum(digits)],
    [IBAN, `RF${calculateSCORReferenceChecksum(letters)}${letters}`],
    [IBAN, undefined],
  ])
  const additionalInformation = maybe(`//S1/10/${random.digits(6)}`)
  return {
    creditor: { account, ...party() },
    debtor: maybe(party()),
    amount: maybe(random.int(1, 1e8) / 100),
    currency: random.pick(['CHF', 'EUR']),
    reference,
    message: maybe(text(40)),
    additionalInformation,
    av1: additionalInformation && maybe('eBill/B/ada@example.com'),
  }
}

function addressFields(prefix, { name, address, buildingNumber, zip, city, country } = {}) {
  const parts = { name, street: address, number: buildingNumber, postcode: zip, city, country }
  return Object.fromEntries(Object.entries(parts).map(([part, text]) => [prefix + part, text]))
}

function fieldsOf({ creditor, debtor, additionalInformation, av1, ...rest }) {
  const addresses = { ...addressFields('', creditor), ...addressFields('debtor-', debtor) }
  return {
    iban: creditor.account,
    ...addresses,
    ...rest,
    billing: additionalInformation,
    procedure: av1,
  }
}

const BILLS = thousand(46, randomBill)

test('a thousand bills scan as the text that swissqrbill makes', async () => {
  for (const bill of BILLS) expect(await read(fieldsOf(bill))).toBe(generateQRData(bill))
})

test('it scans with its cross, at level M', async () => {
  for (const fields of [payee, ...BILLS.slice(0, 8).map(fieldsOf)]) {
    const png = execFileSync('rsvg-convert', ['--zoom=3'], { input: toSvg(fields, { type }) })
    const [{ text, ecLevel }] = await scan(png)
    expect([text, ecLevel]).toEqual([await read(fields), 'M'])
  }
})

test('it is 46 mm wide with a cross of 7 mm in the middle, whatever it holds', () => {
  for (const fields of [payee, fieldsOf(BILLS[0])]) {
    const { module, encoded } = prepare(fields, { type }, readDefaults({ module: '0.3mm' }))
    const { x, y, size } = encoded.inset
    const measures = [encoded.pattern.width, x, y, size].map((modules) =>
      (modules * module).toFixed(2),
    )
    expect(measures).toEqual(['46.00', '19.50', '19.50', '7.00'])
  }
  expect(encodeAnyway(payee, { type, dpi: 300 }).warnings).toEqual([])
  expect(encodeAnyway(payee, { type, module: '0.5mm' }).warnings).toEqual([
    expect.stringContaining('46mm'),
  ])
})

test('a finished text is encoded as it is, and checked', async () => {
  const bill = BILLS.find(({ debtor, currency }) => debtor && currency === 'CHF')
  const text = generateQRData(bill).replaceAll('\n', '\r\n')
  expect(await read(text, { type: 'swissqrcode' })).toBe(text)
  expect(encodeAnyway(text, { type }).warnings).toEqual([])
  const warningsWith = (from, to) => encodeAnyway(text.replace(from, to), { type }).warnings
  expect(warningsWith('CHF\r\nS', 'CHF\r\nK')).toEqual([expect.stringContaining('structured')])
  expect(warningsWith('889012', '889013')).toEqual([expect.stringContaining('checksum')])
  expect(warningsWith('0200', '0100')).toEqual([expect.stringContaining('Line 2')])
})

test('amounts are written with two decimals', async () => {
  expect(await read({ ...payee, amount: "CHF 1'949.5" })).toContain('\n1949.50\nCHF\n')
  expect(await read({ ...payee, amount: 0, message: 'DO NOT USE FOR PAYMENT' })).toContain(
    '\n0.00\n',
  )
})

test('euros to a QR-IBAN get a warning', () => {
  const fields = { ...payee, iban: QR_IBAN, reference: QR_REFERENCE, currency: 'EUR' }
  expect(encode(fields, { type }).warnings).toEqual([expect.stringContaining('CHF alone')])
})

test.each([
  [{ iban: QR_IBAN }, 'missing-field', 'QR reference'],
  [{ iban: QR_IBAN, reference: 'RF18539007547034' }, 'invalid-field', '27 digits'],
  [{ iban: QR_IBAN, reference: '210000000003139471430009018' }, 'invalid-field', 'should be 7'],
  [{ iban: QR_IBAN, reference: '0'.repeat(27) }, 'invalid-field', 'all zeros'],
  [{ reference: QR_REFERENCE }, 'invalid-field', 'needs a QR-IBAN'],
  [{ reference: 'Invoice 7' }, 'invalid-field', 'message'],
  [{ iban: 'DE89 3704 0044 0532 0130 00' }, 'invalid-field', 'epc'],
  [{ city: undefined }, 'missing-field', 'city'],
  [{ 'debtor-name': 'Ada' }, 'missing-field', 'debtor-postcode, debtor-city, debtor-country'],
  [{ country: 'Schweiz' }, 'invalid-field', 'two letters'],
  [{ name: 'Иван' }, 'invalid-field', 'Latin'],
  [{ name: 'A\nB' }, 'invalid-field', 'line feed'],
  [{ city: 'A'.repeat(36) }, 'invalid-field', '35'],
  [{ message: 'A'.repeat(100), billing: 'B'.repeat(41) }, 'invalid-field', '140'],
  [{ amount: '0' }, 'invalid-field', '0.01'],
  [{ amount: 'EUR 5' }, 'invalid-field', 'CHF'],
  [{ currency: 'USD' }, 'invalid-field', 'CHF or EUR'],
])('%j is refused', (fields, code, part) => {
  expectRefusal({ ...payee, ...fields }, { type }, code, part)
})
