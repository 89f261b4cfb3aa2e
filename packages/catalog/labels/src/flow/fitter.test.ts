import { describe, expect, test } from 'vitest'
import { drawAnyway } from '../../../../../test/support/draw-labels.ts'

const CSS = '<b style="color:red">{name}</b>'
/** It draws nothing, but only a browser follows it. */
const FOR_BROWSER = '\n\n<div style="top:0"></div>'
const BARS = '<Barcode value="{sku}" />'
const SQUARE = '<Barcode type="qr" value="{sku}" />'
const EAN = '<Barcode type="ean13" value="4006381333931" />'

function flow(body, options = {}, rows = [{ sku: 'A1', name: '<Tea>' }]) {
  const run = drawAnyway(rows, { stock: '60x40mm', ...options }, body)
  const flows = run.pages.flatMap(({ labels }) => labels.map(({ items }) => items[0]))
  const size = (name) => Number(new RegExp(`${name}:([\\d.]+)`).exec(flows[0].sizes)[1])
  const html = flows[0]?.html.replace(/<span class="qz [^]*?<\/span>(<\/span>)*/g, '[]')
  return { ...run, flows, html, size }
}
const line = (html, more = '') => `<div class="qz-line${more}">${html}</div>`

describe('a line', () => {
  test.each([
    [CSS, line('<b style="color:red">&lt;Tea&gt;</b>')],
    ['<p class="a">x<br>y</p>', line('x', ' a') + line('y', ' a')],
    ['<p style="top:0">x</p>', '<div class="qz-line" style="top:0">x</div>'],
    ['<i class="a">x</i> <i class="b"></i>', line('<i class="a">x</i> <i class="b"></i>')],
    ['**x *y* z** <ruby>w</ruby>', line('<strong>x <em>y</em> z</strong> <ruby>w</ruby>')],
    ['# <ruby>x</ruby>', line('<ruby>x</ruby>', ' qz-lead')],
    ['<p class="qz-price">x</p>', line('x', ' qz-lead qz-price')],
    ['<img class="a" src="a.png">', line('<img class="a" src="a.png">', ' qz-lead')],
    ['<style>a{\n top:0}</style>', line('<style>a{\n top:0}</style>')],
    ['<table><tr><td colspan="2">x<td>y<tr><td></table>', line('x y ')],
    [`<ruby>x ${BARS} y</ruby>`, `${line('x ')}[]${line(' y')}`],
    [`<ruby>x</ruby>\n${BARS} ${BARS}`, `${line('<ruby>x</ruby>')}<div class="qz-row">[][]</div>`],
  ])('of %j is kept as it was written', (body, html) => {
    expect(flow(`${body}${FOR_BROWSER}`).html).toBe(html)
  })

  test('gives way to bars, from the last one up', () => {
    const body = `${CSS}\ntwo\nthree\nfour\n${BARS}`
    expect(flow(body).told).toEqual([])
    const { html, told, size } = flow(body, { stock: '60x13mm' })
    expect(html).toMatch(/Tea/)
    expect(html).not.toMatch(/three|four/)
    expect(told.join()).toMatch(/no room for all of its text/)
    expect(size('--qz-height')).toBeGreaterThanOrEqual(4)
  })

  test('is clamped only where its cut is reported, and then shows all that it can', () => {
    const of = (count) => flow(`${CSS}\n${BARS}`, {}, [{ sku: 'A1', name: 'word '.repeat(count) }])
    expect(of(60).doubts).toBeUndefined()
    expect(of(60).flows[0].sizes).toContain('--q-wraps:none')
    expect(of(600).doubts).toEqual(['text-cut'])
    expect(of(600).size('--q-wraps')).toBeGreaterThan(9)
  })

  test('grows with the label, within limits', () => {
    const sizes = ['60x6mm', '60x28mm', '60x200mm'].map((stock) => flow(CSS, { stock }))
    expect(sizes.map(({ size }) => size('--q-text'))).toEqual([1.9, 2.9, 4.6])
  })
})

test('the flow fills the label inside its padding', () => {
  expect(flow(CSS, { padding: '2mm' }).flows).toMatchObject([{ x: 2, y: 2, width: 56, height: 36 }])
})

test('it is turned as any label is, and stays where its printer reaches', () => {
  const { label, flows } = flow(CSS, { stock: 'dymo-11355', turn: 90 })
  const [{ x, y, width, height }] = flows
  expect(label.turn).toBe(90)
  expect([x, y, x + width, y + height].map(Math.round)).toEqual([1, 2, 18, 45])
})

describe('a symbol', () => {
  test('takes the width with its quiet zones, and the height that the text leaves', () => {
    // An EAN-13 is 11 + 95 + 7 modules wide.
    const { size, flows } = flow(`${CSS}\n${EAN}`, { stock: '60x30mm' })
    expect(size('--q-fit')).toBeLessThanOrEqual(57 / 113)
    expect(size('--q-fit')).toBeGreaterThanOrEqual(0.264)
    expect(size('--qz-height') + 1.25 * size('--q-text')).toBeLessThan(27)
    expect(flows[0].module).toBeCloseTo(size('--q-fit'), 3)
  })

  test('shares its row by width, and the label by height', () => {
    const pair = flow(`${CSS}\n${EAN} ${EAN}`, { stock: '93x60mm' })
    expect(pair.size('--q-fit')).toBeCloseTo(45 / 113, 2)
    const stack = flow(`${CSS}\n${EAN}\n${EAN}`, { stock: '93x60mm' })
    expect(2 * stack.size('--qz-height')).toBeLessThan(57 - 1.25 * stack.size('--q-text'))
  })

  test('has a size of its own only where it differs from the first', () => {
    expect(flow(`${CSS}\n${EAN} ${EAN}`).flows[0].html).not.toContain('--q-fit')
    expect(flow(`${CSS}\n${BARS}\n${SQUARE}`).flows[0].html.match(/--q-fit/g)).toHaveLength(1)
  })

  test('is sized for its own row', () => {
    const rows = ['A1', 'A-MUCH-LONGER-ONE', 'B2'].map((sku) => ({ sku, name: '' }))
    const [one, long, other] = flow(`${CSS}\n${BARS}`, {}, rows).flows.map(({ module }) => module)
    expect([long < one, other]).toEqual([true, one])
  })

  test.each([{ output: 'svg' }, { reduce: '0.03mm' }, { quiet: 12 }])(
    'is SVG with %j',
    (options) => {
      expect(flow(`${CSS}\n${BARS}`, options).flows[0].html).toContain('<svg')
    },
  )

  test('that is small is a doubt, and one that is too small an error', () => {
    const on = (stock) => flow(`${CSS}\n${EAN}`, { stock })
    expect(on('30x40mm').told).toEqual([expect.stringContaining("below the standard's")])
    expect(on('15x6mm').codes).toEqual(['does-not-fit'])
  })

  test('that is square has its text beside it on a wide label, and under it on a tall one', () => {
    const body = `${CSS}\n<Barcode type="qr" value="{sku}" text />`
    const wide = flow(body, { stock: '70x25mm' })
    expect(wide.flows[0].beside).toBe(true)
    expect(wide.html).toMatch(/^\[\]<div>.*Tea.*<div class="qz-number" translate="no">A1</)
    // A QR Code of version 1 is 21 modules wide, and has 4 of quiet zone on each side.
    expect(wide.size('--q-fit') * 29).toBeCloseTo(22, 0)
    expect(flow(body, { stock: '30x60mm' }).flows[0].beside).toBe(false)
    expect(flow(`${CSS}\n${BARS}`, { stock: '70x25mm' }).flows[0].beside).toBe(false)
  })

  test('that is square keeps as many lines beside it as its label is high', () => {
    // 22 mm hold nine lines of the least size, 2.375 mm, and its own text takes one of them.
    const lines = (symbol) =>
      flow(`${CSS}\n${'a\n'.repeat(30)}${symbol}`, { stock: '70x25mm' }).html.match(/qz-line/g)
    expect(lines(SQUARE)).toHaveLength(9)
    expect(lines('<Barcode type="qr" value="{sku}" text />')).toHaveLength(8)
  })

  test('that is square stands alone without text, and above it if there are two', () => {
    const beside = (body) => flow(body, { stock: '70x25mm' }).flows[0].beside
    expect(beside(`<p style="top:0">${SQUARE}</p>`)).toBe(false)
    expect(beside(`${CSS}\n${SQUARE} ${SQUARE}`)).toBe(false)
  })
})

test.each([
  [{ align: 'left' }, 'The option align'],
  [{ stock: '62mm-tape' }, 'Continuous tape'],
])('%j is refused, with the reason for a browser', (options, subject) => {
  expect(flow(CSS, options).errors[0]).toMatch(new RegExp(`${subject} is not .* its own CSS`))
})
