import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'
import { workbook } from '../../../../../test/support/workbook.ts'

const read = (
  content: string,
  info = '',
  name = 'a.csv',
  body = '{name} <Barcode value="{sku}" />',
) => fill({ [name]: content }, `src=${name} ${info}`, body)
const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

const FILES = {
  'a.csv': [
    'name;kind;price;qty',
    'Bin 10;Tea;€1,5;1',
    'bin 2;Pots and pans;€1,25;0',
    'Äpfel;tea;€1.000,00;2.0',
    'Zest;;;1',
    'Cup;Coffee;€12;3',
  ].join('\n'),
}
const names = (info: string) => fill(FILES, `src=a.csv ${info}`, '{name}').texts.join()

test.each([
  ['sort=name', 'Äpfel,bin 2,Bin 10,Cup,Zest'],
  ['sort=price', 'bin 2,Bin 10,Cup,Äpfel,Zest'],
  ['sort=-price', 'Äpfel,Cup,Bin 10,bin 2,Zest'],
  ['sort=kind,-qty', 'Cup,bin 2,Äpfel,Bin 10,Zest'],
  ['where=kind=TEA', 'Bin 10,Äpfel'],
  ['where="kind = Pots and pans|Coffee"', 'bin 2,Cup'],
  ['where="kind!=tea; qty>0"', 'Zest,Cup'],
  ['where=price<=1.5', 'Bin 10,bin 2'],
  ['where=name~BIN', 'Bin 10,bin 2'],
  ['where=price', 'Bin 10,bin 2,Äpfel,Cup'],
  ['copies=qty', 'Bin 10,Äpfel,Äpfel,Zest,Cup,Cup,Cup'],
  ['copies=2 where=name=Cup', 'Cup,Cup'],
])('%s', (info, expected) => expect(names(info)).toBe(expected))

test('groups keep the order of the file, unless sort names their column', () => {
  const grouped = (info: string) => fill(FILES, `src=a.csv group=kind ${info}`, '{name}')
  expect(grouped('sort=name')).toMatchObject({
    headings: ['Tea', 'Pots and pans', 'Coffee', 'Other'],
    texts: ['Äpfel', 'Bin 10', 'bin 2', 'Cup', 'Zest'],
  })
  expect(grouped('sort=kind').headings).toEqual(['Coffee', 'Pots and pans', 'Tea', 'Other'])
})

test('a bad number of copies is refused with its row', () => {
  const { errors } = fill(
    { 'a.csv': 'sku,qty\nA,-1\nB,1.5\nC,\nD,1' },
    'src=a.csv value=sku copies=qty',
  )
  expect(errors.map((error) => error.split(':')[0])).toEqual(
    [2, 3, 4].map((row) => `a.csv, row ${row}, column qty`),
  )
})

describe('fill', () => {
  const VARIANTS =
    'Handle,Title,Option1 Value,Variant Barcode,Variant Price\n' +
    'shirt,Shirt,S,4006381333931,19.90\nshirt,,M,5901234123457,19.90\n'
  const variants = (info: string) =>
    read(VARIANTS, `title=title value="Variant Barcode" ${info}`, 'a.csv', '')

  test("is not needed for Shopify's variants, which have their product's title", () => {
    expect(variants('')).toMatchObject({ texts: ['Shirt', 'Shirt'], diagnostics: [] })
    expect(variants('where=title=Shirt').values).toHaveLength(2)
  })

  test('is offered to a row that continues the one above, also if where would lose it', () => {
    const content = 'name,sku\nShirt,A\n,B'
    expect(read(content).errors).toEqual(only(/row 3: It has no name.* fill=name\./))
    expect(read(content, 'where=name=Shirt').codes).toEqual(['continued-row'])
    expect(read(content, 'where=name=Shirt fill=name').values).toEqual(['A', 'B'])
    expect(read('sku,name\nA,Shirt\nB,').diagnostics).toEqual([])
  })

  test("never takes another product's cell", () => {
    const shopify = 'Handle,sku,name\na,1,Mug\na,2,\nb,3,'
    expect(read(shopify, 'fill=name').texts).toEqual(['Mug', 'Mug', ''])
    const woo = 'ID,SKU,Name,Parent\n1,A,Mug,\n2,B,Cup,\n3,C,,A\n4,D,,id:2\n5,E,,'
    expect(read(woo, 'fill=name').texts).toEqual(['Mug', 'Cup', 'Mug', 'Cup', ''])
  })
})

const column = (...cells: string[]) => ({
  'a.tsv': ['n\tcell', ...cells.map((cell, n) => `${n}\t${cell}`)].join('\n'),
})

