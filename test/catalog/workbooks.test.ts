import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readDataFile } from '@quietzone/data'
import { ProjectFiles } from '@quietzone/project'
import { parse } from 'csv-parse/sync'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import values from './fixtures/writers/values.json'
import { render, renderIn } from './render.ts'
import { openDocument, workbook } from './workbook.ts'

const INPUTS = join(import.meta.dirname, 'fixtures/inputs')
const WRITERS = join(import.meta.dirname, 'fixtures/writers')
const input = (name: string, body: string, info = '') =>
  renderIn(INPUTS, `src=${name} ${info}`, body)
const plain = (texts: string[]) => texts.map((text) => text.replaceAll('\u00a0', ' '))

describe.each([...Object.keys(values), 'libreoffice.ods'])('%s', (name) => {
  test('has the text that LibreOffice shows', () => {
    const [header, ...shown] = parse(readFileSync(join(WRITERS, `${name}.csv`)))
    const { columns, rows } = readDataFile(new ProjectFiles({ root: WRITERS }), name, {
      wanted: ['row'],
      warn: expect.fail,
    })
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
    const read = (rows: object, code: string) =>
      renderIn(WRITERS, `src=${name} where=row=${Object.keys(rows).join('|')}`, `{cell:${code}}`)
        .texts
    expect(read(numbers, '0.000')).toEqual(
      Object.values<number>(numbers).map((one) => one.toFixed(3)),
    )
    expect(read(dates, 'yyyy-mm-dd hh:mm:ss')).toEqual(Object.values(dates))
  })
})

