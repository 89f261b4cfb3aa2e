import { describe, expect, test } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'

const column = (...cells: string[]) => ({
  'a.tsv': ['n\tcell', ...cells.map((cell, n) => `${n}\t${cell}`)].join('\n'),
})

const fillOne = (record: object, body: string, info = '') =>
  fill({ 'a.json': JSON.stringify([record]) }, `src=a.json ${info}`, body)
const attribute = ({ elements }, tag: string, name: string) =>
  elements.filter((element) => element.name === tag).map(({ attributes }) => attributes[name])

describe('an address', () => {
  test.each([
    'javascript:alert(1)',
    'JaVa\tScRiPt:alert(1)',
    '\x01javascript:alert(1)',
    'data:text/html,<script>alert(1)</script>',
    'data:image/svg+xml,<svg onload="alert(1)"/>',
    'vbscript:x',
  ])('%j is refused, and left out once that is accepted', (url) => {
    const body = '[text]({url}) <a href="{url}">raw</a> ![]({url})'
    expect(fillOne({ url }, body).codes).toEqual(['unsafe-address'])
    const result = fillOne({ url }, body, 'accept=unsafe-address')
    expect(result.elements.filter(({ name }) => name === 'a' || name === 'img')).toEqual([])
    expect(result.texts).toEqual(['text raw'])
  })

  test('cannot be put together from cells', () => {
    const result = fillOne(
      { a: 'java', b: 'script', c: ':alert(1)' },
      '[x]({a}{b}:alert) [y]({a}{b}{c})',
      'accept=unsafe-address',
    )
    expect(attribute(result, 'a', 'href')).toEqual(['javascript%3Aalert(1)'])
  })

  test('is taken whole at the start, and encoded further on', () => {
    const record = { url: 'https://example.com/a?b=1&c', part: 'A/B #1&', none: '' }
    const result = fillOne(
      record,
      '[a]({url}) [b](/p/{part}?q={part}) ![]({none}) ![](img/{none}.png)',
    )
    expect(attribute(result, 'a', 'href')).toEqual([
      record.url,
      '/p/A/B%20%231%26?q=A%2FB%20%231%26',
    ])
    expect(attribute(result, 'img', 'src')).toEqual([])
  })
})

describe('a cell in the address of a barcode', () => {
  const address = (value: string, cell: string) =>
    fill(column(cell), 'src=a.tsv', `<Barcode type="qr" value="${value}" />`)
  const offer = expect.stringContaining('{cell:url}')

  test.each([
    ['https://example.com/p/{cell}', 'A 1/2#x'],
    ['https://example.com/p/{cell}', '1/2'],
    ['https://example.com/{cell}', 'A#1'],
    ['https://example.com/?q={cell}', 'R&D'],
    ['mailto:a@example.com?subject={cell}', '50%'],
  ])('%s with %s is refused', (value, cell) => {
    expect(address(value, cell).errors).toContainEqual(offer)
  })

  test.each([
    ['https://example.com/p/{cell}', 'A-1_b.c'],
    ['https://example.com/{cell}', 'docs/a%20b'],
    ['https://example.com/p/{cell:@}', '1/2'],
    ['{cell}', 'https://example.com/a?b=c&d#e'],
    ['Item {cell}', 'A 1/2#x'],
  ])('%s with %s passes', (value, cell) => {
    expect(address(value, cell)).toMatchObject({ warnings: [], errors: [] })
  })

  test('is percent-encoded by url, and in a link only once', () => {
    const encoded = 'https://example.com/p/A%201%2F2%23x'
    expect(address('https://example.com/p/{cell:url}', 'A 1/2#x')).toMatchObject({
      values: [encoded],
      warnings: [],
    })
    const link = fill(column('A 1/2#x'), 'src=a.tsv', '[a](https://example.com/p/{cell:url})')
    expect(link.elements.find(({ name }) => name === 'a').attributes.href).toBe(encoded)
  })
})

test.each([
  ['https://example.com/a.jpg, https://example.com/b.jpg', 'https://example.com/a.jpg'],
  ['https://example.com/a?v=1,https://example.com/b', 'https://example.com/a?v=1'],
  ['a.png|b.png', 'a.png'],
  ['https://example.com/w_300,h_200/a.jpg', 'https://example.com/w_300,h_200/a.jpg'],
  ['red, large.png', 'red, large.png'],
  ['data:image/png;base64,AAAA', 'data:image/png;base64,AAAA'],
])('the picture of %s', (cell, src) => {
  const { elements } = fill(column(cell), 'src=a.tsv value=n image=cell')
  expect(elements.find(({ name }) => name === 'img').attributes.src).toBe(src)
})

test("the host's word on a picture is an error with the row", () => {
  const pictureFault = (address) => (address === 'b.png' ? 'It is missing.' : undefined)
  const result = fill(column('a.png', 'b.png'), 'src=a.tsv', '![]({cell}) [x]({cell})', {
    pictureFault,
  })
  expect(result.errors).toEqual([
    'a.tsv, row 3, column cell: It is missing. To go on as it is, add accept=missing-picture.',
  ])
})
