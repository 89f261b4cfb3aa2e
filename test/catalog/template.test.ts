import { describe, expect, test } from 'vitest'
import { scratch, writeFiles } from '../support/scratch.ts'
import { seeded } from '../support/seeded.ts'
import { render, renderIn } from './render.ts'

const fill = (record: object, body: string, info = '') =>
  render({ 'a.json': JSON.stringify([record]) }, `src=a.json ${info}`, body)
const attribute = ({ elements }, tag: string, name: string) =>
  elements.filter((element) => element.name === tag).map(({ attributes }) => attributes[name])

const AWKWARD = [
  '<b>5 * 3_x_ {sku}</b>',
  '"><img src=x onerror=alert(1)>',
  "' onmouseover='alert(1)",
  '{{ constructor.name }}',
  '</div></style><script>alert(1)</script>',
  '[x](javascript:alert(1)) &amp; $& \\{',
  '<Barcode value="1" />',
]

describe.each(['', 'stock=150x100mm'])('a cell is only ever text (%s)', (info) => {
  const body =
    '**{name}** <span title="{name}">.</span> ![{name}](a.png)\n\n<Barcode value="A" text="{name}" />'
  const shape = ({ elements }) =>
    elements.map(({ name, attributes }) => [name, ...Object.keys(attributes)].join())

  test.each(AWKWARD)('%s', (name) => {
    const result = fill({ name }, body, info)
    expect(result.texts).toEqual([`${name} .`])
    expect(attribute(result, 'span', 'title')[0]).toBe(name)
    expect(attribute(result, 'img', 'alt')).toEqual([name])
    expect(shape(result)).toEqual(shape(fill({ name: 'plain' }, body, info)))
    expect(result.html).not.toContain('{{')
  })
})

test('a group heading and a running title are only text', () => {
  const title = `'"}</style>{{a}}\\'`
  const result = fill({ name: AWKWARD[4] }, '{name}', `group=name running-title=${title}`)
  expect(result.headings).toEqual([AWKWARD[4]])
  const css = decodeURIComponent(attribute(result, 'link', 'href')[0])
  expect(css).toContain(String.raw`content:"\22 \7d \3c \2f style\3e \7b \7b a\7d \7d \5c "`)
})

