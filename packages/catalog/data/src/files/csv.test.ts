import { describe, expect, test } from 'vitest'
import { readColumns } from '../../../../../test/support/table.ts'

const read = (content: string, options = {}) => readColumns('a.csv', content, options)
const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

describe('quotation marks', () => {
  const SWALLOWING = 'sku\tname\nA1\t"Big mug\nA2\tPlate\nA3\tRuler 12"\nA4\tCup\n'

  test('that take in rows are named', () => {
    expect(read(SWALLOWING).error).toMatch(/Row 2 has a quotation mark/)
    expect(read(SWALLOWING.replaceAll('\t', ',')).notices).toEqual(only(/Row 2 .* 2 more lines/))
    expect(read('sku;name\nA;Mug\nB;"\nC;"\nD;Cup').notices).toEqual(only(/Row 3 has a quot/))
  })

  test.each([
    'sku,name,note\nA1,Mug,"""Best mug""\nsays Ann"\nA2,Plate,ok\n',
    'sku,name,note\nA1,Mug,"""Best mug""\nsays Ann"\nA2,Plate,5" wide\n',
    'sku,name\nA1,"Ann Lee\nSpringfield, IL"\nA2,Plate',
  ])('around a cell of several lines are read: %j', (content) => {
    expect(read(content)).toMatchObject({ cells: [['A1', 'A2'], expect.anything()], notices: [] })
  })
})

describe('cells that may have moved', () => {
  test.each([
    ['sku,name,price,note\nA1,Mug, blue,4.50,\nA2,Plate,3,ok\n', 'error', /Row 2: It has 5 cells/],
    ['sku,name,price\nA1,Mug,3,\nA2,Cup, red,,\nA3,Jug,4,', 'error', /Row 3: It has 5 cells/],
    ['sku,name,price,\nA1,Mug, blue,4.50\nA2,Plate,3,', 'notices', /Row 2: .* under no heading/],
    ['sku,name,price\nA1,4.50\nA2,Plate,3', 'notices', /Row 2: It has 2 cells/],
    ['sku,name\nA1,Mug\nName,SKU\nPlate,A2', 'error', /Row 3 is a second header/],
    ['A1,Mug\nsku,name\nZ2,Plate', 'notices', /Row 1 looks like data/],
  ])('%j is reported', (content, severity, cause) => {
    expect([read(content)[severity]].flat()).toEqual(only(cause))
  })

  test.each([
    'sku,name\nA1,Mug,\nA2,Plate,',
    'sku,name,note\nA1,Mug\nA2,Plate',
    'sku\tname\tnote\nA1\tMug\tx\nA2\tPlate\t\n\n',
    'sku,name\nA1,Mug\nSKU,Name\nA2,Plate',
    'Stock on,2027-03-04\nsku,name\nA1,Mug\nA2,Plate',
  ])('%j is not', (content) => {
    expect(read(content)).toMatchObject({
      cells: [
        ['A1', 'A2'],
        ['Mug', 'Plate'],
      ],
      notices: [],
    })
  })
})

test('a quotation mark for inches is text', () => {
  expect(read('sku,name\nA,5" nail\nB,"6"" nail"').cells[1]).toEqual(['5" nail', '6" nail'])
})

test('a row is numbered as a spreadsheet numbers it', () => {
  const { rows } = read('Stock\n\nsku,name\nA,"two\nlines"\n\nB,Mug').table
  expect(rows.map(({ number }) => number)).toEqual([4, 6])
})

describe('header=false', () => {
  test.each(['sku', 'A'])('is offered for a list without a header (%s)', (name) => {
    expect(read('4006381333931\n5901234123457', { wanted: [name] }).error).toContain('header=false')
    expect(read('AB-1,Mug', { wanted: [name] }).error).toContain('header=false')
  })

  test('is not offered for a slip in a name', () => {
    expect(read('skus,name\nA,Mug').error).not.toContain('header=false')
  })

  test.each([
    ['a.csv', 'A;4,50\nB;3,00'],
    ['a.json', '[["A","4,50"],["B","3,00"]]'],
  ])('names the columns of %s by letter', (name, content) => {
    expect(readColumns(name, content, { header: false, wanted: ['A', 'b'] }).cells).toEqual([
      ['A', 'B'],
      ['4,50', '3,00'],
    ])
  })

  test('goes on from Z with AA', () => {
    const { columns } = read(Array(53).fill('x').join(), { header: false, wanted: [] }).table
    expect([25, 26, 51, 52].map((index) => columns[index])).toEqual(['Z', 'AA', 'AZ', 'BA'])
  })

  test('still finds a row with a cell too many', () => {
    const { error } = read('A,Mug\nB,Cup, red\nC,Jug', { header: false })
    expect(error).toMatch(/Row 2: It has 3 cells, but others have 2/)
  })
})

describe('with no column to look for, the separator', () => {
  const sentence = 'one, two, three, four, five, six'
  const styled = `"<p style=""${'margin: 0; '.repeat(9)}"">a\n${'&nbsp;'.repeat(9)}</p>"`

  test.each([
    ['commas in a tab-separated file', `sku\tname\nA\t${sentence}`],
    ['as many commas in each row', `sku;name\nA;${sentence}\nB;${sentence}`],
    ['semicolons in a quoted cell', `sku,name\nA,${styled}\nB\nC,Cup`],
    ['a quoted cell that outlasts the sample', `sku,name\nA,"${'a;b;c;d\n'.repeat(20_000)}"`],
    ['a title and decimal commas', 'Prices, net\nsku;name\nA;4,50\nB;3,00'],
    ['rows that leave off their last cell', 'sku;name\nA;4,50\nB\nC;3,00'],
  ])('is found in spite of %s', (_, content) => {
    expect(read(content, { wanted: [] }).table.columns).toEqual(['sku', 'name'])
  })
})
