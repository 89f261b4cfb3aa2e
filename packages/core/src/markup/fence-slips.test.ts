import { expect, test } from 'vitest'
import { findTags, misspeltLanguage, readFence } from './index.ts'

const fence = (info, body) => readFence({ info, body, line: 1, column: 1 })

test.each([
  ['qr', 'barcode qr'],
  ['qrcode ecc=H', 'barcode qr'],
  ['QR-Code', 'barcode qr'],
  ['ean13', 'barcode ean13'],
  ['wifi', 'barcode wifi'],
])('a fence named %s is offered %s', (opening, offer) => {
  expect(misspeltLanguage(opening).message).toContain(`"${offer}"`)
})

test.each(['', 'js', 'c++', 'text', 'vcard', 'dm', 'raw', 'qr accept=not-drawn'])(
  'a fence named %j is just code',
  (opening) => {
    expect(misspeltLanguage(opening)).toBeUndefined()
  },
)

test('an unknown type is reported together with the other slips of its fence', () => {
  expect(() => fence('ean31 level=H', '1')).toThrow(/mean ecc\?.*"ean31"/)
})

test('literal says that the spaces around a payload are meant', () => {
  expect(fence('qr', ' a').doubt.code).toBe('stray-character')
  expect(fence('qr literal', ' a').doubt).toBeUndefined()
})

test('a password that lacks its quotes is not shown', () => {
  const [{ fault }] = findTags('<Barcode type=wifi password=open"sesame />')
  expect(fault).toContain('the password')
  expect(fault).not.toContain('sesame')
})
