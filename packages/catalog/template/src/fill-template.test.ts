import { describe, expect, test } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'

const column = (cells: string[], info: string, body = '', context = {}) =>
  fill(
    { 'a.csv': `note,code\n${cells.map((cell) => `x,${cell}`).join('\n')}` },
    `src=a.csv ${info}`,
    body,
    context,
  )
const gtins = (cells: string[], info = '') => column(cells, `value=code type=gtin ${info}`)

test('bad rows are reported together, in the order of the file', () => {
  const cells = Array.from({ length: 25 }, (_, index) => `bad${index}`)
  expect(gtins(cells, 'sort=-code').errors).toEqual([
    expect.stringMatching(/^a\.csv, row 2, column code: .* rows 3-26\.$/),
  ])
})

test('a column that the file lacks is refused, with the columns', () => {
  const { errors, codes } = column(['A'], '', '{cod}')
  expect(codes).toEqual(['unknown-column'])
  expect(errors[0]).toMatch(/^a\.csv: .*Did you mean "code"\? The columns are "note", "code"/)
  expect(column(['A'], '').errors[0]).toContain('value to one of "note", "code"')
})

test('no row left can be accepted, unless the consumer needs rows', () => {
  const codes = (consumer) => fill({}, 'range=1..2 where=value=3', '', {}, consumer).codes
  expect(codes({})).toEqual(['no-rows'])
  expect(codes({ needsRows: true })).toEqual(['invalid-data'])
})

test('the rows that empty=skip leaves out are listed', () => {
  expect(column(['A', '', 'B'], 'value=code empty=skip').notes).toEqual([
    'a.csv: Left out 1 row with an empty cell in column code: 3.',
  ])
  expect(column(['1', ''], 'value=note copies=code empty=skip').notes[0]).toContain(
    'column code: 3.',
  )
  expect(column(['A'], 'value=code empty=skip').notes).toEqual([])
})

describe('fields', () => {
  const files = { 'a.csv': 'sku,name,was\nA,Tea,5' }

  test('are paragraphs in their order, and the consumer may add some once it knows the columns', () => {
    const completeFields = ({ columns }) => ({ was: 'was {was}', title: columns[1] })
    const { html, values } = fill(files, 'src=a.csv value=sku', '', {}, { completeFields })
    expect(html).toMatch(/<p class="qz-was">was 5<\/p><p class="qz-title">Tea<\/p>/)
    expect(values).toEqual(['A'])
  })

  test('need a barcode, unless the consumer does without', () => {
    expect(fill(files, 'src=a.csv title=name').errors[0]).toContain('which column of a.csv')
    expect(fill(files, 'src=a.csv title=name', '', {}, { allowsNoBarcode: true }).texts).toEqual([
      'Tea',
    ])
  })

  test('are refused beside a template', () => {
    expect(fill(files, 'src=a.csv price=was', '{name}').errors[0]).toMatch(
      /option price .* \{was\}/,
    )
  })
})

test("a fence's options pass over the types of a template that they do not suit", () => {
  const body = '<Barcode value="{value}" /> <Barcode type="qr" value="{value}" />'
  expect(fill({}, 'range=1..1 ecc=H', body).errors).toEqual([])
  expect(fill({}, 'range=1..1 ecc=H').errors[0]).toContain('does not apply')
})
