import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { complete } from './complete.ts'

const folder = scratch({ 'a.csv': 'sku,Sale price\nA,1', 'data/b.json': '[]', 'data/b.txt.md': '' })
const CATALOG = '```barcode-catalog src=a.csv'

/** `|` is the cursor. */
function offered(marked) {
  const document = { file: join(folder, 'a.md'), text: marked.replace('|', ''), folders: [folder] }
  return complete(document, marked.indexOf('|')) ?? { items: [] }
}
const labels = (marked) => offered(marked).items.map(({ label }) => label)

test.each([
  ['```barcode ea|', 'ean13', '```barcode ean13|'],
  ['> - ~~~barcode qr e| id=a', 'ecc', '> - ~~~barcode qr ecc=| id=a'],
  ['```barcode qr ecc=|', 'Q', '```barcode qr ecc=Q|'],
  ['```barcode qr |', 'each', '```barcode qr each|'],
  ['```barcode wifi\r\nss|', 'ssid', '```barcode wifi\r\nssid: |'],
  ['<Barcode ty|', 'type', '<Barcode type="|"'],
  ['---\nquietzone:\n  type: qr\n  ac|', 'accent', '---\nquietzone:\n  type: qr\n  accent: |'],
  ['---\nquietzone:\n  on-error: |', 'skip', '---\nquietzone:\n  on-error: skip|'],
  ['<Barcode type=| />', 'qr', '<Barcode type="qr"| />'],
  ['<Barcode value="a > b"\n  rotate="|" />', '90', '<Barcode value="a > b"\n  rotate="90|" />'],
  ['<Barcode | type="wifi" />', 'ssid', '<Barcode ssid="|" type="wifi" />'],
  [
    '---\nsku: 1\n---\n<Barcode value="{|}" />',
    'page.sku',
    '---\nsku: 1\n---\n<Barcode value="{page.sku|}" />',
  ],
  [`${CATALOG} price=S|`, 'Sale price', `${CATALOG} price="Sale price"|`],
  [`${CATALOG} sort="sku,-S|"`, 'Sale price', `${CATALOG} sort="sku,-Sale price|"`],
  [`${CATALOG} where="sku=A; |"`, 'sku', `${CATALOG} where="sku=A; sku|"`],
  [`${CATALOG} data|`, 'data-locale', `${CATALOG} data-locale=|`],
  [`${CATALOG} stock=|`, 'avery-l7160', `${CATALOG} stock=avery-l7160|`],
  [`${CATALOG} design=| stock=a`, 'price', `${CATALOG} design=price| stock=a`],
  [`${CATALOG}\n# {Sale p|`, 'Sale price', `${CATALOG}\n# {Sale price}|`],
  [`${CATALOG}\n<Barcode value="{|}" />`, 'sku', `${CATALOG}\n<Barcode value="{sku|}" />`],
  ['```barcode-catalog value=| src=a.csv', 'sku', '```barcode-catalog value=sku| src=a.csv'],
  ['```barcode-catalog src=data/|', 'b.json', '```barcode-catalog src=data/b.json|'],
])('%j offers %s', (marked, label, result) => {
  const { replaced, items } = offered(marked)
  const [typed, rest] = marked.split('|')
  const [before, after = ''] = items.find((item) => item.label === label).insert ?? [label]
  expect(`${typed.slice(0, typed.length - replaced)}${before}|${after}${rest}`).toBe(result)
})

test.each([
  ['```barcode ean13 |', 'addon', ['ecc', 'type', 'qr', 'each']],
  ['```barcode qr color=red |', 'ecc', ['addon', 'color']],
  [`${CATALOG} |`, 'layout', ['design', 'src']],
  [`${CATALOG} stock=a |`, 'design', ['layout']],
])('%j offers only what applies', (marked, wanted, others) => {
  expect(labels(marked).filter((label) => [wanted, ...others].includes(label))).toEqual([wanted])
})

test.each([
  'A <Barcode value="A" /> |',
  'Write `<Barcode |`',
  '<Barcode value={|} />',
  '<Barcode\n\n|',
  '```barcode|',
  '```barcode qr\n```\n|',
  '````md\n```barcode |',
  '```html\n<Barcode |',
  '```barcode-catalog src=../|',
  '```barcode-catalog src=lost.csv value=|',
])('%j offers nothing', (marked) => {
  expect(labels(marked)).toEqual([])
})

test('types and options come with their descriptions', () => {
  const { items } = offered('```barcode |')
  expect(items.find(({ label }) => label === 'ean13').summary).toBe('EAN-13')
  expect(items.find(({ label }) => label === 'height').detail).toMatch(/bar height.*a length/)
})
