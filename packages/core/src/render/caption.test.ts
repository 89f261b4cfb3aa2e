import { captionPieces, prepare, toSvg } from '@quietzone/core'
import { expect, test } from 'vitest'
import { renderHtml } from './html.ts'

const PIECES = ['(01)09506000134352', '(17)271130', '(10)LOT42', '(21)SERIAL1234']
const options = { type: 'gs1-datamatrix', text: true }
const linesOf = (svg) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), ([, line]) => line)

test('a GS1 caption has a piece for each AI, and any other is one piece', () => {
  expect(captionPieces(prepare(PIECES.join(''), options))).toEqual(PIECES)
  expect(captionPieces(prepare('A(10)B', { type: 'qr' }))).toEqual(['A(10)B'])
})

test.each(['0.3mm', '0.5mm', '0.99mm', '8px'])('at %s, no line breaks inside an AI', (module) => {
  const lines = linesOf(toSvg(PIECES.join(''), { ...options, module }))
  expect(lines.length).toBeGreaterThan(1)
  expect(lines.join('')).toBe(PIECES.join(''))
  for (const line of lines) expect(line).toMatch(/^\d*[A-Z]*\d*$|^(\(\d\d\)\w*)+$/)
})

test('at the default size, each line is whole AIs', () => {
  expect(linesOf(toSvg(PIECES.join(''), options))).toEqual(PIECES)
})

test.each([
  ['مرحبا!', true],
  ['«שלום»', true],
  ['12-34 مرحبا', false],
  ['١٢-٣٤', false],
  ['SKU مرحبا', false],
])('the caption %s runs right to left: %s', (text, rtl) => {
  expect(toSvg('A1', { text }).includes('direction="rtl"')).toBe(rtl)
  expect(renderHtml(prepare('A1', { text })).includes(`<bdi>${text}</bdi>`)).toBe(rtl)
})

test('an Arabic caption breaks between its words', () => {
  const text = 'مرحبا بكم في متجرنا الجديد اليوم يا أصدقاء!'
  const lines = linesOf(toSvg('A1', { text }))
  expect(lines.length).toBeGreaterThan(1)
  expect(lines.map((line) => line.trim()).join(' ')).toBe(text)
})
