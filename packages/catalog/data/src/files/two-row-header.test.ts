import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readColumns } from '../../../../../test/support/table.ts'

describe.each([
  ['a.xlsx', readFileSync(join(import.meta.dirname, '../../fixtures/inputs/two-row-header.xlsx'))],
  [
    'a.csv',
    'SKU,Name,Price,\n,,Net,Gross\nA1,Tea,10,11.9\nSKU,Name,Price,\n,,Net,Gross\nA2,Mug,5,5.95',
  ],
  ['b.csv', 'List\n,,Price,Price\nSKU,Name,Net,Gross\nA1,Tea,10,11.9\nA2,Mug,5,5.95'],
])('%s', (name, content) => {
  const read = (...wanted: string[]) => readColumns(name, content, { wanted })

  test.each(['Gross', 'price gross'])('has the column %s', (column) => {
    expect(read('sku', column)).toMatchObject({
      cells: [
        ['A1', 'A2'],
        ['11.9', '5.95'],
      ],
      notices: [],
    })
    expect(read(column).cells).toEqual([['11.9', '5.95']])
  })

  test('refuses the heading over two columns', () => {
    expect(read('sku', 'Price').error).toMatch(/ambiguous.*"Price Net", "Price Gross"/)
  })
})

test('a first row of data is not taken for a second of the header', () => {
  const read = (content: string) => readColumns('a.csv', content, { wanted: ['name'] }).cells[0]
  expect(read('name,size,\nTea,small,loose\nMug,12,3')).toEqual(['Tea', 'Mug'])
  expect(read('name,note,size,\nTea,,5,loose\nMug,new,12,3')).toEqual(['Tea', 'Mug'])
})
