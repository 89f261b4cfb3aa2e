import { encode, prepare } from '@quietzone/core'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../test/support/doubts.ts'
import { expectRefusal } from '../../../test/support/linear.ts'
import { scanModules } from '../../../test/support/zxing.ts'

const type = 'qr'
const doubtsOf = (value, options = {}) => encodeAnyway(value, { type, ...options }).warnings

test.each([
  ['{sku}', '{page.sku}'],
  ['{{ sku }}', '{page.sku}'],
  ['{{ sku | upper }}', '{page.sku}'],
  ['{{ .Params.sku }}', 'Nothing fills in'],
  ['https://example.com/p/${id}', '{page.id}'],
  ['{Product Name}', 'Nothing fills in'],
  ['{größe}', '{page.größe}'],
  ['{price:EUR}', '{page.price}'],
  ['{"sku":"{sku}"}', '{page.sku}'],
  ['https://example.com/p/%7Bsku%7D', '{page.sku}'],
  ['https://example.com/?p=%7b%7b%20sku%20%7d%7d', '{page.sku}'],
  ['https://example.com/%7Bgr%C3%B6%C3%9Fe%7D', '{page.größe}'],
  ['{% raw %}', 'Nothing fills in'],
  ['<%= sku %>', '{page.sku}'],
  ['{page.url}', 'in a page of a site'],
  ['./', 'a phone cannot open'],
  ['/', 'a phone cannot open'],
  ['/docs/page', 'a phone cannot open'],
  ['../manual.pdf', 'a phone cannot open'],
  ['//example.com/a', 'a phone cannot open'],
  ['docs/page.html', 'a phone cannot open'],
  ['https://example.com/a b', '%20'],
  [' https://example.com/', 'a space'],
  ['https://example.com/a\xa0b', 'no-break space'],
  ['https:/example.com', 'cannot open'],
  ['https//example.com', 'cannot open'],
  ['https://https://example.com', 'cannot open'],
  ['undefined', 'had no value'],
  ['https://example.com/p/undefined', 'had no value'],
  ['https://example.com/p/null', 'had no value'],
  ['https://example.com/p?id=NaN&lang=en', 'had no value'],
  ['https://example.com/files/undefined.pdf', 'had no value'],
  ['SKU-undefined', 'had no value'],
  ['undefined-042', 'had no value'],
  ['[object Object]', 'had no value'],
])('%j is refused, and with literal encoded as it is', async (value, part) => {
  expect(() => encode(value, { type })).toThrow(part)
  const symbol = encode(value, { type, literal: true })
  expect((await scanModules(symbol)).text).toBe(value)
  expect(symbol.warnings).toEqual([])
})

test.each([
  '{"a":1}',
  '{"a":{"b":[1,2]},"c":{}}',
  '{a:1}',
  '{}',
  'https://example.com/?q=%7B%22a%22%3A1%7D',
  'https://example.com/%7BAB2504E0-4F89-11D3-9A0C-0305E82C3301%7D',
  '{AB2504E0-4F89-11D3-9A0C-0305E82C3301}',
  'https://example.com/a%20b?q=1#top',
  'https://example.com/\nOpen daily',
  'See https://example.com/ for more',
  'example.com/page.html',
  'tel:+44 20 7946 0000',
  '1/2 inch',
  '// a comment',
  'The result is undefined',
  'https://example.com/undefined-behaviour',
  'https://example.com/null-modem',
  '{"a":null}',
])('%j is no slip', (value) => {
  expect(doubtsOf(value)).toEqual([])
})

test('in bars, a path is a shelf, but a placeholder is still a slip', () => {
  expect(doubtsOf('/A/12', { type: 'code128' })).toEqual([])
  expect(doubtsOf('{sku}', { type: 'code128' })).toHaveLength(1)
})

test('a refusal names the placeholder as its likely cause', () => {
  expectRefusal('{gtin}', { type: 'ean13' }, 'invalid-character', '{page.gtin}')
})

test('braces that a cell brought silence no other slip', () => {
  const origin = { bracesMeant: true }
  expect(prepare('{sku}', { type }, undefined, origin).notices).toEqual([])
  expect(() => prepare('https://example.com/{a} b', { type }, undefined, origin)).toThrow('a space')
  expect(() => prepare('https://a.example/%7Bsku%7D', { type }, undefined, origin)).toThrow('{sku}')
})

test('fields are checked too, and a password is not shown', () => {
  expect(doubtsOf({ first: '{name}', url: '/team' }, { type: 'vcard' })).toEqual([
    expect.stringContaining('{page.name}'),
    expect.stringContaining('relative address'),
  ])
  const [doubt] = doubtsOf({ ssid: 'a', password: '{sesame12}' }, { type: 'wifi' })
  expect(doubt).toContain('placeholder')
  expect(doubt).not.toContain('sesame')
  expect(doubtsOf({ ssid: 'a', password: 'undefined' }, { type: 'wifi' })).toHaveLength(1)
  expect(doubtsOf({ ssid: 'a', password: 'x9{ab}7!q' }, { type: 'wifi' })).toEqual([])
})
