import { expect, test } from 'vitest'
import { boundsOf } from '../../geometry.ts'
import { readSvg } from './read.ts'

const read = (content) => readSvg(`<svg viewBox="0 0 20 10">${content}</svg>`, { name: 'The logo' })
const filled = (paint) => `<rect width="9" height="9" fill="${paint}"/>`
const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>'

test('shapes take their place and colour from their groups and their style sheet', () => {
  const { parts, ...picture } = read(
    '<style>.a{fill:red}</style><g transform="translate(2 3)"><rect class="a" width="4" height="5"/></g>',
  )
  expect(picture).toEqual({ width: 20, height: 10 })
  expect(parts.map(({ paint, path }) => [paint, boundsOf(path)])).toEqual([
    ['#ff0000', { left: 2, right: 6, low: 3, high: 8 }],
  ])
})

test.each([
  ['a filter', '<g filter="url(#f)"/><g mask="url(#m)"/>'],
  ['CSS beyond colours and plain selectors', '<style>g > a{fill:red}</style>'],
  ['a colour that is not a name, hex, rgb() or hsl()', filled('var(--a)')],
  ['a pattern', `<pattern id="p"/>${filled('url(#p)')}`],
  [
    'a gradient that repeats',
    `<linearGradient id="g" spreadMethod="repeat">${STOPS}</linearGradient>${filled('url(#g)')}`,
  ],
  ['a clipping path of a rare kind', '<g clip-path="url(#none)"/>'],
  ['text along a path', '<text><textPath>a</textPath></text>'],
  ['HTML inside it', '<foreignObject/>'],
  ['a picture inside it that is not an embedded PNG or JPEG', '<image href="a.png"/>'],
  ['very large coordinates', '<path d="M0 0h1e10v1z"/>'],
  ['a very great number of parts', '<g id="a"><use href="#a"/><use href="#a"/></g>'],
])('an SVG with %s says so, and has no parts', (unsupported, content) => {
  expect(read(content)).toEqual({ width: 20, height: 10, unsupported })
})
