import { expect, test } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'

const fillOne = (record: object, body: string, info = '') =>
  fill({ 'a.json': JSON.stringify([record]) }, `src=a.json ${info}`, body)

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
  const { codes, errors } = fillOne({ x: 'a' }, body)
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
  const { values, texts, html, errors } = fillOne({ sku: '7', type: 'code39' }, body)
  expect(errors).toEqual([])
  expect(values).toEqual(['A|7', '7', 'B7', 'C7'])
  expect(html).toContain('Code 39: 7')
  expect(texts[0].replace(/\s+/g, ' ')).toBe('<Barcode value="7" /> {sku} 7')
})

test('a mistake in a template is reported once, at its place', () => {
  const { diagnostics } = fillOne(
    { name: 'a' },
    '{name}\n\n{name} <Barcode value="{name}" hieght="9mm" />',
  )
  expect(diagnostics).toEqual([
    expect.objectContaining({ code: 'unknown-option', line: 6, column: 8 }),
  ])
})

test.each(['x'.repeat(10_001), '>'.repeat(5000), '<b>'.repeat(100)])(
  'template %# is past a limit',
  (body) => {
    expect(fillOne({ a: '1' }, body).codes).toEqual(['limit-exceeded'])
  },
)

test.each([
  ['![<Barcode value="{a}" />](a.png)', 'only text can'],
  ['```barcode-catalog src=a.csv\n```', 'cannot hold a catalog'],
  ['<svg><Barcode value="{a}" /></svg>', 'cannot stand in <svg>'],
])('%j is refused', (body, cause) => {
  expect(fillOne({ a: '1' }, body).errors).toEqual([expect.stringContaining(cause)])
})

test('a template may be as long as the limit', () => {
  expect(fillOne({ a: '1' }, 'x'.repeat(10_000)).errors).toEqual([])
})

test("a cell's line breaks are kept in text, and its control characters are not", () => {
  const { html } = fillOne({ a: 'one\n\x1b[1mtwo\x07' }, '<b title="{a}">{a}</b>')
  expect(html).toContain('<b title="one two">one<br>two</b>')
})
