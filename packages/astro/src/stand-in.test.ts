import { expect, test } from 'vitest'
import { keysIn, replaceStandIns, standIn } from './stand-in.ts'

const KEY = '0123456789abcdef'
const WAITING = standIn(KEY, 'span')
const TEXT = WAITING.replace(/<[^>]*>/g, '')
const DRAWN = '<span class="qz">https://example.com/a/</span>'

const SANITISED = `<span>${TEXT}</span>`

const replace = (content, drawn, isPage) =>
  replaceStandIns(content, new Map([[KEY, drawn]]), isPage)

test.each([WAITING, SANITISED])('%s is drawn in JSON, whatever the barcode holds', (shown) => {
  const drawn = '<span data-bars="\\$&">A</span>'
  expect(JSON.parse(replace(JSON.stringify([shown]), drawn, false))).toEqual([drawn])
})

test.each([WAITING, SANITISED])('%s is drawn in XML', (shown) => {
  const escaped = shown.replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  expect(replace(`<a>${escaped}</a>`, '<i a="&amp;">', false)).toBe(
    '<a>&lt;i a=&quot;&amp;amp;&quot;&gt;</a>',
  )
})

test('is found straight after a letter, as in stripped cells or after a line break in JSON', () => {
  expect([...keysIn(JSON.stringify(`\n${TEXT}`))]).toEqual([KEY])
})

test('gives the value where only its text is left', () => {
  expect(replace(`Scan ${TEXT}.`, DRAWN, false)).toBe('Scan https://example.com/a/.')
})

test.each([
  ['a page that has changed its tags', `<b>${TEXT}</b>`, DRAWN, true],
  ['text that is cut short', TEXT.slice(0, 30), DRAWN, false],
  ['text, if the value would need an escape', TEXT, '<span>a&amp;b</span>', false],
  ['text, if the barcode is a picture', TEXT, '<svg><title>QR Code</title></svg>', false],
])('is still found in %s', (_, content, drawn, isPage) => {
  expect([...keysIn(replace(content, drawn, isPage))]).toEqual([KEY])
})
