import { encode, toHast, toHtml, toSvg } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../test/support/doubts.ts'
import { expectRefusal } from '../../../test/support/linear.ts'
import { scanModules } from '../../../test/support/zxing.ts'

test.each([
  ['otpauth://totp/Shop:ada?secret=SESAME234567&issuer=Shop', 'issuer=Shop'],
  ['OTPAUTH://hotp/Ada Example?counter=1&SECRET=SESAME234567', 'Ada Example'],
  ['otpauth-migration://offline?data=SESAME', 'otpauth-migration'],
  ['WIFI:T:WPA;S:Guest;P:SESAME;;', 'Guest'],
  ['WIFI:P:a\\;H:SESAME;S:Guest;;', 'Guest'],
  ['wifi:S:Guest;P:open;SESAME;H:true;;', 'H:true'],
  ['WIFI:S:Guest;P:{SESAME};;', 'Guest'],
  ['https://ada:SESAME@example.com/a', 'example.com/a'],
  ['https://example.com/?user=ada&password=SESAME&to=1', 'to=1'],
  ['[Interface]\nPrivateKey = SESAME=\nDNS = 10.0.0.1', 'DNS'],
  ['-----BEGIN PRIVATE KEY-----\nSESAME\n-----END PRIVATE KEY-----', 'PRIVATE KEY'],
  ['LPA:1$smdp.example.com$SESAME', 'smdp.example.com'],
  ['X-HM://00SESAME1ABCD', 'X-HM'],
])('the secret in %j is in the symbol alone', async (value, harmless) => {
  const options = { type: 'qr', text: true, accept: 'placeholder' }
  const symbol = encodeAnyway(value, { type: 'qr', text: true })
  expect((await scanModules(symbol)).text).toBe(value)
  const shown = [
    symbol.text,
    toHtml(value, { type: 'datamatrix', accept: 'placeholder' }),
    toSvg(value, options),
    JSON.stringify(toHast(value, options)),
  ]
  for (const text of shown) expect(text).toContain(harmless)
  const refusals = [
    expectRefusal(value, { type: 'qr', version: 1, ecc: 'H' }, 'too-long'),
    expectRefusal(value, { type: 'code39' }, 'invalid-character'),
  ]
  const messages = [...symbol.warnings, ...refusals.map(({ message }) => message)]
  expect([...shown, ...messages].join()).not.toMatch(/SESAME/i)
})

test.each([
  'https://example.com:8443/a@b',
  'mailto:ada@example.com',
  'WIFI:T:nopass;S:P:1;;',
  'MT:12',
])('%j has no secret, and is shown whole', (value) => {
  expect(encode(value, { type: 'qr' }).text).toBe(value)
})
