import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'
import { workbook } from '../../../../test/support/workbook.ts'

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

  test('names variants, and is offered when they have no name', () => {
    expect(variants('').warnings).toEqual(only(/Row 3 has no Title.* fill=title\./))
    expect(variants('fill=title')).toMatchObject({ texts: ['Shirt', 'Shirt'], diagnostics: [] })
    expect(read('name,sku\nShirt,A\n,B').warnings).toEqual(only(/fill=name/))
    expect(read('sku,name\nA,Shirt\nB,').warnings).toEqual([])
  })

  test('comes before where, which would otherwise lose variants', () => {
    expect(variants('where=title=Shirt').warnings).toEqual(only(/fill=title/))
    expect(variants('where=title=Shirt fill=title').values).toHaveLength(2)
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

test('a totals row needs no warning once where leaves it out', () => {
  const content = 'sku,name,qty\nA,Mug,2\nB,Cup,3\nSubtotal,,5'
  expect(read(content)).toMatchObject({
    values: ['A', 'B'],
    warnings: only(/left out as a totals/),
  })
  expect(read(content, 'where=sku!=Subtotal').warnings).toEqual([])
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
  ['range=1..2 copies=10001', ''],
  ['range=1..26 copies=10000', ''],
  ['src=a.csv value=sku copies=qty', ''],
  ['range=1..25 copies=10000', 'x'.repeat(9000)],
])('%s is past a limit', (info, body) => {
  expect(fill({ 'a.csv': 'sku,qty\nA,4006381333931' }, info, body).codes).toEqual([
    'limit-exceeded',
  ])
})
