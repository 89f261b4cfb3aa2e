import { encode, toHtml, toSvg } from '@quietzone/core'
import { expect, test } from 'vitest'
import { expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

const type = 'otp'
const user = { secret: 'JBSWY3DPEHPK3PXP', account: 'alice@example.com', issuer: 'Example' }
const read = async (fields) =>
  (await scanModules(encode(fields, { type }), { formats: ['QRCode'], isPure: true })).text

test("the address has the form of Google Authenticator's Key URI", async () => {
  const address = 'otpauth://totp/Example:alice@example.com?secret=JBSWY3DPEHPK3PXP&issuer=Example'
  expect(await read({ ...user, secret: 'jbsw y3dp ehpk 3pxp' })).toBe(address)
  expect(await read({ ...user, algorithm: 'sha-256', digits: 8, period: 60 })).toBe(
    `${address}&algorithm=SHA256&digits=8&period=60`,
  )
  expect(await read({ ...user, counter: 0 })).toBe(`${address.replace('totp', 'hotp')}&counter=0`)
})

test('a thousand awkward names come back from the address', async () => {
  const users = thousand(12, (random) => ({
    secret: random.string('ABCXYZ234567', 32),
    account: `a${random.string('b &?#/%+=@é', 6)}`,
    issuer: random.string('B &?#/%+=東', 6),
  }))
  for (const fields of users) {
    const { pathname, searchParams } = new URL(await read(fields))
    const [issuer, account] = decodeURIComponent(pathname.slice(1)).split(':')
    expect({ account, ...Object.fromEntries(searchParams) }).toEqual(fields)
    expect(issuer).toBe(fields.issuer)
  }
})

test('the secret is in no markup, warning or refusal', () => {
  const shown = [
    toHtml(user, { type, text: true }),
    toSvg(user, { type, text: true }),
    expectRefusal(user, { type, version: 1 }, 'too-long').message,
    expectRefusal({ ...user, secret: 'JBSWY3DPEHPK3PX1' }, { type }, 'invalid-field', 'Base32')
      .message,
    expectRefusal({ ...user, secret: 'JBSWY3DPE' }, { type }, 'invalid-field', 'length').message,
    expectRefusal({ ...user, secret: 'JBSWY3DP' }, { type }, 'unlikely-login').message,
  ]
  expect(shown).toHaveLength(6)
  expect(shown[0]).toContain('alice@example.com')
  expect(shown.join()).not.toContain('JBSW')
})

test('fields that are missing or contradict each other are named', () => {
  expectRefusal({ issuer: 'A' }, { type }, 'missing-field', 'secret', 'account')
  expectRefusal({ ...user, issuer: 'A:B' }, { type }, 'invalid-field', 'issuer')
  expectRefusal({ ...user, digits: 4 }, { type }, 'invalid-field', '6, 7 or 8')
  expectRefusal({ ...user, period: 30, counter: 1 }, { type }, 'invalid-field', 'Keep one')
})
