import { expect, test } from 'vitest'
import { draw } from '../../../../../test/support/draw-labels.ts'

const ROWS = [3, 60, 110].map((count, index) => ({
  sku: `A${index}`,
  text: `${'oats, '.repeat(count)}Contains PEANUTS.`,
}))
const BARS = '\n<Barcode value="{sku}" />'

test.each([
  ['38x21mm', '{text}'],
  ['avery-l7651', '{text}'],
  ['30mm-round', '{text}'],
  ['dymo-11355', '{text}'],
  ['38x21mm', '<p style="color:#333">{text}</p>'],
  ['62x40mm', '<p style="font-size:12pt">{text}</p>'],
  ['62x40mm', '<style>.big{\n font: bold 5mm Arial }</style>\n<p class="big">{text}</p>'],
])('text that %s cuts in %j is refused, and fits the stock that is named', (stock, line) => {
  const { codes, errors, labels } = draw(ROWS, { stock }, line + BARS)
  expect(codes).toContain('text-cut')
  expect(labels).toEqual([])
  expect(errors.join()).toMatch(/rows? [^:]*3|row 2/)
  const [, larger] = /it fits stock=(\S+)\. /.exec(errors[0])
  const again = draw(ROWS, { stock: larger }, line + BARS)
  expect(again.errors).toEqual([])
  for (const { items } of again.labels) {
    expect(items.map((item) => item.html ?? item.text).join(' ')).toContain('PEANUTS.')
  }
  expect(again.labels).toHaveLength(3)
})
