import { BarcodeError } from '@quietzone/core'
import { describe, expect, test } from 'vitest'
import { render } from '../../../test/support/catalog.ts'
import { seeded } from '../../../test/support/seeded.ts'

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
    '**{name}** <span style="color: red" title="{name}">.</span> ![{name}](a.png)\n\n<Barcode value="A" text="{name}" />'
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

test('any template gives a refusal, or HTML in which cells are only text', () => {
  const SIGNS = '{a} {a} {b} {b} { } {{ }} \\{ \\ {c} ** _ ` # - > | [ ]( ) ![ < > " \' = & / :'
  const MARKUP =
    '\n,\n\n, ,```barcode\n,\n```\n,<!--,-->,<div>,</div>,<a href=",<img src=,<p title=,<svg>,' +
    '<script>,<textarea>,<table>,http://x/,<Barcode ,value=,/>,<Barcode>,</Barcode>'
  const PIECES = [...SIGNS.split(' '), ...MARKUP.split(','), '<Barcode value="{a}" />']
  const HOSTILE = 'javascript:{{x}} "\'><injected injected=1>'
  const files = {
    'a.json': JSON.stringify([
      { a: 'A1', b: HOSTILE },
      { a: 'A2', b: HOSTILE },
    ]),
  }
  const random = seeded(5)
  let drawn = 0
  for (let round = 0; round < 200; round++) {
    const body = `x ${Array.from({ length: random.int(1, 10) }, () => random.pick(PIECES)).join('')}`
    const { html, errors, elements, texts } = render(
      files,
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
  expect(drawn).toBeGreaterThan(100)
})

describe('values of the page', () => {
  const facts = { url: 'https://example.com/a/', file: 'a.csv', kind: 'tea', fee: '2' }
  const page = (name: string) => {
    if (name in facts) return facts[name]
    throw new BarcodeError('invalid-value', `No ${name}.`)
  }
  const files = { 'a.csv': 'sku,kind,page.kind\nA,tea,own\nB,mug,own' }

  test('fill a template and options, where a column of that name wins', () => {
    const body = '{page.kind} {page.fee:USD} <Barcode type="qr" value="{page.url}#{sku}" />'
    expect(render(files, 'src={page.file} where="kind={page.kind}"', body, { page })).toMatchObject(
      {
        texts: ['own $2.00'],
        values: ['https://example.com/a/#A'],
        warnings: [],
      },
    )
  })

  test('are refused once if the page lacks them, or if there is no page', () => {
    expect(render(files, 'src=a.csv', '{page.x}', { page }).errors).toEqual([
      expect.stringContaining('No x.'),
    ])
    expect(render(files, 'src=a.csv', '{page.x}').errors[0]).toContain('no page')
  })
})
