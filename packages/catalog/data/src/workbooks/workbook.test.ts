import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { readColumns } from '../../../../../test/support/table.ts'
import { openDocument, workbook } from '../../../../../test/support/workbook.ts'
import values from '../../fixtures/writers/values.json'
import { compileFormat } from '../formats/format.ts'

const bytesOf = (name: string) => readFileSync(join(import.meta.dirname, '../../fixtures', name))
const fixture = (name: string, options) => readColumns(basename(name), bytesOf(name), options)
const plain = (texts: string[]) => texts.map((text) => text.replaceAll('\u00a0', ' '))

/** Each row's two cells as one text. */
function withTexts(result) {
  const [first = [], second] = result.cells
  return { ...result, texts: first.map((cell, index) => `${cell}/${second[index]}`) }
}

describe('a workbook cell', () => {
  const shown = (cell, options = {}) =>
    readColumns(
      'a.xlsx',
      workbook(
        {
          One: [
            ['sku', 'name'],
            ['A', cell],
          ],
        },
        options,
      ),
    ).cells[1][0]

  test.each([
    [4006381333931, '4006381333931'],
    [{ number: '4.006381333931E+12', format: 11 }, '4006381333931'],
    [{ number: 4006381333931, format: '0.00E+00' }, '4006381333931'],
    [{ number: 123, format: '000000' }, '000123'],
    [{ number: 1234.5, format: '[$€-2] #,##0.00' }, '€ 1,234.50'],
    [{ number: 0.25, format: 9 }, '25%'],
    [{ number: 45323, format: 14 }, '2024-02-01'],
    [{ number: '3.95060001343521E+17', format: 1 }, '3.95060E+17'],
    [999999999999999, '999999999999999'],
    [1e15, '1.00000E+15'],
    [0.1 + 0.2, '0.3'],
    ['000123', '000123'],
    ['a_x005F_x0041_b', 'a_x0041_b'],
  ])('%j reads %s', (cell, text) => expect(shown(cell)).toBe(text))

  test('counts days from 1904 where the workbook does', () => {
    expect(shown({ number: 43861, format: 14 }, { date1904: true })).toBe('2024-02-01')
  })

  test('may be inline, rich or computed, under any namespace prefix', () => {
    const inline = (text) => `<x:c t="inlineStr"><x:is>${text}</x:is></x:c>`
    const sheet =
      `<x:worksheet><x:sheetData><x:row>${inline('<x:t>sku</x:t>')}${inline('<x:t>name</x:t>')}</x:row>` +
      '<x:row><x:c t="str"><x:f>A1</x:f><x:v>007</x:v></x:c>' +
      inline('<x:r><x:t>東</x:t></x:r><x:r><x:t>京</x:t></x:r><x:rPh><x:t>トウ</x:t></x:rPh>') +
      '</x:row></x:sheetData></x:worksheet>'
    const file = workbook({ One: [] }, { parts: { 'xl/worksheets/sheet1.xml': sheet } })
    expect(readColumns('a.xlsx', file).cells).toEqual([['007'], ['東京']])
  })
})

describe.each([...Object.keys(values), 'libreoffice.ods'])('%s', (name) => {
  test('has the text that LibreOffice shows', () => {
    const [header, ...shown] = parse(bytesOf(`writers/${name}.csv`))
    const { columns, rows } = fixture(`writers/${name}`, { wanted: ['row'] }).table
    // LibreOffice saves a truth value in ODS as TRUE, but shows it as 1 when it opens that file.
    if (name.endsWith('.ods')) shown.find(([row]) => row === 'R21')[1] = 'TRUE'
    expect(columns).toEqual(header)
    expect(
      rows.map(({ cells, number }) => [number, ...Array.from(cells, (cell = '') => cell)]),
    ).toEqual(
      shown
        .map((cells, index) => [index + 2, ...cells.map((cell) => cell.trim())])
        .filter(([, row]) => row),
    )
  })

  test('has the numbers and dates that openpyxl finds', () => {
    const { numbers, dates } = values[name.replace('.ods', '.xlsx')]
    const { rows } = fixture(`writers/${name}`, { wanted: ['row'] }).table
    const read = (wanted: object, code: string) =>
      rows
        .filter(({ cells }) => cells[0] in wanted)
        .map(({ cells, stored }) => compileFormat(code, {})(cells[1], stored?.[1]))
    expect(read(numbers, '0.000')).toEqual(
      Object.values<number>(numbers).map((one) => one.toFixed(3)),
    )
    expect(read(dates, 'yyyy-mm-dd hh:mm:ss')).toEqual(Object.values(dates))
  })
})

