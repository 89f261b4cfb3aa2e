import { expect, test } from 'vitest'
import { boundsOf, transform } from '../../geometry.ts'
import { readSvg } from './read.ts'

const read = (content, root = 'viewBox="0 0 20 10"') =>
  readSvg(`<svg ${root}>${content}</svg>`, { name: 'The logo' }, true)
const square = (attributes = '') => `<rect width="9" height="9" ${attributes}/>`
const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>'

test('shapes take their place and colour from their groups and their style sheet', () => {
  const { outlines } = read(
    '<style>g > .a{fill:red}</style><g transform="translate(2 3)"><rect class="a" width="4" height="5"/></g>',
  )
  expect(
    outlines.map(({ paint, path, matrix }) => [paint, boundsOf(transform(path, matrix))]),
  ).toEqual([['#ff0000', { left: 2, right: 6, low: 3, high: 8 }]])
})

test('a stroke stays one curve with a pen', () => {
  const { outlines } = read(
    '<path d="M0 0C1 5 5 5 9 0" fill="none" stroke="red" stroke-width="2"/>',
  )
  expect(outlines).toMatchObject([
    { path: [{ command: 'M' }, { command: 'C' }], pen: { width: 2 } },
  ])
})

test('each text keeps its own gradient', () => {
  const text = (id, colour) =>
    `<linearGradient id="${id}"><stop stop-color="${colour}"/><stop offset="1"/></linearGradient><text y="9" fill="url(#${id})">A</text>`
  const { outlines } = read(text('a', 'red') + text('b', 'blue'))
  expect(outlines.map(({ paint }) => paint.stops[0].color)).toEqual(['#ff0000', '#0000ff'])
})

test('with only a width, it has the proportions of its viewBox', () => {
  const { width, height } = read(square(), 'width="200" viewBox="0 0 10 5"')
  expect(width / height).toBe(2)
})

test.each([
  square('fill="rebeccapurple"'),
  square('fill="rgb(102 51 153)"'),
  square('fill="var(--none, #639)"'),
  square('style="fill:#639;fill:color(display-p3 .37 .21 .58)"'),
  `<style>:root{--a:#639}rect{fill:var(--a)}</style>${square()}`,
  `<style><![CDATA[rect{fill:#639 !important}]]></style>${square()}`,
  `<style>rect{fill:#639}@media (prefers-color-scheme: dark){rect{fill:#fff}}</style>${square()}`,
  '<text y="9" fill="#639" style="font:bold 9px sans-serif">A</text>',
])('%s is a purple outline', (content) => {
  const { outlines, notice } = read(content)
  expect([outlines.map(({ paint }) => paint), notice]).toEqual([['#663399'], undefined])
})

test.each([
  `<filter id="f"><feGaussianBlur stdDeviation="1"/></filter>${square('filter="url(#f)"')}`,
  `<linearGradient id="g" spreadMethod="repeat">${STOPS}</linearGradient>${square('fill="url(#g)"')}`,
  `<g opacity=".5">${square()}${square('fill="red"')}</g>`,
  '<path d="M0 0h1e10v1z"/>',
  '<path d="M0 0h9" stroke="red" stroke-dasharray="1e30 1"/>',
])('%s is drawn as pixels', (content) => {
  expect(read(content)).toMatchObject({
    outlines: undefined,
    parts: [{ bitmap: { format: 'SVG' } }],
  })
})

test('a clipping path that lies beyond all numbers hides what it clips', () => {
  const clip = '<clipPath id="c"><circle cx="1e308" r="4"/></clipPath>'
  expect(read(clip + square('clip-path="url(#c)"')).outlines).toEqual([])
})

test.each([
  ['HTML inside it', '<foreignObject/>'],
  ['a link to another file', '<use href="a.svg#b"/>'],
  ['no PNG or JPEG', '<image href="data:image/webp;base64,AAAA"/>'],
  ['damaged', '<image href="data:image/png;base64,AAAA"/>'],
  ['does not fit', '<text y="9">Miller and Sons</text>'],
  ['the colour oklch', square('fill="oklch(60% .2 30)"')],
  ['the property transform', square('style="transform:rotate(9deg)"')],
  ['the property vector-effect', square('vector-effect="non-scaling-stroke"')],
  [':not', '<style>rect:not(.a){fill:red}</style>'],
  ['!important', `<style>rect{fill:red!important}</style>${square('style="fill:blue"')}`],
  ['"No Such Face", which is not installed', '<text font-family="No Such Face">A</text>'],
  ['which no font here has', '<text>&#xf0000;</text>'],
])('what would be drawn wrongly is named: %s', (cause, content) => {
  expect(read(content).notice).toEqual({
    code: 'inexact-picture',
    message: expect.stringContaining(cause),
  })
})
