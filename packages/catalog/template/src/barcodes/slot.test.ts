import { expect, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'

const column = (...cells: string[]) => ({
  'a.tsv': ['n\tcell', ...cells.map((cell, n) => `${n}\t${cell}`)].join('\n'),
})

const fillOne = (record: object, body: string, info = '') =>
  fill({ 'a.json': JSON.stringify([record]) }, `src=a.json ${info}`, body)
const attribute = ({ elements }, tag: string, name: string) =>
  elements.filter((element) => element.name === tag).map(({ attributes }) => attributes[name])

test('each barcode of a row keeps its own bars', () => {
  const bars = (body: string) =>
    fillOne({ a: 'A1', b: 'B22' }, body).elements.flatMap(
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
    attribute(
      fillOne(
        { ssid: 'Shop\nhidden: true', none: '' },
        body,
        'accept=stray-character,unlikely-login',
      ),
      'span',
      'data-bars',
    )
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
])('refuses the value %s if it is a slip for a column', (value, errors) => {
  expect(fillOne({ sku: '1' }, `<Barcode value="${value}" />`).errors).toEqual(errors)
})

test('a field without a value is a flag, and never the word true', () => {
  const wifi = (rest: string) =>
    fillOne({ a: 'Shop' }, `<Barcode type="wifi" ssid="{a}" ${rest} />`)
  expect(wifi('password').codes).toHaveLength(1)
  expect(wifi('hidden').html).toBe(wifi('hidden="true"').html)
})

test.each(["'00012345", '1.23457E+11'])('no message shows the password %s', (secret) => {
  const { diagnostics } = fillOne(
    { secret },
    '<Barcode type="wifi" ssid="A" password="{secret}" />',
  )
  expect(diagnostics).toHaveLength(1)
  expect(diagnostics[0].message).not.toContain(secret)
})

test('digits drops the apostrophe that marks text, and the error offers it', () => {
  const files = column("'8720892119308", 'AB-1')
  expect(fill(files, 'src=a.tsv value=cell').errors[0]).toContain('{cell:digits}')
  expect(fill(files, 'src=a.tsv value=cell:digits')).toMatchObject({
    values: ['8720892119308', 'AB-1'],
    warnings: [],
  })
})

test('each logo is looked up once, also when a column names it', () => {
  const asked: string[] = []
  const logo = (name: string) => `https://example.com/${asked.push(name)}.png`
  const body = '<Barcode type="qr" value="{n}" logo="{cell}" />'
  const { html, errors } = fill(column('a.png', 'b.png', 'a.png'), 'src=a.tsv', body, { logo })
  expect([errors, asked]).toEqual([[], ['a.png', 'b.png']])
  expect(html.match(/\d(?=\.png)/g)).toEqual(['1', '2', '1'])
})

test('a date column in GS1 data is offered its format, which then works', () => {
  const draw = (date) =>
    fill(
      { 'a.csv': 'exp\n2027-11-30\n' },
      'src=a.csv',
      `<Barcode type="gs1-128" value="(01)09506000134352(17)${date}" />`,
    )
  expect(draw('{exp}').errors).toEqual([expect.stringContaining('Write {exp:yymmdd}.')])
  expect(draw('{exp:yymmdd}').values).toEqual(['(01)09506000134352(17)271130'])
})

test.each([
  ['```barcode\nqr\n{a}\n```', 'ambiguous-fence'],
  ['```barcode qr\n {a}\n```', 'stray-character'],
])('a doubt about how %j is written stops it until it is accepted', (body, code) => {
  expect(fillOne({ a: 'A1' }, body).diagnostics).toMatchObject([{ severity: 'error', code }])
  expect(fillOne({ a: 'A1' }, body, `accept=${code}`).diagnostics).toEqual([])
})
