import { expect, test } from 'vitest'
import { MemoryFiles } from '../../../../test/support/table.ts'
import { renderCards } from './index.ts'

const SHOPIFY = `Handle,Title,Type,Status,Option1 Value,Variant Price,Variant Barcode,Image Src
shirt,Shirt,Wear,active,S,10,,front.jpg
shirt,,,,M,11,B,back.jpg
shirt,,,,L,12,C,
mug,Mug,Home,active,Default Title,5,D,
mug,,,,,,,mug.jpg
old,Old,Home,draft,S,1,E,
old,,,,M,2,F,`

/** The text and the pictures, in their order. */
function shown(csv: string, options, body = '') {
  const job = {
    options: { src: 'a.csv', ...options },
    barcodeOptions: {},
    body,
    at: { line: 1, column: 1 },
  }
  const { output = '', diagnostics } = renderCards(job, {
    files: new MemoryFiles({ 'a.csv': csv }),
  })
  const text = output.replace(/<img src="([^"]+)"[^>]*>|<[^>]+>/g, ' $1 ')
  return [text.trim().replace(/\s+/g, ' '), ...diagnostics.map(({ message }) => message)]
}
const SHOP = { product: 'Handle', value: 'Variant Barcode', empty: 'skip', where: 'status=active' }

test.each([{}, { columns: 2 }])(
  "a Shopify product has its first row's title and picture once, with %j",
  (options) => {
    expect(shown(SHOPIFY, { ...SHOP, group: 'type', sort: '-Variant Price', ...options })).toEqual([
      'Wear front.jpg Shirt L 12 C M 11 B Home mug.jpg Mug 5 D',
      expect.stringContaining('Left out 1 row'),
    ])
  },
)

test('a row that only adds a picture is no empty variant, but one with a price is', () => {
  expect(shown(SHOPIFY, { ...SHOP, empty: undefined })).toEqual([
    '',
    expect.stringMatching(/row 2, .*empty/),
  ])
})

const TEAS = 'id,name,size,sku\n1,Tea,S,A\n2,Pot,S,B\n1,Tea,M,C\n,Cup,S,D\n,Cup,S,E\n2,Big pot,L,F'

test('variants come together, and one with a title of its own keeps it', () => {
  expect(shown(TEAS, { product: 'id', value: 'sku', subtitle: 'size' })).toEqual([
    'Tea S A M C Pot S B Big pot L F Cup S D Cup S E',
  ])
})

test('a template shows once the leading paragraphs that the variants share', () => {
  const body = '{name}\n\n{size}\n\n<Barcode value="{sku}" />'
  expect(shown(TEAS, { product: 'id', where: 'id' }, body)).toEqual([
    'Tea S A M C Pot S B Big pot L F',
  ])
})

test('a column that the file lacks is refused', () => {
  expect(shown(TEAS, { product: 'nme', value: 'sku' })[1]).toContain('name')
})
