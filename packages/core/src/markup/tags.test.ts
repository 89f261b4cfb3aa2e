import { BarcodeError } from '@quietzone/core'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bindingOf, findBrokenTag, findTags, locator, readTag, tagAt } from './index.ts'

const SEEDED = { seed: 7, numRuns: 1000 }
const requests = (html) => findTags(html).map((tag) => readTag(tag))

describe('tags', () => {
  test.each([
    ['<BARCODE Value="a" Type=qr />', 'a', { type: 'qr' }],
    ["<barcode input='12' text>", '12', { text: true }],
    ['<code39-barcode input="12"></code39-barcode>', '12', { type: 'code39', check: 'add' }],
    ['<Barcode value="&lt;a&#62; ?b&copy=1\r\n>" />', '<a> ?b&copy=1\n>', {}],
    ['<Barcode> a &amp; b&copy=1 </Barcode>', 'a & b&copy=1', {}],
    ['<Barcode>\r\n    a\r\n      b\r\n  </Barcode>', 'a\n  b', {}],
    [
      '<Barcode type=wifi ssid="a" hidden ecc=H />',
      { ssid: 'a', hidden: true },
      { type: 'wifi', ecc: 'H' },
    ],
  ])('reads %j', (html, value, options) => {
    expect(requests(html)).toEqual([{ value, options }])
    expect(tagAt(` ${html} `, 1)).toMatchObject({ start: 1, end: html.length + 1 })
  })

  test.each([
    '<!-- <Barcode value="a" /> -->',
    '<pre><b><Barcode value="a" /></b></pre>',
    '<script>"<Barcode />"</script><textarea><Barcode /></textarea>',
    '<a title="<Barcode />">',
    '<BarcodeReader /><barcode-list><quietzone-barcode value="a">',
  ])('leaves %j alone', (html) => expect(findTags(html)).toEqual([]))

  test.each([
    ['<Barcode />', 'has no value'],
    ['<Barcode value />', 'has no value'],
    ['<Barcode value="a" input="b" />', 'more than one value'],
    ['<Barcode value="a">b</Barcode>', 'more than one value'],
    ['<Barcode value="a" VALUE="b" />', 'given twice'],
    ['<Barcode value=a/>', 'Put it in quotes'],
    ['<Barcode value=“a” />', 'curly quotes'],
    ['<Barcode value={a} />', 'is an expression'],
    ['<Barcode :value="a" />', 'Vue binding'],
    ['<Barcode value="a /><p class="b">', 'Close every quote'],
    ['<Barcode value="a', 'never ends'],
    ['<Barcode><b>a</b></Barcode>', 'Only text'],
    ['</Barcode>', 'closes nothing'],
  ])('refuses %j', (html, message) => expect(() => requests(html)).toThrow(message))

  test('gives back any escaped value, wherever the tag stands', () => {
    const value = fc.string({ unit: 'grapheme', minLength: 1 })
    const around = fc.constantFrom(
      '',
      'a < b ',
      '<p class=">">',
      '<!-- <barcode> -->',
      '<code>a</code>',
    )
    const roundTrip = fc.property(value, around, (text, before) => {
      const tag = `<Barcode value="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}" />`
      const [found, ...others] = findTags(before + tag + before)
      expect([found.start, found.end, others]).toEqual([
        before.length,
        before.length + tag.length,
        [],
      ])
      expect(readTag(found).value).toBe(text)
    })
    return fc.assert(roundTrip, SEEDED)
  })

  test('finds tags in order in any text, and refuses only with a BarcodeError', () => {
    const unit = fc.constantFrom(
      '<barcode',
      '</barcode',
      ' value=',
      '<!--',
      '-->',
      '<pre>',
      ...`a<>/"' &\n`,
    )
    const outcome = fc.property(fc.string({ unit, maxLength: 30 }), (html) => {
      let done = 0
      for (const tag of findTags(html)) {
        expect(done <= tag.start && tag.start < tag.end && tag.end <= html.length).toBe(true)
        expect(html[tag.start]).toBe('<')
        done = tag.end
        try {
          readTag(tag)
        } catch (error) {
          expect(error).toBeInstanceOf(BarcodeError)
        }
      }
    })
    return fc.assert(outcome, { ...SEEDED, numRuns: 5000 })
  })
})

test('tells a broken tag from prose', () => {
  const texts = ['a <Barcode value={"x"} />', '<Barcode', '\\<Barcode a=1', 'a <barcode is wide']
  expect(texts.map(findBrokenTag)).toEqual([2, 0, -1, -1])
})

test('finds where a script gets a name', () => {
  expect(bindingOf('Barcode', "import A, { Code as Barcode } from './a'")).toBe('./a')
  expect(bindingOf('Barcode', "import { Barcode as Code } from './a'")).toBeUndefined()
  expect(bindingOf('Barcode', 'export function Barcode() {}')).toBe('')
})

test('locates offsets across any line end', () => {
  expect([1, 4, 6].map(locator('ab\r\nc\rd', { line: 5, column: 3 }))).toEqual([
    { line: 5, column: 4 },
    { line: 6, column: 1 },
    { line: 7, column: 1 },
  ])
})
