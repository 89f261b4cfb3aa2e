import { ProjectFiles } from '@quietzone/project'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { readRecords } from './records.ts'

function read(text, options, src = 'a.csv') {
  const files = new ProjectFiles({ root: scratch({ [src]: text }) })
  const request = { options: { src, ...options }, body: '', line: 1, column: 1 }
  const { output, diagnostics } = readRecords(request, { files })
  const rows = output?.map((row) => ({
    ...row,
    barcode: row.barcode?.[1]['aria-label'] ?? row.barcode,
  }))
  return { rows, codes: diagnostics.map(({ code }) => code) }
}

test('a record has each cell as text, and is chosen, sorted and formatted as a card is', () => {
  const csv = 'sku,Net {kg},price,kind\n007,1,4.5,tea\n008,2,12,\n009,3,1,pot\n'
  const options = { value: 'sku', fill: 'kind', where: 'kind=tea', sort: '-price' }
  expect(read(csv, { ...options, price: '{price:EUR}', locale: 'en-GB' }).rows).toEqual([
    { sku: '008', 'Net {kg}': '2', price: '€12.00', kind: 'tea', barcode: 'Code 128: 008' },
    { sku: '007', 'Net {kg}': '1', price: '€4.50', kind: 'tea', barcode: 'Code 128: 007' },
  ])
})

test('a column called barcode is kept, and a list of records is not', () => {
  const json = '[{ "barcode": "A", "maker": { "name": "B" }, "sizes": [{ "cm": 1 }] }]'
  expect(read(json, { value: 'barcode' }, 'a.json').rows).toEqual([
    { barcodeText: 'A', 'maker.name': 'B', barcode: 'Code 128: A' },
  ])
})

test('bad and empty rows fail, unless the options say what becomes of them', () => {
  const csv = 'name,gtin\na,4006381333931\nb,4006381333932\nc,\n'
  const options = { value: 'gtin', type: 'ean13', empty: 'blank' }
  const barcodes = (onError) => read(csv, { ...options, onError }).rows.map((row) => row.barcode)
  expect(read(csv, options)).toEqual({ rows: undefined, codes: ['invalid-check-digit'] })
  expect(barcodes('skip')).toEqual(['EAN-13: 4006381333931', null])
  expect(barcodes('warn')[1]).toEqual([
    'span',
    { class: 'qz-error' },
    expect.stringMatching(/^Row 3/),
  ])
})

test("a spreadsheet's error is text, unless the barcode or an option uses its column", () => {
  const csv = 'sku,cost\nA,#N/A\n'
  expect(read(csv, { value: 'sku' }).rows).toEqual([
    { sku: 'A', cost: '#N/A', barcode: 'Code 128: A' },
  ])
  for (const options of [
    { value: 'cost' },
    { value: '{sku}-{cost}' },
    { value: 'sku', alt: '{cost}' },
    { value: 'sku', price: 'cost' },
    { value: 'sku', price: '{cost:EUR}' },
  ]) {
    expect(read(csv, options).codes).toEqual(['invalid-data'])
  }
})

test("an option of cards is refused, unless it is a barcode's too", () => {
  const codes = (options) => read('sku\nA\n', { value: 'sku', ...options }).codes
  expect(codes({ layout: 'table' })).toEqual(['invalid-option'])
  expect(codes({ sotr: 'sku' })).toEqual(['unknown-option'])
  expect(codes({ type: 'pdf417', columns: '14' })).toEqual([])
})

test("a shop's export needs no option, and keeps its costs out", () => {
  const csv =
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Barcode,Cost per item\n' +
    'mug,Mug,Title,Default Title,MUG,12.50,4006381333931,3.17\n'
  const [row] = read(csv, {}).rows
  expect(row).toMatchObject({ name: 'Mug', sku: 'MUG', barcode: 'GTIN: 4006381333931' })
  expect(JSON.stringify(row)).not.toContain('3.17')
})

test.each([
  'Allow customer reviews?,Purchase note,Sale price,Regular price,Download 1 URL,Meta: _supplier',
  'Bewertungen erlauben?,Hinweis zum Kauf,Angebotspreis,Regulärer Preis,Download 1 URL,Meta: _ek',
  'Autoriser les avis ?,Note de commande,Tarif promo,Tarif régulier,URL du téléchargement 1,Méta : _a',
])('what WooCommerce shows only to buyers or staff is kept out: %s', (headings) => {
  const cells =
    '1,simple,B,Book,https://example.com/b,1,secret,,12,https://example.com/secret,secret'
  const [row] = read(`ID,Type,SKU,Name,External URL,${headings}\n${cells}\n`, {}).rows
  expect(row).toMatchObject({ price: '12', 'External URL': 'https://example.com/b' })
  expect(JSON.stringify(row)).not.toContain('secret')
})
