import { parseOptions } from '@quietzone/core/markup'
import { ProjectFiles } from '@quietzone/project'
import { describe, expect, test } from 'vitest'
import { render } from '../../../test/support/catalog.ts'
import { readCatalogOptions } from './options.ts'
import { runLabels } from './run.ts'

test.each([
  ['range="1..2', /quot/],
  ['range=1..2 colums=2', /Did you mean columns/],
  ['range=1..2 type=ean31', /Did you mean ean13/],
  ['range=1..2 height=big', /height is "big"/],
  ['range=1..2 copies=1.5', /copies is "1.5"/],
  ['range=1..2 paper=B9', /must be A3, A4/],
  ['range=1..2 skip=2', /only to labels/],
  ['range=1..2 stock=avry-l7160', /Did you mean avery-l7160/],
  ['range=1..2 stock=avery-l7160 columns=2', /only to cards/],
  ['range=1..2 stock=avery-l7160 skip=21', /has 21 labels/],
  ['range=1..2 stock=avery-l7160 paper=Letter', /custom sheet/],
  ['range=1..2 stock=62x29mm skip=1', /roll/],
  ['range=1..2 stock=62x29mm padding=20mm', /no room/],
  ['range=1..2 stock=80x40mm paper=A4 grid=3x2', /need 240 × .* but the paper is 210/],
  ['range=1..2 stock=80x40mm paper=A4 pitch=70x40mm', /overlap/],
])('the options "%s" are refused once, at the fence', (info, message) => {
  const { diagnostics } = render({}, info)
  expect(diagnostics).toEqual([
    expect.objectContaining({ line: 3, message: expect.stringMatching(message) }),
  ])
})

describe('columns, which cards and some symbols both have,', () => {
  const read = (raw, kind = 'labels', context = {}) =>
    readCatalogOptions({ columns: '2', ...raw }, kind, context)

  test.each([
    { type: 'pdf417' },
    { type: 'PDF417' },
    { type: 'databar-expanded-stacked' },
    { type: '{kind}' },
    { pdf417: true },
  ])("is the symbol's on a label with %j", (raw) =>
    expect(read(raw)).toEqual({
      options: {},
      barcodeOptions: expect.objectContaining({ columns: '2' }),
    }),
  )

  test("is the symbol's if the plugin's default type takes it", () => {
    expect(read({}, 'labels', { defaults: { type: 'pdf417' } }).barcodeOptions).toEqual({
      columns: '2',
    })
  })

  test("is the cards' own, whatever the type", () => {
    expect(read({ type: 'pdf417' }, 'cards')).toEqual({
      options: { columns: 2 },
      barcodeOptions: { type: 'pdf417' },
    })
  })

  test('makes a PDF417 on a label as wide as ISO/IEC 15438 says', () => {
    const request = {
      options: parseOptions('range=1..1 stock=90x50mm type=PDF417 columns=2'),
      body: '',
      line: 1,
      column: 1,
    }
    const { drawing } = runLabels(request, { files: new ProjectFiles() }).output
    const { barcode } = drawing.pages[0].labels[0].items.find(({ kind }) => kind === 'symbol')
    // The start pattern, two row indicators and each data column have 17 modules, and the stop 18.
    expect(barcode.encoded.pattern.width).toBe(17 * (3 + 2) + 18)
  })
})

test('no rows left can be accepted for cards, and not for labels', () => {
  expect(render({}, 'range=1..2 where=value=3').codes).toEqual(['no-rows'])
  expect(render({}, 'range=1..2 where=value=3 stock=avery-l7160').codes).toEqual(['invalid-data'])
})