describe('sort and where', () => {
  const row = (name: string, days: number, sum: number) => [
    name,
    { number: days, format: 14 },
    { number: sum, format: 3 },
  ]
  const sheet = [['name', 'best', 'sum'], row('March', 46447, 1299), row('January', 46417, 5)]
  const names = (info: string) =>
    fill({ 'a.xlsx': workbook({ One: sheet }) }, `src=a.xlsx locale=de-DE ${info}`, '{name}').texts

  test("go by a workbook's values, whatever the locale makes of them", () => {
    expect(names('sort=best')).toEqual(['January', 'March'])
    expect(names('sort=sum')).toEqual(['January', 'March'])
    expect(names('where="sum>1000"')).toEqual(['March'])
    expect(names('where="best<2027-02-01"')).toEqual(['January'])
    expect(names('where=best=2027-03-01')).toEqual(['March'])
  })

  test('follow data-locale', () => {
    const { texts } = fill(column('1.299', '5'), 'src=a.tsv data-locale=de-DE sort=cell', '{cell}')
    expect(texts).toEqual(['5', '1.299'])
  })
})

describe('a code is text', () => {
  const chosen = (cells: string[], info: string) =>
    fill(column(...cells), `src=a.tsv ${info}`, '{cell}')

  test.each([
    [['RS0040-B', 'RS40-B']],
    [['12-M', '012-M']],
    [['040L', '40L']],
    [['40', '40EUR', 'AB7']],
    [['1.1', '1.10', '1.2.1']],
  ])('where finds only the first of %j', (cells) => {
    expect(chosen(cells, `where=cell=${cells[0]}`).texts).toEqual([cells[0]])
  })

  test.each([[['AB10-M', 'RS0040-B', 'RS0040-M', 'RS0042-B']], [['1.2', '1.2.1', '1.10']]])(
    'sort gives %j',
    (cells) => {
      expect(chosen(cells.toReversed(), 'sort=cell')).toMatchObject({
        texts: cells,
        diagnostics: [],
      })
    },
  )
})

describe('a row whose cells may have moved', () => {
  const CSV = 'sku,name,kind\nA,Mug,pot\nB,Cup, red,pot\nC,tea\nD,Jug,pot\nE,Sencha,tea'

  test.each([
    ['', [3, 4]],
    ['where=kind=pot', [3]],
    ['where=kind=tea', [4]],
    ['where=sku!=B accept=moved-cells', []],
    ['where=sku=A|D', []],
  ])('with %j is refused in rows %j', (info, rows) => {
    const places = read(CSV, info).errors.map((error) => error.split(':')[0])
    expect(places).toEqual(rows.map((row) => `a.csv, row ${row}`))
  })

  test('is no fault if it is a footer', () => {
    expect(read('sku,name\nA,Mug\nB,Cup\nPage 1 of 1').codes).toEqual(['left-out'])
  })
})

test('a sale price of 0 is refused, but no other 0 before ??', () => {
  const content = 'sku,sale,price,stock,least\nA,,2,0,5\nB,0.00,3,1,5\nC,0,0,1,5'
  expect(read(content, '', 'a.csv', '{sale ?? price}').errors).toEqual(
    only(/row 3.*0.*zero-price\.$/),
  )
  expect(read(content, '', 'a.csv', '{stock ?? least}').texts).toEqual(['0', '1', '1'])
})

test.each(['price', 'price:EUR', '"{price:0.00} / {stock}"'])(
  'a 0 in price=%s is refused until it is accepted',
  (price) => {
    const files = { 'a.csv': 'sku,price,stock\nA,0.50,0\nB,0.00,1\nC,,1' }
    const info = `src=a.csv value=sku subtitle=stock price=${price}`
    expect(fill(files, info).errors).toEqual(only(/row 3, column price: .*zero-price/))
    expect(fill(files, `${info} accept=zero-price`).values).toEqual(['A', 'B', 'C'])
  },
)

test('a totals row needs no note once where leaves it out', () => {
  const content = 'sku,name,qty\nA,Mug,2\nB,Cup,3\nSubtotal,,5'
  expect(read(content)).toMatchObject({
    values: ['A', 'B'],
    codes: ['left-out'],
  })
  expect(read(content, 'where=sku!=Subtotal').diagnostics).toEqual([])
})

test.each([
  ['price-error', '{sku}', 'group=price', /"#N\/A"/],
  ['formula-no-result', '<Barcode value="{price}" />', 'empty=skip', /no saved result/],
  ['formula-no-result', '{sku}', 'where="price>0"', /no saved result/],
])('%s with %s %s is reported', (name, body, info, cause) => {
  const file = readFileSync(join(import.meta.dirname, `../../../data/fixtures/inputs/${name}.xlsx`))
  const { errors } = fill({ 'a.xlsx': file }, `src=a.xlsx ${info}`, body)
  expect(errors).toEqual(only(/row 2, column price: /))
  expect(errors[0]).toMatch(cause)
})

test.each([
  'range=1..2 copies=10001',
  'range=1..26 copies=10000',
  'src=a.csv value=sku copies=qty',
])('%s is past a limit', (info) => {
  expect(fill({ 'a.csv': 'sku,qty\nA,4006381333931' }, info, '').codes).toEqual(['limit-exceeded'])
})
