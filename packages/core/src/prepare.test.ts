import { expect, test } from 'vitest'
import { toHtml } from './api.ts'
import { prepare } from './prepare.ts'
import { renderHtml } from './render/html.ts'

test("a barcode is its caller's to keep, however many follow it", () => {
  const requests = Array.from({ length: 300 }, (_, at) => [
    [`SKU-${at}`, { type: 'code128' }],
    [`https://example.org/${at}`, { type: 'qr' }],
    ['4006381333931', { type: 'ean13', addon: String(10000 + at) }],
  ]).flat()
  const kept = requests.map(([value, options]) => prepare(value, options))
  expect(kept.map(renderHtml)).toEqual(requests.map(([value, options]) => toHtml(value, options)))
})
