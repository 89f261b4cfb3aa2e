import { describe, expect, test } from 'vitest'
import { readColumns } from '../../../../../test/support/table.ts'

test('numbers in JSON and YAML stay as they are written', () => {
  const json = '[{"sku": 395060001343521234, "name": 1.50}, {"sku": "\\"7", "name": -1e3}]'
  expect(readColumns('a.json', json).cells).toEqual([
    ['395060001343521234', '"7'],
    ['1.50', '-1e3'],
  ])
  const yaml = '- {sku: 0x1F, name: 1.50}\n- {sku: 007, name: no}\n- {sku: 1e3, name: null}'
  expect(readColumns('a.yaml', yaml).cells).toEqual([
    ['0x1F', '007', '1e3'],
    ['1.50', 'no', ''],
  ])
})

test('nested records give columns with dots', () => {
  const json = '{"items":[{"price":{"net":2},"tags":["a","b"],"new":true}]}'
  const { cells } = readColumns('a.json', json, { wanted: ['price.net', 'tags', 'tags.1', 'new'] })
  expect(cells.flat()).toEqual(['2', 'a, b', 'b', 'true'])
})

test('one record is a row, and plain values are the column value', () => {
  expect(readColumns('a.json', '{"sku":"A","name":"Tea"}').cells).toEqual([['A'], ['Tea']])
  expect(readColumns('a.yaml', '- A\n- B', { wanted: ['value'] }).cells).toEqual([['A', 'B']])
})

test('keys that differ in case are two columns within one record', () => {
  const { cells } = readColumns('a.json', '[{"sku":"a","SKU":"b"}]', { wanted: ['sku', 'SKU'] })
  expect(cells.flat()).toEqual(['a', 'b'])
})

test.each([
  ['a.json', '[{"sku":"A","name":"}"},\n{"sku":"B","name":{"sku":1},"sku":"C"}]'],
  ['a.json', '{"sku":[1],\n"\\u0073ku":[2]}'],
  ['a.jsonl', '{"sku":1}\n{"sku":2,"sku":3}'],
])('a key with two values is refused, in %s', (name, text) => {
  expect(readColumns(name, text).error).toContain('"sku" twice, the second time in line 2')
})

test('a key may come again with the same value, or in an inner record', () => {
  const json = '[{"sku":"A","x":{"sku":"B"},"name":"sku","sku": "A"}]'
  expect(readColumns('a.json', json).cells).toEqual([['A'], ['sku']])
})

describe('rows', () => {
  const shirt = {
    title: 'Shirt',
    variants: [
      { sku: 'S1', id: 1 },
      { sku: 'S2', id: 2 },
    ],
    images: [{ src: 'a.png' }],
    id: 9,
  }
  const SHOP = JSON.stringify({ products: [shirt] })

  test("reaches a list inside, with its parent's fields", () => {
    const wanted = ['sku', 'title', 'id', 'products.id', 'images.0.src']
    const { cells, notices } = readColumns('a.json', SHOP, { rows: 'products.variants', wanted })
    expect(cells.map((column) => column.join())).toEqual([
      'S1,S2',
      'Shirt,Shirt',
      '1,2',
      '9,9',
      'a.png,a.png',
    ])
    expect(notices).toEqual([])
    const bare = { rows: 'Variants[]', wanted: ['parent.id'] }
    expect(readColumns('a.yaml', JSON.stringify([shirt]), bare).cells).toEqual([['9', '9']])
  })

  test.each([
    [undefined, 'sku', SHOP, /rows=products\.variants/],
    [undefined, 'src', SHOP, /rows=products\.images/],
    [undefined, 'variants', SHOP, /list of records/],
    [undefined, 'sku', '{"data":{"items":[{"sku":1}]}}', /rows=data\.items/],
    [undefined, 'sku', '{"a":[{"sku":1}],"b":[{"sku":2}]}', /rows=a/],
    ['variants', 'sku', SHOP, /no list "variants".*"products\.variants"/],
  ])('is offered for %s and %s', (rows, name, content, offer) => {
    expect(readColumns('a.json', content, { rows, wanted: [name] }).error).toMatch(offer)
  })

  test('names a parent that gives no row', () => {
    const content = JSON.stringify([shirt, { title: 'Cap', variants: [] }])
    expect(readColumns('a.json', content, { rows: 'variants' }).notices).toEqual([
      'Record 2 has nothing in "variants", and so gives no row.',
    ])
  })
})

describe.each(['a.jsonl', 'a.ndjson', 'a.json'])('JSON Lines as %s', (name) => {
  const LINE = '{"sku":"A","name":1.50,"tags":["x"]}\n'

  test('is read, and a row has the number of its line', () => {
    const { cells, table } = readColumns(name, `${LINE}\n{"sku":7}\n`)
    expect(cells).toEqual([
      ['A', '7'],
      ['1.50', ''],
    ])
    expect(table.rows.map(({ number }) => number)).toEqual([1, 3])
    expect(readColumns(name, LINE).cells[0]).toEqual(['A'])
    expect(readColumns(name, `[\n${LINE}]`).cells[0]).toEqual(['A'])
  })

  test('is refused by its line', () => {
    expect(readColumns(name, `${LINE}\n{"sku":}`).error).toMatch(/not valid JSON in line 3/)
  })
})
