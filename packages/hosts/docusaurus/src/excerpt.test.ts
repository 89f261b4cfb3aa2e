import { expect, test } from 'vitest'
import { withoutBarcodes } from './excerpt.ts'

test.each([
  '<Barcode type="wifi">\nssid: Shop\npassword: secret12\n</Barcode>',
  '<Barcode type="wifi" password="secret12"\n  ssid="Shop" />',
  '<Barcode type="wifi" ssid="a>b" password="secret12" />',
  '~~~barcode wifi\npassword: secret12\n~~~',
  '> ```barcode wifi\n> password: secret12\n> ```',
])('%j is no part of a description', (barcode) => {
  expect(withoutBarcodes(`${barcode}\n\nJoin us.`)).toBe('\n\nJoin us.')
})
