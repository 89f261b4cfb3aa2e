import { LIMITS } from '@quietzone/catalog/data'
import { ProjectFiles } from '@quietzone/project'
import { describe, expect, test } from 'vitest'
import { draw, drawAnyway } from '../../../../test/support/draw-labels.ts'
import { scratch } from '../../../../test/support/scratch.ts'
import { labelBytes } from './formats.ts'

const ROWS = [
  { sku: 'A1', name: 'Tea', qty: 2 },
  { sku: 'B2', name: 'Coffee', qty: 1 },
]
const ROLL = { stock: '50x25mm', value: 'sku' }
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h1v1z"/></svg>'

test.each([
  [{ value: 'sku' }, '', 'need the option stock'],
  [{ stock: '50x25mm', design: 'asset' }, '{name}', 'in place of a template'],
  [{ ...ROLL, where: 'qty>5' }, '', 'No row is left'],
  [{ stock: '50x25mm', title: 'name' }, '', 'which column'],
  [{ ...ROLL, skip: 1 }, '', 'is a roll'],
  [{ ...ROLL, font: 'none.ttf' }, '', 'The font "none.ttf" was not found'],
])('%j with %j is refused', (options, body, message) => {
  expect(draw(ROWS, options, body).errors).toEqual([expect.stringContaining(message)])
})

test('a design finds its columns, and an address needs no barcode', () => {
  expect(draw(ROWS, { ...ROLL, design: 'asset' }).label.texts).toContain('Tea')
  expect(draw(ROWS, ROLL).label.texts).toEqual([])
  const { label } = draw([{ name: 'Ada', city: 'Bath' }], { stock: '50x25mm', design: 'address' })
  expect(label.texts).toEqual(['Ada', 'Bath'])
})

test("a site's default size is not for labels, but its other defaults are", () => {
  const defaults = { module: 0.2, height: 3, color: '#000080' }
  const [symbol] = draw(ROWS, ROLL, '', { defaults }).label.symbols
  const [plain] = draw(ROWS, ROLL).label.symbols
  expect([symbol.module, symbol.bars]).toEqual([plain.module, plain.bars])
  expect(symbol.barcode.settings.color).toBe('#000080')
})

test.each([
  ['4006381333931', { design: 'price' }, 1],
  ['036000291452', { design: 'price' }, 1],
  ['4006381333932', { design: 'price' }, 0],
  ['96385074', { design: 'price' }, 0],
  ['4006381333931', { design: 'price', type: 'code128' }, 0],
  ['4006381333931', {}, 0],
])('%s with %j has %i errors for a till', (sku, options, amount) => {
  const { errors } = draw([{ sku, price: 1 }], { ...ROLL, stock: '90x60mm', ...options })
  expect(errors.filter((message) => message.includes('For a till'))).toHaveLength(amount)
})

test.each([1, 8])('quiet=%i is the room that a symbol is given, also in HTML', (quiet) => {
  const options = { stock: '23x23mm', value: 'sku', type: 'qr', text: false, quiet }
  const { label, drawing, warnings } = draw(ROWS, options)
  // A QR Code of version 1 has 21 modules, and its standard asks for 4 on each side.
  expect(label.symbols[0].module).toBeCloseTo(20 / (21 + 2 * quiet), 2)
  expect(warnings).toHaveLength(quiet < 4 ? 1 : 0)
  expect(String(labelBytes(drawing, 'html'))).toContain('<svg')
})

describe('the resolution', () => {
  test.each([
    ['pdf', {}, undefined],
    ['html', {}, undefined],
    ['png', {}, 300],
    ['zpl', {}, 203],
    ['zpl', { dpi: 600 }, 600],
  ])('of %s with %j is %s', (format, options, dpi) => {
    expect(draw(ROWS, { ...ROLL, ...options }, '', { format }).drawing.dpi).toBe(dpi)
  })

  test("is the option's without a barcode, and else the first barcode's", () => {
    expect(draw(ROWS, { stock: '50x25mm', dpi: 600 }, '{name}').drawing.dpi).toBe(600)
    const rows = [300, 600].map((dpi) => ({ dpi }))
    const body = '<Barcode value="{dpi}" dpi="{dpi}" />'
    expect(draw(rows, { stock: '50x25mm' }, body).drawing.dpi).toBe(300)
  })
})

