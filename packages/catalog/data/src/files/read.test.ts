import { describe, expect, test } from 'vitest'
import { readColumns } from '../../../../../test/support/table.ts'
import { workbook } from '../../../../../test/support/workbook.ts'

const CLEAN = 'sku,name\n000123,"Größe, 5 €"\nA-2,Tea\n'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const western = (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1')
const GRID = [
  ['sku', 'name'],
  ['000123', 'Größe, 5 €'],
  ['A-2', 'Tea'],
]

describe('gives the same result as a clean file', () => {
  test.each([
    ['a clean file', 'a.csv', CLEAN],
    ['a byte-order mark', 'a.csv', `\ufeff${CLEAN}`],
    ['UTF-16', 'a.csv', utf16(`\ufeff${CLEAN}`)],
    ['big-endian UTF-16', 'a.csv', utf16(`\ufeff${CLEAN}`).swap16()],
    ['CRLF', 'a.csv', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', 'a.csv', CLEAN.replaceAll('\n', '\r')],
    ['mixed line ends', 'a.csv', CLEAN.replace('\n', '\r\n').trimEnd()],
    ['semicolons', 'a.csv', 'sku;name\n000123;Größe, 5 €\nA-2;Tea'],
    ['tabs', 'a.TSV', 'sku\tother\tname\n000123\t\tGröße, 5 €\nA-2\t\tTea'],
    ['an empty first column', 'a.tsv', '\tsku\tname\n\t000123\tGröße, 5 €\n\tA-2\tTea'],
    ['a sep= line', 'a.csv', 'sep=:\r\nsku:name\n000123:Größe, 5 €\nA-2:Tea'],
    ['blank rows', 'a.csv', `\n${CLEAN.replace('A-2', ',\n  \nA-2')},\n\n`],
    ['a title', 'a.csv', `Stock list; March\nExported,2024-03-01\n\n${CLEAN}`],
    ['a repeated header', 'a.csv', CLEAN.replace('A-2', 'sku,name\nA-2')],
    ['header case and spaces', 'a.csv', CLEAN.replace('sku,name', ' SKU ,Name ')],
    ['spaces around cells', 'a.csv', 'sku, name\n 000123 , "Größe, 5 €" \nA-2, Tea'],
    ['a text formula', 'a.csv', CLEAN.replace('000123', '="000123"')],
    ['separate accents', 'a.csv', CLEAN.normalize('NFD')],
    ['JSON', 'a.json', '[{"sku":"000123","name":"Größe, 5 €"},{"Name":"Tea","SKU":"A-2"}]'],
    ['wrapped JSON rows', 'a.json', JSON.stringify({ range: 'A1:B3', values: GRID })],
    ['YAML', 'a.yml', '- sku: 000123\n  name: Größe, 5 €\n- { sku: A-2, name: Tea }'],
    ['a workbook', 'a.xlsx', workbook({ One: GRID })],
    ['a workbook called .csv', 'a.csv', workbook({ One: GRID })],
    ['a second sheet', 'a.xlsx', workbook({ Notes: [['Read me']], Two: [['Stock'], [], ...GRID] })],
  ])('%s', (_, name, content) => {
    const [skus, names] = readColumns(name, content).cells
    expect(skus).toEqual(['000123', 'A-2'])
    expect(names.map((text) => text.normalize())).toEqual(['Größe, 5 €', 'Tea'])
  })
})

describe('names the cause', () => {
  const CYRILLIC = Buffer.from('sku,name\nA,\xd1\xea\xeb\xe0\xe4', 'latin1')
  const MIXED = Buffer.concat([Buffer.from(CLEAN), western('B,Café')])

  test.each([
    ['another code page', 'a.csv', CYRILLIC, /Line 2 .* encoding=/],
    ['Windows-1252', 'a.csv', western(CLEAN), /Line 2 .* encoding=windows-1252.*windows-1250/],
    ['UTF-16 without a mark', 'a.csv', utf16('sku,name\nA,B'), /Line 1 .* utf-16le/],
    ['two encodings', 'a.csv', MIXED, /Line 4 is not valid UTF-8/],
    ['no number', 'a.json', '[{"sku": 12-34.5.6e}]', /not valid JSON/],
    ['a number as a key', 'a.json', '[{"sku": 1, 7 : 8}]', /not valid JSON/],
    ['a tab below a key', 'a.yaml', 'rows:\n\t- sku: A', /Line 2 is indented with a tab/],
    ['an open quote', 'a.csv', 'sku,name\nA,"Tea\nB,Mug', /Row 2 .* not closed/],
    [
      'a quote that swallows a row',
      'a.csv',
      'sku,name\nA,"Tea\nB,"Mug"\nC,Jug',
      /Row 2 .* not closed/,
    ],
    ['an unquoted comma', 'a.csv', 'name,sku\nTea, green,A', /Row 2: It has 3 cells/],
    ['two columns alike', 'a.csv', 'sku,name,sku\nA,B,C', /Columns 1 and 3/],
    ['an empty file', 'a.csv', ' \n', /empty/],
    ['a code fence', 'a.csv', '```csv\nsku,name\nA,B\n```', /code fence/],
    ['only a header', 'a.csv', 'sku,name\n', /no rows/],
    ['a trailing comma', 'a.json', '[\n{"sku":"A",}]', /not valid JSON in line 2/],
    ['two lists', 'a.json', '{"a":[{"sku":1}],"b":[{"sku":2}]}', /several lists \("a", "b"\)/],
    ['a forgotten dash', 'a.yaml', '- sku: A\n  name: a\n  sku: B', /Line 3 repeats the key "sku"/],
    ['a tab in YAML', 'a.yaml', '- sku: A\n\tname: a', /Line 2 is indented with a tab/],
    ['an old workbook', 'a.xlsx', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls workbook/],
    ['a cut workbook', 'a.xlsx', workbook({ One: GRID }).subarray(0, 900), /damaged/],
    ['another kind of file', 'a.numbers', 'x', /Save it as \.csv/],
  ])('%s', (_, name, content, cause) => {
    const { error, code } = readColumns(name, content)
    expect(code).toBe('invalid-data')
    expect(error).toMatch(cause)
  })

  test('and reads the code page once it is named', () => {
    expect(readColumns('a.csv', CYRILLIC, { encoding: 'windows-1251' }).cells[1]).toEqual(['Склад'])
  })
})

test.each(['a.csv', 'a.xlsx'])('the option rows is not for a table, as %s is', (name) => {
  expect(readColumns(name, CLEAN, { rows: '1-5' }).error).toContain('use where')
})
