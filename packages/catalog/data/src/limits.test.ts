import { megabytes } from '@quietzone/project'
import { describe, expect, test } from 'vitest'
import { readColumns } from '../../../../test/support/table.ts'
import { workbook } from '../../../../test/support/workbook.ts'
import { checkCount, count } from './limits.ts'

/** A workbook whose directory gives every part this unpacked size. */
function declaring(size: number, file: Buffer) {
  for (let at = 0; (at = file.indexOf('PK\x01\x02', at + 1, 'latin1')) > 0;) {
    file.writeUInt32LE(size, at + 24)
  }
  return file
}

const sheetOf = (xml: string) =>
  workbook({ One: [] }, { parts: { 'xl/worksheets/sheet1.xml': xml } })

describe('past a limit', () => {
  test.each([
    ['rows of CSV', 'a.csv', () => `sku\n${'1\n'.repeat(250_002)}`, /250,000 rows/],
    ['columns of CSV', 'a.csv', () => `sku${','.repeat(3000)}\n1`, /2,000 columns/],
    ['cells of CSV', 'a.csv', () => `sku${','.repeat(1000)}\n`.repeat(10_100), /10,000,000 cells/],
    ['rows of JSON', 'a.json', () => `[${'{},'.repeat(300_000)}{}]`, /250,000 rows/],
    ['depth of JSON', 'a.json', () => '['.repeat(100_000), /levels deep/],
    ['size of YAML', 'a.yaml', () => '- sku: A\n'.repeat(500_000), /4 MB for YAML/],
    ['depth of YAML', 'a.yaml', () => '['.repeat(100_000), /levels deep/],
    ['dashes of YAML', 'a.yaml', () => `${'- '.repeat(32)}A`, /levels deep/],
    ['aliases', 'a.yaml', () => `- &a A\n${'- *a\n'.repeat(10_001)}`, /10000 aliases/],
    ['an alias to itself', 'a.yaml', () => '- &a { sku: *a }', /levels deep/],
    ['unpacked size', 'a.xlsx', () => declaring(1e9, sheetOf('')), /unpacks to .* 200 MB/],
    [
      'rows of a sheet',
      'a.xlsx',
      () => sheetOf('<row><c><v>1</v></c></row>'.repeat(260_000)),
      /250,000 rows/,
    ],
    ['depth of a sheet', 'a.xlsx', () => sheetOf('<a>'.repeat(1000)), /levels deep/],
  ])('%s', (_, name, content, message) => {
    const { code, error } = readColumns(name, content())
    expect(code).toBe('limit-exceeded')
    expect(error).toMatch(message)
  })

  test('a workbook is not unpacked past the size that it declares', () => {
    const file = declaring(2000, sheetOf(' '.repeat(1_000_000)))
    expect(readColumns('a.xlsx', file).error).toContain('damaged')
  })

  test('aliases cannot multiply', () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `  k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`,
    )
    expect(readColumns('a.yaml', `- sku: &k0 A\n${levels.join('\n')}`).error).toContain('aliases')
  })
})

test('a limit itself is allowed', () => {
  expect(() => checkCount('columns', 2000)).not.toThrow()
  expect(() => checkCount('columns', 2001)).toThrow('2,000 columns')
})

test('amounts are written for people', () => {
  expect([count(1, 'row'), count(1000n, 'row'), megabytes(1_000_001)]).toEqual([
    '1 row',
    '1,000 rows',
    '2 MB',
  ])
})
