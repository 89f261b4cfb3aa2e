import { toHtml } from '@quietzone/core'
import { fromHtml } from 'hast-util-from-html'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { expect, test, vi } from 'vitest'
import { Barcode } from './index.ts'
import { Barcode as Light } from './light.ts'

const render = (props, ...children) =>
  renderToStaticMarkup(createElement(Barcode, props, ...children))
const normal = (html) =>
  unified()
    .use(rehypeStringify)
    .stringify(fromHtml(html, { fragment: true }))

test.each([
  ['4006381333931', { type: 'ean13', module: '0.4mm', color: 'navy', rotate: 90 }],
  ['4006381333931', { type: 'ean13', output: 'svg' }],
  ['(01)09506000134352(10)LOT', { type: 'gs1-datamatrix', text: true }],
  ['A', { type: 'qr', logo: 'https://example.com/a.png' }],
])('React draws %s with %j as toHtml does, and has no complaint', (value, options) => {
  const complain = vi.spyOn(console, 'error')
  expect(normal(render({ value, ...options }))).toBe(normal(toHtml(value, options)))
  expect(complain).not.toHaveBeenCalled()
})

test('React gives the value as children or as fields, and a class as className', () => {
  expect(render({ className: 'own' }, 'BIN-', 7)).toBe(toHtml('BIN-7', { class: 'own' }))
  const fields = { ssid: 'Shop', password: 'secret12' }
  expect(render({ type: 'wifi', ...fields })).toBe(toHtml(fields, { type: 'wifi' }))
  expect(() => render({ type: 'ean13', value: '1' })).toThrow('EAN-13')
})

test('React refuses a doubt until accept names it', () => {
  expect(() => render({ value: 'undefined' })).toThrow('accept=missing-value')
  for (const accept of ['missing-value', ['placeholder', 'missing-value']]) {
    expect(render({ value: 'undefined', accept })).toBe(toHtml('undefined', { literal: true }))
  }
})

test('without the encoder, a blank row gives the fallback, and a slip is told in place', () => {
  const light = (props) => renderToStaticMarkup(createElement(Light, props))
  expect(light({ encoded: null, fallback: 'None' })).toBe('None')
  expect(light({ encoded: '4006381333931' })).toMatch(/qz-error.*row\.barcode/)
  expect(light({ encoded: ['span', {}, 'OLD'], value: 'NEW' })).toMatch(/qz-error.*Pass value/)
})
