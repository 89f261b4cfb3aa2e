import { LIMITS } from '@quietzone/catalog/data'
import { expect, test } from 'vitest'
import { checkHtmlLength } from './html-limit.ts'

const text = 'x'.repeat(LIMITS.htmlLength / 100)

test.each([
  { kind: 'line', spans: [{ text }] },
  { kind: 'picture', address: text },
  { kind: 'flow', html: text },
  { kind: 'symbol', barcode: { encoded: { inset: { logo: text } } } },
])('a $kind counts towards the limit each time that it is printed', (item) => {
  const labels = (amount) => Array(amount).fill({ items: [item] })
  expect(() => checkHtmlLength(labels(99))).not.toThrow()
  expect(() => checkHtmlLength(labels(100))).toThrow(/past the limit .* make a PDF/)
})
