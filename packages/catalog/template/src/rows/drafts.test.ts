import { describe, expect, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'
import { openDocument, workbook } from '../../../../../test/support/workbook.ts'

const read = (name: string, content, info = '') =>
  fill({ [name]: content }, `src=${name} ${info}`, '{sku}')
const shown = (name: string, content, info = '') => read(name, content, info).texts.join('')

const xlsxRow = (text: string, more = '') =>
  `<row ${more}><c t="inlineStr"><is><t>${text}</t></is></c></row>`
const xlsx = (more: string) => {
  const rows = xlsxRow('sku') + xlsxRow('A', 'hidden="0"') + xlsxRow('B', more) + xlsxRow('C')
  const sheet = `<worksheet><sheetData>${rows}</sheetData></worksheet>`
  return workbook({ One: [] }, { parts: { 'xl/worksheets/sheet1.xml': sheet } })
}
const odsRow = (text: string, visibility = 'visible') =>
  `<table:table-row table:visibility="${visibility}"><table:table-cell><text:p>${text}</text:p></table:table-cell></table:table-row>`
const ods = (visibility: string) =>
  openDocument(odsRow('sku') + odsRow('A') + odsRow('B', visibility) + odsRow('C'))
const shopifyJson = JSON.stringify({
  products: ['active', 'archived', 'active'].map((status, at) => ({
    handle: `p${at}`,
    status,
    variants: [{ sku: 'ABC'[at] }],
  })),
})

test.each([
  ['a hidden row', 'a.xlsx', xlsx('hidden="1"'), ''],
  ['a row without height', 'a.xlsx', xlsx('ht="0" customHeight="1"'), ''],
  ['a collapsed row', 'a.ods', ods('collapse'), ''],
  ['a filtered row', 'a.ods', ods('filter'), ''],
  ['a draft', 'a.yaml', '- {sku: A, draft: false}\n- {sku: B, draft: true}\n- {sku: C}', ''],
  [
    'a status with a decimal',
    'a.csv',
    'Type,sku,Published\nsimple,A,1.0\nsimple,B,-1.0\nsimple,C,1.0',
    '',
  ],
  ["Shopify's JSON", 'a.json', shopifyJson, 'rows=products.variants'],
  ['an old Shopify export', 'a.csv', 'Handle,Published,sku\na,TRUE,A\nb,FALSE,B\nc,TRUE,C', ''],
  [
    "WooCommerce's JSON",
    'a.json',
    JSON.stringify(
      ['publish', 'private', 'publish'].map((status, at) => ({
        sku: 'ABC'[at],
        status,
        regular_price: '1',
      })),
    ),
    '',
  ],
])('%s is left out with one note, unless drafts is set', (_, name, content, info) => {
  expect(read(name, content, info)).toMatchObject({
    texts: ['A', 'C'],
    diagnostics: [{ severity: 'note', code: 'left-out' }],
  })
  expect(read(name, content, `${info} drafts`)).toMatchObject({
    texts: ['A', 'B', 'C'],
    diagnostics: [],
  })
})

test("a program's records and a collection's entries may be drafts", () => {
  const records = [{ sku: 'A' }, { sku: 'B', draft: true }]
  const entries = [...records, { sku: 'C', published: false }].map((data) => ({
    id: data.sku,
    collection: 'products',
    data,
  }))
  for (const rows of [records, entries])
    expect(fill({}, '', '{sku}', { rows }).texts).toEqual(['A'])
})

test.each([
  'sku,status\nA,draft\nB,archived',
  'sku,published\nA,0\nB,false',
  'Handle,Published,Status,sku\na,FALSE,active,A\nb,TRUE,active,B',
  'Typ,sku,Ist hervorgehoben?,Sichtbarkeit\nsimple,A,0,visible\nsimple,B,0,visible',
])('%j has no drafts', (content) => expect(shown('a.csv', content)).toBe('AB'))

describe("Shopify's variants", () => {
  const CSV =
    'Handle,Title,sku,Status\na,Mug,A,active\na,,B,\nb,Cup,C,draft\nb,,D,\nc,Jug,E,archived\nc,,F,'

  test.each([
    ['', 'AB'],
    ['fill=title', 'AB'],
    ['where=Status=draft', 'CD'],
    ['where=Status!=archived', 'ABCD'],
    ['where=Title=Cup|Mug', 'AB'],
  ])('follow their product with %j', (info, skus) => expect(shown('a.csv', CSV, info)).toBe(skus))

  test('follow it in JSON, by either name of the status', () => {
    const info = 'rows=products.variants where=products.status=archived'
    expect(shown('a.json', shopifyJson, info)).toBe('B')
  })
})

test.each([
  'ID,Type,SKU,Name,Published,Is featured?,Visibility in catalog,Parent',
  'ID,Typ,sku,Name,Veröffentlicht,Ist hervorgehoben?,Sichtbarkeit im Katalog,Übergeordnet',
  '番号,種類,sku,名前,公開,注目,表示,親',
])('variations follow their parent under %s', (header) => {
  const content = [
    header,
    '1,simple,A,a,1,0,visible,',
    "2,simple,B,b,'-1,0,visible,",
    '3,variable,C,c,0,0,visible,',
    '4,variation,D,d,1,0,visible,C',
    '5,"variation, virtual",E,e,1,0,visible,id:3',
    '6,variable,F,f,1,0,visible,',
    '7,variation,G,g,1,0,visible,F',
    '8,variation,H,h,0,0,visible,F',
  ].join('\n')
  expect(shown('a.csv', content)).toBe('AFG')
  expect(shown('a.csv', content, `where=${header.split(',')[4]}=0`)).toBe('CDEH')
})

test.each(['Visibility in catalog', '表示'])(
  'a product whose %s is hidden is left out',
  (shown) => {
    const content = [
      `ID,Type,SKU,Name,Published,Is featured?,${shown},Parent`,
      '1,simple,A,a,1,0,catalog,',
      '2,simple,B,b,1,0,hidden,',
      '3,variable,C,c,1,0,hidden,',
      '4,variation,D,d,1,0,visible,C',
    ].join('\n')
    expect(read('a.csv', content)).toMatchObject({ texts: ['A'], codes: ['left-out'] })
    expect(read('a.csv', content, 'drafts').texts.join('')).toBe('ABCD')
    expect(read('a.csv', content, `where="${shown}=hidden"`).texts.join('')).toBe('BCD')
  },
)

test('nothing is said against a draft', () => {
  const content = 'sku,draft,price\nA,,1\nB,true,ask\nC,true,1,5\nD,,2\nE,,3'
  expect(read('a.csv', content, 'where="price<9"').errors).toEqual([])
})
