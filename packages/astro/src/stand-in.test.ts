import { expect, test } from 'vitest'
import { keysIn, replaceStandIn, standIn } from './stand-in.ts'

const KEY = '0123456789abcdef'
const WAITING = standIn(KEY, 'span')
const TEXT = WAITING.replace(/<[^>]*>/g, '')
const DRAWN = '<span class="qz">https://example.com/a/</span>'

test('is drawn in JSON, whatever the barcode holds', () => {
  const drawn = '<span data-bars="\\$&">A</span>'
  expect(JSON.parse(replaceStandIn(JSON.stringify([WAITING]), KEY, drawn, false))).toEqual([drawn])
})

test('gives the value where only its text is left', () => {
  expect(replaceStandIn(`Scan ${TEXT}.`, KEY, DRAWN, false)).toBe('Scan https://example.com/a/.')
})

test.each([
  ['a page that has changed its tags', `<b>${TEXT}</b>`, DRAWN, true],
  ['text that is cut short', TEXT.slice(0, 30), DRAWN, false],
  ['text, if the value would need an escape', TEXT, '<span>a&amp;b</span>', false],
  ['text, if the barcode is a picture', TEXT, '<svg><title>QR Code</title></svg>', false],
])('is still found in %s', (_, content, drawn, isPage) => {
  expect([...keysIn(replaceStandIn(content, KEY, drawn, isPage))]).toEqual([KEY])
})
