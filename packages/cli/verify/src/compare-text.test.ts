import { expect, test } from 'vitest'
import { contradiction } from './compare-text.ts'

const saidAgainst = (name, format, text) =>
  contradiction({ name, caption: '' }, { format, text, bytes: Buffer.from(text), hasCharset: true })

test.each([
  ['Code 39: AB12', 'Code39', 'AB12X'],
  ['GS1-128: (10)AB(01)09501101530003', 'Code128', '(01)09501101530003(10)AB'],
  ['QR Code: our menu', 'QRCode', 'https://example.com/menu'],
  ['Scan me', 'QRCode', 'anything'],
])('%s agrees with a %s of %s', (name, format, text) => {
  expect(saidAgainst(name, format, text)).toBeUndefined()
})

test.each([
  ['Code 128: AB12', 'Code128', 'AB123'],
  ['Code 128: AB12', 'Code128', 'ab12'],
  ['GS1-128: (10)AC(01)09501101530003', 'Code128', '(01)09501101530003(10)AB'],
])('%s contradicts a %s of %s', (name, format, text) => {
  expect(saidAgainst(name, format, text)).toBe(name.split(': ')[1])
})
