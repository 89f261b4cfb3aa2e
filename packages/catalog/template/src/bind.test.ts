import { describe, expect, test } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'
import { workbook } from '../../../../test/support/workbook.ts'

const column = (...cells: string[]) => ({
  'a.tsv': ['n\tcell', ...cells.map((cell, n) => `${n}\t${cell}`)].join('\n'),
})

describe('a format', () => {
  test('gives nothing for an empty cell', () => {
    const files = { 'a.csv': 'sku,name,price,qty\nA,Tea,12.5,2\nB,Mug,,-1\nC,Cup,3,2.000' }
    const { texts } = fill(files, 'src=a.csv locale=de-DE', '{price:EUR}')
    expect(texts).toEqual(['12,50\u00a0€', '', '3,00\u00a0€'])
  })

  test('loses to a column of the whole name, and follows one with a colon', () => {
    const files = { 'a.csv': 'Title\nprice,price:EUR,Meta: net\n1,two,3' }
    expect(fill(files, 'src=a.csv', '{price:EUR} {Meta: net:0.0}').texts).toEqual(['two 3.0'])
    expect(fill(column('1'), 'src=a.tsv', '{cel:EUR}').errors[0]).toContain('mean "cell"')
  })

  test('feeds a GS1 field, and an option that names a column', () => {
    const body = '<Barcode type="gs1-128" value="(01)09506000134352(17){cell:yymmdd}" />'
    expect(fill(column('30.11.2027'), 'src=a.tsv', body).values).toEqual([
      '(01)09506000134352(17)271130',
    ])
    expect(fill(column('4'), 'src=a.tsv value=n price=cell:USD').texts).toEqual(['$4.00'])
  })

  test('takes the number or date behind a cell of a workbook or of JSON', () => {
    const row = [1.299, { number: 46480, format: 'dd/mm/yy' }, { number: 1.26, format: '0' }]
    const files = { 'a.xlsx': workbook({ One: [['a', 'b', 'c'], row] }), 'a.json': '[{"a":1.299}]' }
    expect(fill(files, 'src=a.xlsx', '{a:0.0} {b:yyyy-mm-dd} {c:0.00}').texts).toEqual([
      '1.3 2027-04-03 1.26',
    ])
    expect(fill(files, 'src=a.xlsx', '{b:EUR}').errors[0]).toContain('is a date')
    expect(fill(files, 'src=a.json', '{a} {a:0.0}').texts).toEqual(['1.299 1.3'])
  })
})

describe('braces', () => {
  test('from a cell are no unfilled placeholder', () => {
    expect(fill(column('{sku}'), 'src=a.tsv value=cell')).toMatchObject({
      values: ['{sku}'],
      warnings: [],
    })
  })

  test('in a literal barcode are no placeholders', () => {
    const body = '<Barcode value="{cell}" literal /> <Barcode value="{cell}" />'
    expect(fill(column('A'), 'src=a.tsv', body)).toMatchObject({
      values: ['{cell}', 'A'],
      warnings: [],
    })
    expect(fill(column('A'), 'src=a.tsv value=cell literal').values).toEqual(['A'])
  })
})

test('headers match without regard to case and outer spaces', () => {
  const files = { 'a.csv': 'Variant Barcode, sku \n4006381333931,A' }
  expect(fill(files, 'src=a.csv', '{Variant Barcode} {SKU} { sku }').texts).toEqual([
    '4006381333931 A A',
  ])
})

test.each(['#N/A', '#WERT!', '#¿NOMBRE?', 'Err:502'])('%s is refused where it is shown', (cell) => {
  const content = `sku,name\nA,${cell}\nB,#1!`
  const read = (info = '') => fill({ 'a.csv': content }, `src=a.csv ${info}`, '{name}')
  expect(read().errors).toEqual([
    expect.stringMatching(/row 2, column name: .* spreadsheet's error/),
  ])
  expect(read(`where="name!=${cell}"`).texts).toEqual(['#1!'])
})

test('a cell that does not suit its format is refused with its row', () => {
  expect(fill(column('1', 'ask us'), 'src=a.tsv', '{cell:EUR}').errors).toEqual([
    expect.stringMatching(/^a\.tsv, row 3, column cell: "ask us" is not a number/),
  ])
})

test('a bad format is reported at its place in the template', () => {
  expect(fill(column('1'), 'src=a.tsv', '{n}\n\nFor {cell:money}').diagnostics).toMatchObject([
    { line: 6, column: 5, message: expect.stringMatching(/^"money" is not a format/) },
  ])
})