describe('XLSX', () => {
  test.each([
    ['inline-with-v.xlsx', '{sku}', '', ['A1']],
    ['date1904-mac.xlsx', '{best} {best:yymmdd}', '', ['2027-05-05 270505']],
    ['phonetic-nested.xlsx', '{name}', '', ['東京']],
    ['backslash-parts.xlsx', '{sku} {name}', '', ['A1 Tea']],
    [
      'merged-cells.xlsx',
      '{name} {size} {price:0.00}',
      '',
      ['Shirt S 19.90', 'Shirt M 19.90', 'Shirt L 19.90'],
    ],
    ['price-error.xlsx', '{sku}', '', ['A']],
    [
      'builtin-formats.xlsx',
      '{price}',
      '',
      ['$13', '$12.50', '$12.50', '$12.50', '$13', ...Array(3).fill('2027-03-01')],
    ],
    ['builtin-formats.xlsx', '{price}', 'locale=de-DE where=sku=F7|F31', ['12,50 €', '01.03.2027']],
    [
      'euro-format.xlsx',
      '{price}',
      'locale=de-DE',
      ['1.299,50 €', '1.299,50 €', '12,50 €', '1. März 2027', 'Montag, 1. März 2027'],
    ],
    ['euro-format.xlsx', '{price}', 'locale=en-IE where=sku=A|B', ['1,299.50 €', '1,299.50 €']],
  ])('%s with %s %s', (name, body, info, texts) => {
    const result = input(name, body, info)
    expect(result.diagnostics).toEqual([])
    expect(plain(result.texts)).toEqual(texts)
  })

  test.each([
    ['price-error.xlsx', '{price}', '', /"#N\/A" is a spreadsheet's error/],
    ['price-error.xlsx', '{sku}', 'group=price', /"#N\/A"/],
    ['formula-no-result.xlsx', '{price}', '', /no saved result/],
    ['formula-no-result.xlsx', '<Barcode value="{price}" />', 'empty=skip', /no saved result/],
    ['formula-no-result.xlsx', '{sku}', 'where="price>0"', /no saved result/],
  ])('%s with %s %s is reported', (name, body, info, cause) => {
    const { errors } = input(name, body, info)
    expect(errors).toEqual([expect.stringContaining('row 2, column price: ')])
    expect(errors[0]).toMatch(cause)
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
    return render(
      { 'a.xlsx': workbook({ One: styled }, { parts, ...options }) },
      'src=a.xlsx',
      '{sku}/{name}',
    )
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
    expect(sheet(xml, { recalculate: true }).errors[0]).toContain('no saved result')
  })

  test.each([
    ['a string that is not there', HEADER + row('<c t="s"><v>7</v></c>')],
    ['a sheet that was cut short', `${HEADER + row(text('A'))}<!--`],
  ])('%s is damage', (_, xml) => expect(sheet(xml).errors[0]).toContain('damaged'))

  test.each([
    ['UTF-8 across the pieces that it is read in', (xml) => Buffer.from(xml)],
    ['UTF-16', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
  ])('a part may be %s', (_, encode) => {
    const name = '抹茶'.repeat(40_000)
    const parts = { 'xl/worksheets/sheet1.xml': encode(HEADER + row(text('A'), text(name))) }
    const files = { 'a.xlsx': workbook({ One: [] }, { parts }) }
    expect(render(files, 'src=a.xlsx', '{name}').texts).toEqual([name])
  })

  test('a changed byte is damage', () => {
    const file = Buffer.from(
      zipSync(unzipSync(workbook({ One: [['sku'], ['AAAA']] })), { level: 0 }),
    )
    expect(render({ 'a.xlsx': file }, 'src=a.xlsx value=sku').values).toEqual(['AAAA'])
    file.write('B', file.indexOf('AAAA'))
    expect(render({ 'a.xlsx': file }, 'src=a.xlsx value=sku').errors[0]).toContain('damaged')
  })

  test('the anchor of a control repeats no row', () => {
    const xml = `${HEADER + row(text('A'))}<controls><xdr:row>3</xdr:row></controls>`
    expect(sheet(xml).texts).toEqual(['A/'])
  })

  test('a merged heading is no product, and a record two rows high is one', () => {
    const xml = HEADER + row(text('Teas')) + row(text('A'), text('Green')) + row()
    const { texts, warnings } = sheet(xml + merges('A2:B2', 'A3:A4', 'B3:B4'))
    expect(texts).toEqual(['A/Green'])
    expect(warnings).toEqual([expect.stringMatching(/Row 2 is left out, as "Teas"/)])
  })

  test('a second sheet with the same columns is named', () => {
    const files = { 'a.xlsx': workbook({ Tea: [['sku'], ['A']], Mugs: [['sku'], ['B']] }) }
    expect(render(files, 'src=a.xlsx value=sku').warnings[0]).toMatch(/"Tea" is read.*"Mugs"/)
    expect(render(files, 'src=a.xlsx value=sku sheet=Tea').warnings).toEqual([])
  })
})

describe('ODS', () => {
  const cell = (shown: string, attributes = '') =>
    `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`
  const row = (cells: string, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`
  const float = (value, shown) => cell(shown, `office:value-type="float" office:value="${value}"`)
  const read = (rows: string, info = '') =>
    render(
      { 'a.ods': openDocument(row(cell('a') + cell('b')) + rows) },
      `src=a.ods ${info}`,
      '{a}/{b}',
    )

  test('repeats rows and cells, and passes over a million empty ones', () => {
    const empty = '<table:table-cell table:number-columns-repeated="16384"/>'
    const twice = row(cell('x', 'table:number-columns-repeated="2"') + empty, 2)
    expect(read(twice + row(empty, 1_000_000)).texts).toEqual(['x/x', 'x/x'])
    expect(read(row(cell('x'), 1e9)).codes).toEqual(['limit-exceeded'])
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
    [float(1299.5, '1,299.50 €'), 'locale=de-DE', '1.299,50 €'],
    [float(1299, '1,299'), 'locale=de-DE', '1.299'],
    [float(1.299, '1,299'), 'locale=en-GB', '1.299'],
    [cell('03/04/27', 'office:date-value="2027-03-04"'), 'locale=de-DE', '04.03.2027'],
  ])('%s %s', (xml, info, shown) => {
    expect(read(row(cell('x') + xml), info).texts).toEqual([`x/${shown}`])
  })

  test.each([
    [cell('Err:532', 'calcext:value-type="error"'), "spreadsheet's error"],
    ['<table:table-cell table:formula="of:=1+1"/>', 'no saved result'],
  ])('reports %s', (xml, cause) => expect(read(row(cell('x') + xml)).errors[0]).toContain(cause))
})