describe('XLSX', () => {
  test.each([
    ['inline-with-v', 'sku', undefined, ['A1']],
    ['date1904-mac', 'best', undefined, ['2027-05-05']],
    ['phonetic-nested', 'name', undefined, ['東京']],
    ['backslash-parts', 'name', undefined, ['Tea']],
    ['merged-cells', 'name', undefined, ['Shirt', 'Shirt', 'Shirt']],
    ['merged-cells', 'size', undefined, ['S', 'M', 'L']],
    ['price-error', 'sku', undefined, ['A']],
    [
      'builtin-formats',
      'price',
      undefined,
      ['$13', '$12.50', '$12.50', '$12.50', '$13', ...Array(3).fill('2027-03-01')],
    ],
    ['builtin-formats', 'price', 'de-DE', expect.arrayContaining(['12,50 €', '01.03.2027'])],
    [
      'euro-format',
      'price',
      'de-DE',
      ['1.299,50 €', '1.299,50 €', '12,50 €', '1. März 2027', 'Montag, 1. März 2027'],
    ],
    ['euro-format', 'price', 'en-IE', expect.arrayContaining(['1,299.50 €'])],
  ])('%s has %s in %s', (name, column, locale, texts) => {
    const { cells, notices } = fixture(`inputs/${name}.xlsx`, { wanted: [column], locale })
    expect(notices).toEqual([])
    expect(plain(cells[0])).toEqual(texts)
  })

  test.each([
    ['price-error', /"#N\/A" is a spreadsheet's error/],
    ['formula-no-result', /no saved result/],
  ])('%s is reported', (name, cause) => {
    expect(fixture(`inputs/${name}.xlsx`, { wanted: ['price'] }).error).toMatch(cause)
  })

  const text = (content: string, place = '') =>
    `<c ${place && `r="${place}"`} t="inlineStr"><is><t>${content}</t></is></c>`
  const row = (...cells: string[]) => `<row>${cells.join('')}</row>`
  const HEADER = row(text('sku'), text('name'))
  /** Its styles 1 and 2 are a duration and a German date. */
  const styled = [
    [
      { number: 0, format: 46 },
      { number: 0, format: 'dd.mm.yyyy' },
    ],
  ]
  const sheet = (xml: string, options = {}) => {
    const parts = { 'xl/worksheets/sheet1.xml': `<worksheet>${xml}</worksheet>` }
    return withTexts(readColumns('a.xlsx', workbook({ One: styled }, { parts, ...options })))
  }
  const merges = (...ranges: string[]) =>
    ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')

  test.each([
    ['a duration', '<c s="1"><v>1.5</v></c>', '36:00:00'],
    ['a date as such', '<c t="d" s="2"><v>2027-03-04T00:00:00Z</v></c>', '04.03.2027'],
    ['a date without a style', '<c t="d"><v>2027-03-04</v></c>', '2027-03-04'],
    ['a formula that gives no text', '<c t="str"><f>""</f><v></v></c>', ''],
    ['a small reference', text('b', 'b2'), 'b'],
    ['a truth value in words', '<c t="b"><v>true</v></c>', 'TRUE'],
  ])('%s, counted from 1904', (_, cell, shown) => {
    expect(sheet(HEADER + row(text('A'), cell), { date1904: true }).texts).toEqual([`A/${shown}`])
  })

  test('the 0 that a writer puts for a result it cannot compute is none', () => {
    const xml = HEADER + row(text('A'), '<c><f>1+1</f><v>0</v></c>')
    expect(sheet(xml).texts).toEqual(['A/0'])
    expect(sheet(xml, { recalculate: true }).error).toContain('no saved result')
  })

  test.each([
    ['a string that is not there', HEADER + row('<c t="s"><v>7</v></c>')],
    ['a sheet that was cut short', `${HEADER + row(text('A'))}<!--`],
  ])('%s is damage', (_, xml) => expect(sheet(xml).error).toContain('damaged'))

  test.each([
    ['UTF-8 across the pieces that it is read in', (xml) => Buffer.from(xml)],
    ['UTF-16', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
  ])('a part may be %s', (_, encode) => {
    const name = '抹茶'.repeat(40_000)
    const parts = { 'xl/worksheets/sheet1.xml': encode(HEADER + row(text('A'), text(name))) }
    expect(readColumns('a.xlsx', workbook({ One: [] }, { parts })).cells[1]).toEqual([name])
  })

  test('a changed byte is damage', () => {
    const file = Buffer.from(
      zipSync(unzipSync(workbook({ One: [['sku'], ['AAAA']] })), { level: 0 }),
    )
    expect(readColumns('a.xlsx', file, { wanted: ['sku'] }).cells[0]).toEqual(['AAAA'])
    file.write('B', file.indexOf('AAAA'))
    expect(readColumns('a.xlsx', file, { wanted: ['sku'] }).error).toContain('damaged')
  })

  test('the anchor of a control repeats no row', () => {
    const xml = `${HEADER + row(text('A'))}<controls><xdr:row>3</xdr:row></controls>`
    expect(sheet(xml).texts).toEqual(['A/'])
  })

  test('a merged heading is no product, and a record two rows high is one', () => {
    const xml = HEADER + row(text('Teas')) + row(text('A'), text('Green')) + row()
    const { texts, notices } = sheet(xml + merges('A2:B2', 'A3:A4', 'B3:B4'))
    expect(texts).toEqual(['A/Green'])
    expect(notices).toEqual([expect.stringMatching(/Row 2 is left out, as "Teas"/)])
  })

  test('a hidden sheet is read only by its name', () => {
    const parts = unzipSync(workbook({ Old: [['sku'], ['A']], New: [['sku'], ['B']] }))
    const listing = Buffer.from(parts['xl/workbook.xml']).toString()
    parts['xl/workbook.xml'] = Buffer.from(listing.replace('name="Old"', '$& state="hidden"'))
    const read = (name?: string) =>
      readColumns('a.xlsx', zipSync(parts), { wanted: ['sku'], sheet: name })
    expect(read()).toMatchObject({ cells: [['B']], notices: [] })
    expect(read('Old').cells).toEqual([['A']])
  })

  test('a second sheet with the same columns is named', () => {
    const file = workbook({ Tea: [['sku'], ['A']], Mugs: [['sku'], ['B']] })
    const read = (sheet?: string) => readColumns('a.xlsx', file, { wanted: ['sku'], sheet })
    expect(read().notices[0]).toMatch(/"Tea", and also.*"Mugs"/)
    expect(read('mugs')).toMatchObject({ cells: [['B']], notices: [] })
    expect(read('three').error).toContain('"Tea", "Mugs"')
  })
})

describe('ODS', () => {
  const cell = (shown: string, attributes = '') =>
    `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`
  const row = (cells: string, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`
  const float = (value, shown) => cell(shown, `office:value-type="float" office:value="${value}"`)
  const read = (rows: string, locale?: string) => {
    const file = openDocument(row(cell('a') + cell('b')) + rows)
    return withTexts(readColumns('a.ods', file, { wanted: ['a', 'b'], locale }))
  }

  test('repeats rows and cells, and passes over a million empty ones', () => {
    const empty = '<table:table-cell table:number-columns-repeated="16384"/>'
    const twice = row(cell('x', 'table:number-columns-repeated="2"') + empty, 2)
    expect(read(twice + row(empty, 1_000_000)).texts).toEqual(['x/x', 'x/x'])
    expect(read(row(cell('x'), 1e9)).code).toBe('limit-exceeded')
  })

  test("takes a paragraph's spaces and breaks, but no comment", () => {
    const comment = '<office:annotation><text:p>note</text:p></office:annotation>'
    const lines =
      '<text:p>a<text:s text:c="2"/>b<text:tab/>c<text:line-break/>d</text:p><text:p>e</text:p>'
    const xml = `<table:table-cell>${comment}${lines}</table:table-cell>`
    expect(read(row(cell('x') + xml)).texts).toEqual(['x/a  b\tc\nd\ne'])
  })

  test('leaves out a heading that is merged across the table', () => {
    const heading = row(cell('Teas', 'table:number-columns-spanned="2"'))
    expect(read(heading + row(cell('x'))).texts).toEqual(['x/'])
  })

  test('fills a merged range', () => {
    const rows = row(cell('x', 'table:number-rows-spanned="2"') + cell('1'))
    expect(read(rows + row(`<table:covered-table-cell/>${cell('2')}`)).texts).toEqual([
      'x/1',
      'x/2',
    ])
  })

  test.each([
    [float(4006381333931, '4,01E+12'), '', '4006381333931'],
    [float(12.5, '###'), '', '12.5'],
    [float(1299.5, '1.299,50 €'), '', '1.299,50 €'],
    [float(1299.5, '1,299.50 €'), 'de-DE', '1.299,50 €'],
    [float(1299, '1,299'), 'de-DE', '1.299'],
    [float(1.299, '1,299'), 'en-GB', '1.299'],
    [cell('03/04/27', 'office:date-value="2027-03-04"'), 'de-DE', '04.03.2027'],
  ])('%s %s', (xml, locale, shown) => {
    expect(read(row(cell('x') + xml), locale || undefined).texts).toEqual([`x/${shown}`])
  })

  test.each([
    [cell('Err:532', 'calcext:value-type="error"'), "spreadsheet's error"],
    ['<table:table-cell table:formula="of:=1+1"/>', 'no saved result'],
  ])('reports %s', (xml, cause) => expect(read(row(cell('x') + xml)).error).toContain(cause))
})
