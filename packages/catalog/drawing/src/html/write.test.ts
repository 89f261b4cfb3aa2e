import { prepare } from '@quietzone/core'
import { expect, test } from 'vitest'
import { Fonts } from '../text/fonts.ts'
import { writeHtml } from './write.ts'

const DOT = 25.4 / 203
const label = (items, more = {}) => ({ x: 7, y: 15, width: 60, height: 40, items, ...more })
const page = (...labels) => ({ width: 210, height: 297, labels })
const write = (pages, dpi?) => writeHtml({ pages, fonts: new Fonts(), dpi })
const symbol = (module) => ({
  kind: 'symbol',
  barcode: prepare('A1'),
  x: 3.01,
  y: 2.02,
  module,
  bars: 10,
})
const flow = (more = {}) => ({
  kind: 'flow',
  x: 3,
  y: 1.5,
  width: 56,
  height: 37,
  html: '<p>own</p>',
  sizes: '--q-wraps:1',
  module: 0.5,
  beside: false,
  ...more,
})
const stylesOf = (html, name) =>
  [...html.matchAll(new RegExp(`class="${name}[ "][^>]*?(?:style="([^"]*)")?>`, 'g'))].map(
    ([, style = '']) => style,
  )
const length = (style, name) => Number(new RegExp(`${name}:([\\d.]+)mm`).exec(style)[1])

test('a label is placed on its sheet, and turned about its middle', () => {
  const html = write([page(label([]), label([], { x: 73, turn: 90, round: true }))])
  expect(stylesOf(html, 'qz-label')).toEqual([
    'left:7mm;top:15mm',
    'left:83mm;top:5mm;--q-label-w:40mm;--q-label-h:60mm;rotate:90deg;border-radius:50%',
  ])
})

test('each size of page has one rule', () => {
  const short = { ...page(label([])), height: 100 }
  const html = write([page(label([])), short, short])
  expect(decodeURIComponent(/data:text\/css,([^"]*)/.exec(html)[1]).match(/size:[^;]*/g)).toEqual([
    'size:210mm 297mm',
    'size:210mm 100mm',
  ])
  expect(stylesOf(html, 'qz-sheet').map(Boolean)).toEqual([false, true, true])
})

test.each([
  [0.5, 4],
  [3, 2],
  [9, 1],
])('with a module of %d mm, print is enlarged %i times', (module, zoom) => {
  expect(write([page(label([symbol(module)]))])).toContain(`--q-zoom:${zoom};`)
  expect(write([page(label([flow({ module })]))])).toContain(`--q-zoom:${zoom};`)
})

test('text stays text, also for Vue, Svelte and Markdown', () => {
  const spans = [{ text: '{{ 1 + 1 }} {#if x} <b>Жёлтый</b> `чай`' }]
  const html = write([page(label([{ kind: 'line', x: 1, y: 5, size: 3, spans }]))])
  expect(html).toContain('Жёлтый')
  expect(html).not.toMatch(/[{}`]|<b>|<style/)
})

test('a flow stands on the same sheet, and carries only the sizes that differ', () => {
  const other = flow({ sizes: '--q-wraps:2', beside: true })
  const html = write([page(label([]), label([flow()]), label([other]))])
  const place = 'left:7mm;top:15mm;position:absolute'
  expect(html).toMatch(/^<div class="qz-labels" style="[^"]*;--q-wraps:1">/)
  expect(stylesOf(html, 'qz-label')).toEqual([
    place,
    `${place};--q-inset:1.5mm 1mm 1.5mm 3mm`,
    `${place};--q-inset:1.5mm 1mm 1.5mm 3mm;--q-wraps:2`,
  ])
  expect(html).toMatch(/"qz-label qz-beside"[^>]*><p>own<\/p><\/div>/)
})

test('with dpi, a symbol and a flow begin a quarter of a dot off the grid', () => {
  const [, own] = /<span style="([^"]*)/.exec(write([page(label([symbol(3 * DOT)]))], 203))
  expect(((7 + length(own, 'left')) / DOT) % 1).toBeCloseTo(0.25, 2)
  expect(((15 + length(own, 'top')) / DOT) % 1).toBeCloseTo(0.25, 2)

  const [style] = stylesOf(write([page(label([flow()]))], 203), 'qz-label')
  const inset = Number(/ ([\d.]+)mm$/.exec(style)[1])
  expect(((length(style, 'left') + inset) / DOT) % 1).toBeCloseTo(0.25, 2)
  const right = Number(/--q-inset:\S+ ([\d.]+)/.exec(style)[1])
  expect((60 - inset - right) / DOT).toBeCloseTo(448, 2)
})
