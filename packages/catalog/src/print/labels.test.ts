import { describe, expect, test } from 'vitest'
import { toLabels } from './labels.ts'

describe('toLabels', () => {
  const options = { stock: '50x25mm', value: 'sku' }

  test('takes records, lists under a header, plain values and any iterable', () => {
    const pdf = toLabels([{ sku: 'A1' }, { sku: 42 }], options)
    expect(toLabels([['sku'], ['A1'], [42]], options)).toEqual(pdf)
    expect(toLabels(new Set(['A1', 42]), { ...options, value: 'value' })).toEqual(pdf)
  })

  test('sends copies to a thermal printer once', () => {
    const zpl = toLabels(
      [
        { sku: 'A1', n: 3 },
        { sku: 'A2', n: 1 },
      ],
      { ...options, copies: 'n', format: 'zpl' },
    )
    expect(String(zpl).match(/\^PQ\d+/g)).toEqual(['^PQ3', '^PQ1'])
  })

  test('gives a PNG for each page', () => {
    const files = toLabels([{ sku: 'A1' }, { sku: 'B2' }], { ...options, format: 'png' })
    expect(files).toEqual(
      ['A1', 'B2'].flatMap((sku) => toLabels([{ sku }], { ...options, format: 'png' })),
    )
    expect(files[0]).not.toEqual(files[1])
  })

  test('names every bad row, with the option that goes on as a program writes it', () => {
    const rows = [{ sku: '1' }, { sku: '4006381333931' }, { sku: 'x' }]
    const ean = { ...options, type: 'ean13', stock: '50x40mm' }
    expect(() => toLabels(rows, ean)).toThrow(
      /row 1,.*add onError: 'skip'\. \[invalid-length\]\n.*row 3,.*\[invalid-character\]$/,
    )
    const told = []
    const pdf = toLabels(rows, { ...ean, onError: 'skip', onWarning: (text) => told.push(text) })
    expect(pdf).toEqual(toLabels([rows[1]], ean))
    expect(told).toEqual(
      [1, 3].map((row) =>
        expect.stringMatching(`row ${row},[^[]* Left out this row. .skipped-row]$`),
      ),
    )
  })

  test('cuts a title only once that is accepted', () => {
    const rows = [{ sku: 'A1', name: 'word '.repeat(200) }]
    const titled = { ...options, title: 'name', onWarning() {} }
    expect(() => toLabels(rows, titled)).toThrow("accept: 'text-cut'")
    expect(toLabels(rows, { ...titled, accept: 'text-cut' }).length).toBeGreaterThan(0)
  })

  test.each([
    ['invalid-data', 'A1', options],
    ['invalid-option', ['A1'], { ...options, format: 'svg' }],
    ['invalid-option', [{ sku: 'A1' }], { value: 'sku' }],
    ['invalid-option', ['A1'], { stock: '50x25mm', template: '<b style="top:0">{value}</b>' }],
  ])('refuses with %s: %j, %j', (code, rows, given) => {
    expect(() => toLabels(rows, given)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(`${code}]$`) }),
    )
  })
})
