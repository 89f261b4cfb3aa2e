import { encode } from '@quietzone/core'
import { expect, test } from 'vitest'
import { expectRefusal } from '../../../../../test/support/linear.ts'
import { scanModules } from '../../../../../test/support/zxing.ts'

const type = 'vcard'
const read = async (value) => (await scanModules(encode(value, { type }))).text.split('\r\n')

test('lines of fields become a vCard 3.0', async () => {
  const value = 'first: Ada\nlast: Example\nemail: ada@example.com\nphone: +44 20 7946 0000'
  expect(await read(value)).toEqual([
    'BEGIN:VCARD',
    'VERSION:3.0',
    'N:Example;Ada;;;',
    'FN:Ada Example',
    'EMAIL:ada@example.com',
    'TEL:+44 20 7946 0000',
    'END:VCARD',
  ])
  expect(encode(value, { type }).text).toBe('Ada Example')
})

test('text is escaped as RFC 2426 has it, so a field cannot add a property', async () => {
  const lines = await read({
    last: 'Müller; Jr.',
    org: 'A, B \\ C',
    title: 'Boss\r\nTEL:1',
    url: 'https://example.com/a,b;c',
    address: 'Bachstraße 1\n東京',
  })
  expect(lines.slice(2, -1)).toEqual([
    'N:Müller\\; Jr.;;;;',
    'FN:Müller\\; Jr.',
    'ORG:A\\, B \\\\ C',
    'TITLE:Boss\\nTEL:1',
    'URL:https://example.com/a,b;c',
    'ADR:;;Bachstraße 1\\n東京;;;;',
  ])
  expectRefusal({ last: 'A', url: 'x\nTEL:1' }, { type }, 'invalid-field', 'url', 'line feed')
  expectRefusal({ last: 'A', phone: '\u202d+44 20' }, { type }, 'invalid-field', 'phone', 'U+202D')
})

test('a business needs no personal name', async () => {
  expect(await read({ org: 'Example Ltd' })).toContain('FN:Example Ltd')
})

test('a missing or unknown field is named', () => {
  expectRefusal({ email: 'ada@example.com' }, { type }, 'missing-field', 'first or last')
  expectRefusal({ first: 'Ada', emial: 'a' }, { type }, 'unknown-field', 'emial', 'email')
})
