import { encode, toHtml, toSvg } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { expectRefusal } from '../../../../../test/support/linear.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

const type = 'wifi'
const read = async (value) => (await scanModules(encodeAnyway(value, { type }))).text

/** Splits a payload as a phone does. */
function parse(payload) {
  const fields = payload.slice('WIFI:'.length).matchAll(/(\w):((?:\\.|[^;\\])*);/g)
  return Object.fromEntries(
    Array.from(fields, ([, key, text]) => [key, text.replace(/\\(.)/g, '$1')]),
  )
}

test('the payload has the usual form', async () => {
  expect(await read('ssid: Guest\npassword: a;b:c,d\\e"f\nhidden: true')).toBe(
    String.raw`WIFI:T:WPA;S:Guest;P:a\;b\:c\,d\\e\"f;H:true;;`,
  )
  expect(await read({ ssid: 'Café', security: 'none', hidden: false })).toBe(
    'WIFI:T:nopass;S:Café;;',
  )
})

test('a password arrives whole', async () => {
  const random = seeded(4)
  const made = Array.from({ length: 100 }, () => `x${random.string(';:,\\" #0aé', 12)}`)
  for (const password of ['00012345', 'pass #word', 'trailing\\', '"quoted"', ...made]) {
    const payload = await read(`ssid: a;b\npassword: ${password}\nsecurity: wpa2`)
    expect(parse(payload)).toEqual({ T: 'WPA', S: 'a;b', P: password })
  }
})

test('the password is in no markup, warning or refusal', () => {
  const fields = { ssid: 'Guest', password: 'sesame ' }
  const { warnings } = encodeAnyway(fields, { type })
  expect(warnings).toEqual([expect.stringContaining('8 to 63'), expect.stringContaining('a space')])
  const shown = [
    ...warnings,
    toHtml(fields, { type, text: true, literal: true }),
    toSvg(fields, { type, text: true, literal: true }),
    expectRefusal(fields, { type, version: 1 }, 'too-long').message,
    expectRefusal({ ...fields, security: 'sesame' }, { type }, 'invalid-field', 'security').message,
  ]
  expect(shown.join()).toContain('Guest')
  expect(shown.join()).not.toContain('sesame')
})

test('fields that are missing or contradict each other are named', () => {
  expectRefusal({ password: '12345678' }, { type }, 'missing-field', 'ssid')
  expectRefusal({ ssid: 'a', security: 'WPA' }, { type }, 'missing-field', 'password')
  expectRefusal({ ssid: 'a', security: 'none', password: 'b' }, { type }, 'invalid-field', 'open')
  expectRefusal({ ssid: 'a', hidden: 'maybe' }, { type }, 'invalid-field', 'hidden')
  expect(encodeAnyway({ ssid: 'a' }, { type }).warnings).toEqual([
    expect.stringContaining('open network'),
  ])
})

test('a flag or a number that has lost digits is not taken for text', () => {
  expectRefusal({ ssid: 'a', password: true }, { type }, 'invalid-field', 'password has no value')
  for (const password of [false, NaN, 2 ** 64]) {
    expectRefusal({ ssid: 'a', password }, { type }, 'invalid-field', 'password must be text')
  }
})

test('a line without a value leaves its field unset', async () => {
  expect(await read('ssid: a\npassword: 12345678\nhidden:')).toBe('WIFI:T:WPA;S:a;P:12345678;;')
})

test('a line that lacks its colon does not show the password', () => {
  const { message } = expectRefusal('ssid: a\npassword sesame:1', { type }, 'invalid-syntax')
  expect(message).toContain('Line 2')
  expect(message).not.toContain('sesame')
})

test('doubts escapes, which are not read in fields', async () => {
  const symbol = encodeAnyway(
    { ssid: 'a', password: String.raw`1234\t678` },
    { type, escapes: true },
  )
  expect(parse((await scanModules(symbol)).text).P).toBe(String.raw`1234\t678`)
  expect(symbol.warnings).toEqual([expect.stringContaining('literal')])
})

test('doubts quotes around a name or a password, and keeps them', async () => {
  const symbol = encodeAnyway('ssid: "Shop"\npassword: \'0012 3456\'', { type })
  expect(parse((await scanModules(symbol)).text)).toMatchObject({ S: '"Shop"', P: "'0012 3456'" })
  expect(symbol.warnings).toEqual([
    expect.stringContaining('ssid is in quotes'),
    expect.stringContaining('password is in quotes'),
  ])
})

// The examples of the WPA3 specification, 7.3.
test.each([
  ['WPA3', 'WIFI:T:WPA;R:1;S:MyNet;P:MyPassword;;'],
  ['wpa3-personal', 'WIFI:T:WPA;R:1;S:MyNet;P:MyPassword;;'],
  ['WPA2/WPA3', 'WIFI:T:WPA;S:MyNet;P:MyPassword;;'],
])('%s is %s', async (security, payload) => {
  expect(await read({ ssid: 'MyNet', password: 'MyPassword', security })).toBe(payload)
})

test.each([
  [{ password: 'sesame12\\' }, 'backslash'],
  [{ password: 'sesame12', ssid: 'Shop\\' }, 'backslash'],
  [{ password: 'sesame12'.repeat(8) }, 'hexadecimal'],
  [{ password: 'sesame', security: 'WEP' }, 'WEP key'],
])('%j is a doubt that literal silences', (given, part) => {
  const fields = { ssid: 'a', ...given }
  const { warnings } = encodeAnyway(fields, { type })
  expect(warnings).toEqual([expect.stringContaining(part)])
  expect(warnings[0]).not.toContain('sesame')
  expect(encodeAnyway(fields, { type, literal: true }).warnings).toEqual([])
})

test('a key of 64 hexadecimal digits is fine', () => {
  expect(encode({ ssid: 'a', password: '0123abcd'.repeat(8) }, { type }).warnings).toEqual([])
})

test("an enterprise network has the entries of zxing's format", async () => {
  const fields = {
    ssid: 'Staff',
    eap: 'peap',
    phase2: 'MSCHAPv2',
    identity: 'a;b',
    anonymous: 'anon',
    password: 'pw',
  }
  expect(await read(fields)).toBe(
    String.raw`WIFI:T:WPA2-EAP;S:Staff;E:PEAP;PH2:MSCHAPV2;A:anon;I:a\;b;P:pw;;`,
  )
  expect(encode(fields, { type }).warnings).toEqual([expect.stringContaining('Android')])
  expect(encode(fields, { type, literal: true }).warnings).toEqual([])
  expect(await read({ ssid: 'a', security: 'WPA2-Enterprise', eap: 'EAP-TLS' })).toBe(
    'WIFI:T:WPA2-EAP;S:a;E:TLS;;',
  )
  expectRefusal({ ...fields, eap: undefined }, { type }, 'missing-field', 'eap')
  expectRefusal({ ...fields, identity: undefined }, { type }, 'missing-field', 'identity')
  expectRefusal({ ...fields, eap: 'LEAP' }, { type }, 'invalid-field', 'TTLS')
  expectRefusal({ ...fields, security: 'WPA' }, { type }, 'invalid-field', 'enterprise')
})

test('a finished payload is sent to qr, without being shown', () => {
  const { message } = expectRefusal('WIFI:S:a;P:sesame;;', { type }, 'invalid-syntax', 'type qr')
  expect(message).not.toContain('sesame')
})