test.each([
  ['pdf', /^%PDF-/],
  ['png', /^\x89PNG/],
  ['zpl', /^\^XA/],
  ['html', /^<div class="qz-labels/],
])('%s is written as such', (format, start) => {
  const { drawing } = draw(ROWS, ROLL, '', { format })
  expect(Buffer.from(labelBytes(drawing, format)).toString('latin1')).toMatch(start)
})

test('only what becomes HTML has a limit on its length', () => {
  const long = ' '.repeat(LIMITS.htmlLength / 10_000)
  const inline = `data:image/svg+xml;base64,${btoa(SVG + long)}`
  const codesOf = (format, body) =>
    draw([inline], { stock: 'avery-l7160', copies: 10_000 }, body, { format }).codes
  expect(codesOf('pdf', '![]({value})')).toEqual([])
  expect(codesOf('html', '![]({value})')).toEqual(['limit-exceeded'])
  expect(codesOf('pdf', '<p style="top:0"><i title="{value}">a</i></p>')).toEqual([
    'limit-exceeded',
  ])
})

describe('a name for each row', () => {
  const naming = { pattern: 'o/{name}', escape: (cell) => cell.toLowerCase() }
  const filesOf = (format, rows = ROWS) =>
    draw(
      rows,
      { stock: 'avery-l7160', value: 'sku', copies: 'qty', accept: 'wider-than-head' },
      '',
      {
        format,
        naming,
      },
    ).byRow.map(({ row, name, drawing: { pages } }) => [
      row,
      name,
      pages.map(({ width }) => width),
      pages.flatMap(({ labels }) => labels.map(({ items }) => items[0].barcode.encoded.text)),
    ])

  test.each(['pdf', 'zpl', 'html'])("gives a %s with the row's copies on their stock", (format) => {
    expect(filesOf(format)).toEqual([
      [1, 'o/tea', [210], ['A1', 'A1']],
      [2, 'o/coffee', [210], ['B2']],
    ])
  })

  test('gives a picture of the label alone', () => {
    expect(filesOf('png')).toEqual([
      [1, 'o/tea', [63.5], ['A1']],
      [2, 'o/coffee', [63.5], ['B2']],
    ])
  })

  test('keeps rows of one name apart, and is given only on request', () => {
    expect(filesOf('pdf', [ROWS[0], { ...ROWS[1], name: 'Tea' }])).toHaveLength(2)
    expect(draw(ROWS, ROLL).byRow).toEqual([])
  })
})

describe('a picture', () => {
  const root = scratch({
    'a.svg': SVG,
    'design/b.svg': SVG,
    'public/c.svg': SVG,
    'a.txt': 'words',
  })
  const pictured = (addresses, site?, context = {}) =>
    drawAnyway(
      addresses.map((address) => ({ address })),
      { stock: '60x40mm' },
      '![]({address})\nText',
      { files: new ProjectFiles({ root, site }), ...context },
    )
  const amounts = ({ labels }) => labels.map(({ pictures }) => pictures.length)

  test('that is mistyped on a site is reported with its row, and changes no other label', () => {
    const run = pictured(['a.svg', 'typo.svg', '/c.svg'], {})
    expect(run.told).toEqual([expect.stringMatching(/row 2, .*"typo.svg" was not found/)])
    expect(run.needsBrowser).toBeUndefined()
    expect(amounts(run)).toEqual([1, 0, 1])
  })

  test('that is none is reported', () => {
    expect(pictured(['a.txt']).told).toEqual([expect.stringContaining('"a.txt" is not a')])
  })

  test("starts at the template's folder", () => {
    expect(
      amounts(pictured(['b.svg', 'a.svg'], undefined, { pictures: `${root}/design` })),
    ).toEqual([1, 0])
  })

  test('is read once', () => {
    const [one, other] = pictured(['a.svg', 'a.svg']).labels
    expect(one.pictures[0].picture).toBe(other.pictures[0].picture)
  })

  test('that only a browser finds keeps its place on a page, and in print is reported', () => {
    const page = pictured(['@site/a.png', 'a.svg'], {}, { format: 'html' })
    const print = pictured(['@site/a.png', 'a.svg'], {})
    expect(page.told).toEqual([])
    expect(print.told).toEqual([expect.stringMatching(/row 1, .*only the site finds it/)])
    expect([amounts(page), amounts(print)].flat()).toEqual([1, 1, 1, 1])
    expect(print.needsBrowser).toBeUndefined()
  })

  test("under a site's alias is missing anywhere else", () => {
    expect(pictured(['@site/a.png']).told).toHaveLength(1)
  })
})
