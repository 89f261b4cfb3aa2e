import { resolve } from 'node:path'
import { ProjectFiles } from '@quietzone/project'
import { describe, expect, test } from 'vitest'
import { fill } from '../../../../../test/support/filled.ts'

const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

describe('rows in memory', () => {
  const draw = (rows: unknown[], body: string) => fill({}, '', body, { rows })

  test('may hold numbers and dates', () => {
    const rows = [
      { sum: 0.1 + 0.2, kg: 1.299, utc: new Date('2027-03-04'), local: new Date(2027, 2, 4) },
    ]
    expect(draw(rows, '{sum} {kg:0.0} {utc} {local:yymmdd}').html).toContain(
      '0.3 1.3 2027-03-04 270304',
    )
  })

  test.each([2 ** 60, NaN, new Date(NaN), undefined])(
    'are refused with their row for %s',
    (sku) => {
      const { diagnostics } = draw([{ sku: 'A' }, { sku, name: 'b' }], '<Barcode value="{sku}" />')
      expect(diagnostics.map(({ message }) => message)).toEqual(only(/^rows, row 2, column sku: /))
    },
  )

  test('cannot be endless', () => {
    const record: Record<string, unknown> = {}
    record.self = record
    expect(draw([record], '{a}').diagnostics).toMatchObject([{ code: 'limit-exceeded' }])
  })
})

test.each([
  ['', {}, /Add src=/],
  ['src=a.csv range=1..2', {}, /not both/],
  ['src=https://example.com/a.csv', {}, /not read from the web/],
  ['src=a.csv', { rows: ['A'] }, /given already. Remove src/],
  ['range=1..2', { rows: ['A'] }, /given already. Remove range/],
  ['src=../a.csv value=sku', {}, /^"..\/a.csv" lies outside the project/],
  ['src=b.csv value=sku', {}, /^b.csv: There is no such file/],
])('%j is refused', (info, context, message) => {
  expect(fill({ 'a.csv': 'sku\nA' }, info, '', context).errors).toEqual(only(message))
})

test('src starts at the document, and is a dependency even when it is missing', () => {
  const files = new ProjectFiles({ root: '/site', file: '/site/docs/page.md' })
  const { diagnostics } = fill({}, 'src=../new.csv value=sku', '', { files })
  expect([...files.dependencies]).toEqual([resolve('/site/new.csv')])
  expect(diagnostics).toMatchObject([{ code: 'invalid-data', file: '/site/docs/page.md' }])
})
