import { mkdirSync, symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/scratch.ts'
import { render, renderIn } from './render.ts'
import { workbook } from './workbook.ts'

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
    ['rows of CSV', 'a.csv', () => `sku\n${'1\n'.repeat(2_000_000)}`, /250,000 rows/],
    ['columns of CSV', 'a.csv', () => `sku${','.repeat(3000)}\n1`, /2,000 columns/],
    ['cells of CSV', 'a.csv', () => `sku${','.repeat(1000)}\n`.repeat(10_100), /10,000,000 cells/],
    ['rows of JSON', 'a.json', () => `[${'{},'.repeat(300_000)}{}]`, /250,000 rows/],
    ['depth of JSON', 'a.json', () => '['.repeat(100_000), /levels deep/],
    ['size of YAML', 'a.yaml', () => '- sku: A\n'.repeat(500_000), /4 MB for YAML/],
    ['depth of YAML', 'a.yaml', () => '['.repeat(100_000), /levels deep/],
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
    const { codes, errors } = render({ [name]: content() }, `src=${name} value=sku`)
    expect(codes).toEqual(['limit-exceeded'])
    expect(errors[0]).toMatch(message)
  })

  test('a file is refused by its size, unread', () => {
    const root = scratch({ 'a.csv': 'sku\nA' })
    truncateSync(join(root, 'a.csv'), 3e9)
    expect(renderIn(root, 'src=a.csv value=sku').errors[0]).toContain(
      '3000 MB, more than the limit of 50 MB',
    )
  })

  test('a workbook is not unpacked past the size that it declares', () => {
    const file = declaring(2000, sheetOf(' '.repeat(1_000_000)))
    expect(render({ 'a.xlsx': file }, 'src=a.xlsx value=sku').errors[0]).toContain('damaged')
  })

  test('aliases cannot multiply', () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `  k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`,
    )
    const { codes } = render(
      { 'a.yaml': `- sku: &k0 A\n${levels.join('\n')}` },
      'src=a.yaml value=sku',
    )
    expect(codes).toEqual(['invalid-data'])
  })

  test.each([
    ['range=1..99999999999999999999', ''],
    ['range=1..2 copies=10001', ''],
    ['range=1..26 copies=10000', ''],
    ['src=a.csv value=sku copies=qty', ''],
    ['range=1..2', 'x'.repeat(10_001)],
    ['range=1..2', '>'.repeat(5000)],
    ['range=1..2', '<b>'.repeat(3000)],
    ['range=1..25 copies=10000', 'x'.repeat(9000)],
  ])('%s', (info, body) => {
    expect(render({ 'a.csv': 'sku,qty\nA,4006381333931' }, info, body).codes).toEqual([
      'limit-exceeded',
    ])
  })
})

describe('src', () => {
  const outer = scratch({ 'site/data/a.csv': 'sku\nIN', 'site-2/b.csv': 'sku\nOUT' })
  const root = join(outer, 'site')
  mkdirSync(join(root, 'docs'))
  symlinkSync(join(outer, 'site-2/b.csv'), join(root, 'link.csv'))
  symlinkSync(join(outer, 'site-2'), join(root, 'linked'))
  const from = (src: string, context = {}) =>
    renderIn(root, `src="${src}" value=sku`, '', { file: join(root, 'docs/page.md'), ...context })

  test('is relative to the document, and is listed even when it is missing', () => {
    expect(from('../data/a.csv')).toMatchObject({
      values: ['IN'],
      files: [join(root, 'data/a.csv')],
    })
    expect(from('new.csv')).toMatchObject({
      codes: ['invalid-data'],
      files: [join(root, 'docs/new.csv')],
    })
  })

  const OUTSIDE = [
    '../../site-2/b.csv',
    join(outer, 'site-2/b.csv'),
    '../link.csv',
    '../linked/b.csv',
  ]

  test.each([...[...OUTSIDE, '../linked/missing.csv'].entries()])(
    'does not leave the root (%i)',
    (_, src) => {
      expect(from(src)).toMatchObject({ codes: ['outside-root'], files: [] })
    },
  )

  test('reaches a folder that is allowed', () => {
    for (const src of OUTSIDE) expect(from(src, { allow: ['../site-2'] }).values).toEqual(['OUT'])
  })
})
