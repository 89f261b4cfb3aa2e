import { describe, expect, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'

const column = (cells: string[], info: string, body = '', context = {}) =>
  fill(
    { 'a.csv': `note,code\n${cells.map((cell) => `x,${cell}`).join('\n')}` },
    `src=a.csv ${info}`,
    body,
    context,
  )
const gtins = (cells: string[], info = '') => column(cells, `value=code type=gtin ${info}`)

describe('a GTIN cell', () => {
  test.each(['96385075', '14006381333939'])('%s is mistyped, and lacks no check digit', (cell) => {
    const [error] = gtins(['4006381333931', cell]).errors
    expect(error).toContain('mistyped')
    expect(error).not.toContain('check=add')
  })

  test('that a spreadsheet has rounded is refused with file, row and column', () => {
    const { errors, html } = gtins(['4006381333931', '4.00638E+12', '"4,00638E+12"'])
    expect(errors).toEqual([
      expect.stringMatching(/^a\.csv, row 3, column code: "4.00638E\+12" .*spreadsheet.* row 4\./),
    ])
    expect(html).toBe('')
  })

  test('is read as its digits, however a spreadsheet dressed them', () => {
    const { values, diagnostics } = gtins([
      "'036000291452",
      '="036000291452"',
      '4006381333931.0',
      '4.006381333931E+12',
    ])
    expect(diagnostics).toMatchObject([
      { message: expect.stringContaining('rows 2 and 3; 4 and 5') },
    ])
    expect(values).toEqual(['036000291452', '036000291452', '4006381333931', '4006381333931'])
  })

  test('gets its lost zeros back only once that is accepted', () => {
    const body = '{code} <Barcode type="gtin" value="{code}" />'
    const cells = ['36000291452', '4006381333931', '12345678905']
    const { values, texts } = column(cells, 'accept=lost-zeros', body)
    expect(values).toEqual(['036000291452', '4006381333931', '012345678905'])
    expect(texts).toEqual(values)
    expect(column(cells, '', body).errors).toEqual([
      expect.stringMatching(/row 2, .*leading zero.* row 4\. .*accept=lost-zeros/),
    ])
  })

  test.each([
    ['gtin', '400638133393'],
    ['ean13', '400638133393'],
    ['ean8', '9638507'],
    ['upca', '03600029145'],
    ['itf14', '1540014128876'],
  ])('of %s never gets a check digit unasked', (type, digits) => {
    const info = `value=code type=${type}`
    expect(column([digits], info).errors).toEqual([expect.stringContaining('check=add')])
    expect(column([digits], info, '', { defaults: { check: 'add' } }).errors).toHaveLength(1)
    expect(column([digits], `${info} check=add`).values[0]).toMatch(new RegExp(`^${digits}\\d$`))
  })

  test('gets one when the fence or the tag asks', () => {
    const tag = (more: string) => `<Barcode type="ean13" value="{code}" ${more} />`
    expect(column(['400638133393'], 'check=add', tag('')).values).toEqual(['4006381333931'])
    expect(column(['400638133393'], '', tag('check="add"')).values).toEqual(['4006381333931'])
  })
})

test('other cells are encoded as they are, unless a spreadsheet has spoilt them', () => {
  const cells = ['000123', '12.0', '1E5', "'0042"]
  expect(column(cells, 'value=code accept=stray-character').values).toEqual(cells)
  expect(column(cells, 'value=code').errors).toEqual([expect.stringMatching(/row 5.*apostrophe/)])
  expect(column(['#N/A', '1.23457E+11'], 'value=code').codes).toEqual([
    'invalid-data',
    'invalid-data',
  ])
})

test('an invisible character in a cell is named', () => {
  expect(column(['AB\u200b12'], 'value=code').errors[0]).toContain('zero-width space')
})

test('an empty barcode cell is refused with its row, unless empty=skip', () => {
  expect(column(['A', '', 'B'], 'value=code').errors).toEqual([
    expect.stringMatching(/row 3, column code: .*empty=skip/),
  ])
  expect(column(['A', '', 'B'], 'value=code empty=skip').values).toEqual(['A', 'B'])
  expect(column([''], '', '<Barcode value="BIN-{code}" />').codes).toEqual(['empty-value'])
})

test('a cell cannot add an Application Identifier', () => {
  const tag = (value: string) => `<Barcode type="gs1-128" value="${value}" />`
  expect(column(['A(21)1'], '', tag('(01)09506000134352(10){code}')).codes).toEqual(['invalid-gs1'])
  expect(column(['A(21)1'], '', tag('[01]09506000134352[10]{code}')).errors).toEqual([])
})

test('up to three lost zeros come back, and only for a whole cell', () => {
  expect(column(['123456784'], 'value=code type=upca accept=lost-zeros').values).toEqual([
    '000123456784',
  ])
  expect(column(['12345670'], 'value=code type=upca').errors).toHaveLength(1)
  expect(column(['6000291452'], 'value=3{code} type=upca').errors).toHaveLength(1)
})

test('where most short numbers of a column fail, none has lost its zeros', () => {
  // The first happens to be a valid UPC-A.
  const cells = ['400638133390', '400638133391', '400638133392']
  expect(column(cells, 'value=code type=ean13').errors).toEqual([
    expect.stringMatching(/row 2, .*check=add/),
    expect.stringMatching(/row 3, .*check=add.* row 4/),
  ])
  expect(column(cells, 'value=code type=ean13 where=code=400638133390').errors).toHaveLength(1)
  expect(column(cells.slice(0, 1), 'value=code type=ean13 accept=lost-zeros').values).toEqual([
    '0400638133390',
  ])
})

test('a column of mixed lengths is offered gtin, and one of a single length its type', () => {
  const [error] = column(['4006381333931', '96385074'], 'value=code type=ean13').errors
  expect(error).toMatch(/row 3, .* type to gtin/)
  expect(error).not.toContain('ean8')
  expect(column(['96385074'], 'value=code type=ean13').errors[0]).toContain('ean8')
})

test('a check digit is judged by the whole column, whatever where leaves of it', () => {
  const kept = (others: string[]) => gtins(['036000291452', ...others], 'where=code=036000291452')
  expect(kept(['036000291453', '036000291454', '036000291455']).errors).toEqual([
    expect.stringMatching(/row 2.* by chance.*check=add/),
  ])
  expect(kept(['036000291453', '4006381333931']).diagnostics).toEqual([])
})

test('a number of full length is not offered a check digit', () => {
  const [error] = column(['4006381333932'], 'value=code type=ean13').errors
  expect(error).toContain('should be 1')
  expect(error).not.toContain('check=add')
})
