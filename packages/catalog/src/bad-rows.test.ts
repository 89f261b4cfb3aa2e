// What the options on-error and empty make of a bad row, in each design and as HTML and PDF.
import { parseOptions } from '@quietzone/core/markup'
import { describe, expect, test } from 'vitest'
import { render } from '../../../test/support/catalog.ts'
import { MemoryFiles } from '../../../test/support/table.ts'
import { drawCatalog, pdfBytes, setCatalog } from './pdf.ts'

const TAG = '<Barcode value="{sku}" />'
const DESIGNS = [
  ['cards', 'value=sku title=name', ''],
  ['cards with a price', 'value=sku title=name price=n', ''],
  ['a card template', '', `{name}\n\n${TAG}`],
  ['a price list', 'value=sku title=name layout=table', ''],
  ['a line sheet', 'value=sku title=name product=name', ''],
  ['labels', 'value=sku title=name stock=avery-l7160', ''],
  ['price labels', 'value=sku title=name price=n design=price stock=avery-l7160', ''],
  ['asset labels', 'value=sku title=name design=asset stock=avery-l7160', ''],
  ['address labels', 'value=sku title=name design=address stock=avery-l7160', ''],
  ['tape', 'value=sku title=name stock=12mm-tape', ''],
  ['a label template', 'stock=62x29mm', `{name}\n${TAG}`],
  ['labels with CSS', 'stock=62x29mm', `<b style="color:navy">{name}</b>\n${TAG}`],
]
const csv = (...middle: string[]) => ({
  'a.csv': ['name,sku,n', 'Soap,A1,1', ...middle, 'Towel,A3,1'].join('\n'),
})

function printed(files, info: string, body: string, more = {}) {
  const context = { files: new MemoryFiles(files), ...more }
  const request = { options: parseOptions(info), body, line: 1, column: 1 }
  const { output, diagnostics } = setCatalog(request, context)
  expect(output, diagnostics[0]?.message).toBeDefined()
  if (output.needsBrowser) return undefined
  const drawing = drawCatalog(output, context, 'Catalog')
  const items = drawing.pages.flatMap(({ labels }) => labels.flatMap((label) => label.items))
  return {
    bytes: Buffer.from(pdfBytes(drawing)).toString('latin1'),
    text: items.flatMap(({ spans = [] }) => spans.map(({ text }) => text)).join(' '),
    values: items.flatMap(({ barcode }) => barcode?.encoded.text ?? []),
  }
}

describe.each(DESIGNS)('in %s', (name, options, body) => {
  const info = `src=a.csv copies=n ${options}`
  const unencodable = 'Candle,A€,1'
  const uncounted = 'Wick,A2,many'
  const tooWide = name === 'tape' ? [] : [`Match,${'Xy'.repeat(42)},1`]

  test('a first run names the bad rows of every stage', () => {
    const { errors, html } = render(csv(unencodable, uncounted, ...tooWide), info, body)
    const rows = errors.map((error) => /row (\d)/.exec(error)[1])
    expect([...new Set(rows)]).toEqual(['3', '4', '5'].slice(0, 2 + tooWide.length))
    expect(errors[0]).toMatch(/add on-error=skip\.$/)
    expect(html).toBe('')
  })

  test('skipping them gives what a file without them gives', () => {
    const files = csv(unencodable, uncounted, ...tooWide)
    const skipped = render(files, `${info} on-error=skip`, body)
    expect(skipped.html).toBe(render(csv(), info, body).html)
    expect(skipped.notes.join()).toMatch(/row 3,.*row 4,/)
    expect(printed(files, info, body, { onError: 'skip' })).toEqual(printed(csv(), info, body))
  })

  test('with warn, only they show an error', () => {
    const files = csv(unencodable, uncounted, ...tooWide)
    const { html, values, errors } = render(files, `${info} on-error=warn`, body)
    expect([values, errors]).toEqual([['A1', 'A3'], []])
    expect(html.match(/Row \d/g).sort()).toEqual(
      ['Row 3', 'Row 4', 'Row 5'].slice(0, 2 + tooWide.length),
    )
    const pdf = printed(files, info, body, { onError: 'warn' })
    if (pdf)
      expect(pdf).toMatchObject({ values: ['A1', 'A3'], text: expect.stringContaining('Row 3') })
  })

  test('empty=blank prints a row without its barcode', () => {
    const files = csv('Candle,,1', 'Wick,,1')
    expect(render(files, info, body).errors).toEqual([
      expect.stringMatching(/empty=blank.*empty=skip/),
    ])
    const { html, values, diagnostics } = render(files, `${info} empty=blank`, body)
    expect([values, diagnostics]).toEqual([['A1', 'A3'], render(csv(), info, body).diagnostics])
    expect(html).toMatch(/Soap.*Candle.*Wick.*Towel/s)
    const pdf = printed(files, `${info} empty=blank`, body)
    if (pdf)
      expect(pdf).toMatchObject({ values: ['A1', 'A3'], text: expect.stringContaining('Candle') })
  })
})

test.each(['skip', 'warn'])('if every row is bad, on-error=%s fails too', (onError) => {
  const { html, errors } = render(csv(), `src=a.csv value=sku type=ean13 on-error=${onError}`)
  expect([html, errors]).toEqual(['', [expect.stringMatching(/row 2,.* row 3\.$/)]])
})

test("the fence's on-error wins over the host's", () => {
  const info = 'src=a.csv value=sku on-error=fail'
  expect(render(csv('Candle,A€,1'), info, '', { onError: 'skip' }).html).toBe('')
})

test('a product keeps the title and the picture of a first row that is skipped', () => {
  const files = { 'a.csv': 'id,name,photo,sku\n1,Shirt,front.jpg,A€\n1,,,A2' }
  const info = 'src=a.csv product=id title=name image=photo value=sku on-error=skip'
  expect(render(files, info).html).toMatch(/front\.jpg.*Shirt.*A2/)
})

test("a tag's accept counts for its own barcode alone", () => {
  const files = { 'a.csv': 'a,b\n36000291452,12345678905' }
  const body =
    '<Barcode type="upca" value="{a}" accept="lost-zeros" /> <Barcode type="upca" value="{b}" />'
  expect(render(files, 'src=a.csv', body).errors).toEqual([expect.stringContaining('column b')])
  expect(render(files, 'src=a.csv accept=lost-zeros', body).diagnostics).toEqual([])
})