describe('an address', () => {
  test.each([
    'javascript:alert(1)',
    'JaVa\tScRiPt:alert(1)',
    '\x01javascript:alert(1)',
    'data:text/html,<script>alert(1)</script>',
    'data:image/svg+xml,<svg onload="alert(1)"/>',
    'vbscript:x',
  ])('%j is left out', (url) => {
    const result = fill({ url }, '[text]({url}) <a href="{url}">raw</a> ![]({url})')
    expect(result.elements.filter(({ name }) => name === 'a' || name === 'img')).toEqual([])
    expect(result.texts).toEqual(['text raw'])
    expect(result.warnings).toHaveLength(1)
  })

  test('cannot be put together from cells', () => {
    const result = fill(
      { a: 'java', b: 'script', c: ':alert(1)' },
      '[x]({a}{b}:alert) [y]({a}{b}{c})',
    )
    expect(attribute(result, 'a', 'href')).toEqual(['javascript%3Aalert(1)'])
  })

  test('is taken whole at the start, and encoded further on', () => {
    const record = { url: 'https://example.com/a?b=1&c', part: 'A/B #1&', none: '' }
    const result = fill(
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

test.each([
  '<span style="color: {x}">a</span>',
  '<a onclick="{x}">a</a>',
  '<span :title="{x}">a</span>',
  '<span {x}>a</span>',
  '<{x}>a',
  '<script>"{x}"</script>',
  '<style>a{x}</style>',
  '<iframe src="{x}"></iframe>',
  '<svg><a href="{x}">a</a></svg>',
  '<template><b>{x}</b></template>',
  '<form action="{x}"></form>',
])('a placeholder is refused in %s', (body) => {
  const { codes, errors } = fill({ x: 'a' }, body)
  expect(codes).toEqual(['invalid-syntax'])
  expect(errors[0]).toContain('{x}')
})

test('a template holds any number of barcodes, as tags or fences, and leaves samples alone', () => {
  const body = [
    '| <Barcode value="A\\|{sku}" /> | `<Barcode value="{sku}" />` |',
    '| - | - |',
    '',
    '<!-- <Barcode value="{gone}" /> -->',
    '<Barcode type="{type}" value={sku} /> \\{sku\\} {{sku}}',
    '',
    '```barcode',
    'B{sku}',
    'C{sku}',
    '```',
  ].join('\n')
  const { values, texts, html, errors } = fill({ sku: '7', type: 'code39' }, body)
  expect(errors).toEqual([])
  expect(values).toEqual(['A|7', '7', 'B7', 'C7'])
  expect(html).toContain('Code 39: 7')
  expect(texts[0].replace(/\s+/g, ' ')).toBe('<Barcode value="7" /> {sku} 7')
})

test('each barcode of a row keeps its own bars', () => {
  const bars = (body: string) =>
    fill({ a: 'A1', b: 'B22' }, body).elements.flatMap(
      ({ attributes }) => attributes['data-bars'] ?? [],
    )
  const tags = [
    '<Barcode value="{a}" />',
    '<Barcode type="qr" value="{a}" />',
    '<Barcode value="{b}" />',
    '<Barcode type="qr" value="{b}" />',
  ]
  expect(bars(tags.join(' '))).toEqual(tags.flatMap(bars))
})

test('a cell cannot add a field to a payload', () => {
  const bars = (body: string) =>
    attribute(fill({ ssid: 'Shop\nhidden: true', none: '' }, body), 'span', 'data-bars')
  const fence = bars('```barcode wifi\nssid: {ssid}\npassword: {none}\n```')
  expect(fence).toHaveLength(1)
  expect(fence).toEqual(bars('<Barcode type="wifi" ssid="{ssid}" />'))
  expect(fence).not.toEqual(bars('<Barcode type="wifi" ssid="Shop" hidden="true" />'))
})

test.each([
  ['SKU', [expect.stringContaining('write {sku}')]],
  ['{sku', [expect.stringContaining('write {sku}')]],
  ['${sku}', [expect.stringContaining('The $ before')]],
  ['SKU{sku}', []],
  ['SHOP', []],
])('warns if the value %s is a slip for a column', (value, warnings) => {
  expect(fill({ sku: '1' }, `<Barcode value="${value}" />`).warnings).toEqual(warnings)
})

test('a field without a value is a flag, and never the word true', () => {
  const wifi = (rest: string) => fill({ a: 'Shop' }, `<Barcode type="wifi" ssid="{a}" ${rest} />`)
  expect(wifi('password').codes).toHaveLength(1)
  expect(wifi('hidden').html).toBe(wifi('hidden="true"').html)
})

test.each(["'00012345", '1.23457E+11'])('no message shows the password %s', (secret) => {
  const { diagnostics } = fill({ secret }, '<Barcode type="wifi" ssid="A" password="{secret}" />')
  expect(diagnostics).toHaveLength(1)
  expect(diagnostics[0].message).not.toContain(secret)
})

test.each(['', 'stock=62x29mm'])(
  'a barcode that the page would not show is refused (%s)',
  (info) => {
    expect(fill({ a: '1' }, '![<Barcode value="{a}" />](a.png)', info).codes).toEqual([
      'invalid-syntax',
    ])
  },
)

test('a mistake in a template is reported once, at its place', () => {
  const { diagnostics } = fill(
    { name: 'a' },
    '{name}\n\n{name} <Barcode value="{name}" hieght="9mm" />',
  )
  expect(diagnostics).toEqual([
    expect.objectContaining({ code: 'unknown-option', line: 6, column: 8 }),
  ])
})

test('any template gives a refusal, or HTML in which cells are only text', () => {
  const SIGNS = '{a} {a} {b} {b} { } {{ }} \\{ \\ {c} ** _ ` # - > | [ ]( ) ![ < > " \' = & / :'
  const MARKUP =
    '\n,\n\n, ,```barcode\n,\n```\n,<!--,-->,<div>,</div>,<a href=",<img src=,<p title=,<svg>,' +
    '<script>,<textarea>,<table>,http://x/,<Barcode ,value=,/>,<Barcode>,</Barcode>'
  const PIECES = [...SIGNS.split(' '), ...MARKUP.split(','), '<Barcode value="{a}" />']
  const HOSTILE = 'javascript:{{x}} "\'><injected injected=1>'
  const root = scratch()
  writeFiles(root, {
    'a.json': JSON.stringify([
      { a: 'A1', b: HOSTILE },
      { a: 'A2', b: HOSTILE },
    ]),
  })
  const random = seeded(5)
  let drawn = 0
  for (let round = 0; round < 800; round++) {
    const body = `x ${Array.from({ length: random.int(1, 10) }, () => random.pick(PIECES)).join('')}`
    const { html, errors, elements, texts } = renderIn(
      root,
      `src=a.json ${round % 2 ? '' : 'stock=200x200mm'}`,
      body,
    )
    expect(errors.join(), body).not.toMatch(/qz[\da-f]{12}/)
    expect(html === '', body).toBe(errors.length > 0)
    if (html === '') continue
    drawn++
    expect(texts, body).toHaveLength(2)
    expect(html, body).not.toMatch(/qz[\da-f]{12}|\{\{x/)
    for (const { name, attributes } of elements) {
      expect([name, ...Object.keys(attributes)], body).not.toContain('injected')
      expect(attributes.href ?? attributes.src ?? '', body).not.toMatch(/^\s*javascript:/)
    }
  }
  expect(drawn).toBeGreaterThan(400)
})
