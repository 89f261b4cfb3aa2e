import { describe, expect, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'

const read = (
  content: string,
  info = '',
  name = 'a.csv',
  body = '{name} <Barcode value="{sku}" />',
) => fill({ [name]: content }, `src=${name} ${info}`, body)
const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

describe('rows with the same barcode', () => {
  test('give one warning, unless they are allowed', () => {
    const content = 'sku,name\nA,Mug\nB,Cup\nA,Jug\nB,Pot'
    expect(read(content, 'sort=name').warnings).toEqual(
      only(/rows 2 and 4; 3 and 5\..*duplicates=allow/),
    )
    expect(read(content, 'duplicates=allow').warnings).toEqual([])
  })

  test('are found however a product number is written', () => {
    const content = 'sku,name\n036000291452,Mug\n0036000291452,Cup'
    expect(read(content, 'type=gtin').warnings).toEqual(only(/same barcode/))
  })

  test.each([
    ['a row that is repeated', 'sku,name,n\nA,Mug,1\nA,Mug,2', 'copies=n', undefined],
    ['a row that is left out', 'sku,name\nA,Mug\nA,Cup', 'where=name=Cup', undefined],
    ['a fixed barcode', 'sku,name\nA,Mug\nB,Cup', '', '{name} <Barcode value="X" />'],
    [
      'a second barcode',
      'sku,name\nA,1\nA,2',
      '',
      '<Barcode value="{sku}" /><Barcode value="{name}" />',
    ],
  ])('%s gives none', (_, content, info, body) => {
    expect(read(content, info, 'a.csv', body).diagnostics).toEqual([])
  })
})

test('every row is named', () => {
  const rows = Array.from({ length: 7 }, (_, index) => `A,Mug ${index}`)
  expect(read(`sku,name\n${rows.join('\n')}`).warnings).toEqual(only(/rows 2-8\./))
})
