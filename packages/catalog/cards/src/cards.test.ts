import { LIMITS } from '@quietzone/catalog/data'
import { describe, expect, test } from 'vitest'
import { inspectOutcome } from '../../../../test/support/filled.ts'
import { MemoryFiles } from '../../../../test/support/table.ts'
import { renderCards } from './index.ts'

function cards(csv: string, options, body = '', barcodeOptions = {}) {
  const job = {
    options: { src: 'a.csv', ...options },
    barcodeOptions,
    body,
    at: { line: 1, column: 1 },
  }
  const { output = '', diagnostics } = renderCards(job, {
    files: new MemoryFiles({ 'a.csv': csv }),
  })
  return inspectOutcome(output, diagnostics)
}
const TEAS = 'sku,name,kind,unit_price\nA,Sencha,Green tea,4\nB,Assam,Black,3'
const columnsOf = ({ html }) => Number(/--q-columns:(\d+)/.exec(html)[1])

test('the title goes by its name, unless it is the value or an option names another', () => {
  expect(cards(TEAS, { value: 'sku' }).texts).toEqual(['Sencha', 'Assam'])
  expect(cards(TEAS, { value: 'name' }).texts).toEqual(['', ''])
  expect(cards(TEAS, { value: 'sku', title: 'kind' }).texts).toEqual(['Green tea', 'Black'])
})

test('title beside a template is offered running-title', () => {
  expect(cards(TEAS, { title: 'Teas' }, '{name}').errors[0]).toContain('running-title')
})

test('a long barcode gets fewer columns, or a message where they are fixed', () => {
  const long = (length, options = {}) =>
    cards(`sku\n${'A'.repeat(length)}`, { value: 'sku', ...options })
  expect([1, 20, 40].map((length) => columnsOf(long(length)))).toEqual([3, 2, 1])
  expect(long(40, { columns: 3 }).errors[0]).toMatch(/needs .* mm, but a printed card .* columns=1/)
})

test('the contents link to the headings, and need groups', () => {
  const { elements } = cards(TEAS, { value: 'sku', group: 'kind', contents: true })
  const found = (tag, attribute) =>
    elements.filter(({ name }) => name === tag).map(({ attributes }) => attributes[attribute])
  expect(found('h2', 'id')).toEqual([
    expect.stringMatching(/^green-tea-/),
    expect.stringMatching(/^black-/),
  ])
  expect(found('a', 'href')).toEqual(found('h2', 'id').map((id) => `#${id}`))
  expect(cards(TEAS, { value: 'sku', contents: true }).errors[0]).toContain('group=')
})

test('more than 300 cards come in runs', () => {
  const runs = (amount) =>
    cards('sku\nA', { value: 'sku', copies: String(amount) }).html.split(' qz-run"').length - 1
  expect([300, 301].map(runs)).toEqual([0, 3])
})

describe('a price list', () => {
  test('names its columns after the options', () => {
    const { html } = cards(TEAS, { layout: 'table', value: 'sku', price: 'unit_price:EUR' })
    expect([...html.matchAll(/<th\b[^>]*>([^<]*)/g)].map(([, text]) => text)).toEqual([
      'Name',
      'Unit price',
      'SKU',
    ])
  })

  test.each([
    [{}, '{name}', 'a Markdown table'],
    [{}, '| {name} |\n| - |\n| {sku} |', 'same for all rows'],
    [{ value: 'sku', columns: 2 }, '', 'is for cards'],
  ])('is refused with %j %j', (options, body, cause) => {
    expect(cards(TEAS, { layout: 'table', ...options }, body).errors[0]).toContain(cause)
  })

  test('gives a long code a smaller module, down to the least', () => {
    const table = (length) =>
      cards(`sku,name\n${'x'.repeat(length)},Tea`, { layout: 'table', value: 'sku' })
    // 55 letters, a start, a check and a stop are 640 modules, and the quiet zones 20. They have 165 mm.
    expect(table(55).html).toContain('--qz-module:0.25mm')
    expect(table(20).html).not.toContain('--qz-module')
    expect(table(75).codes).toContain('does-not-fit')
  })

  test('refuses a barcode that would shrink the page', () => {
    expect(cards(TEAS, { layout: 'table', value: 'sku' }, '', { module: '3mm' }).codes).toContain(
      'does-not-fit',
    )
  })
})

test.each(['price:EUR', '€{price:0.00}'])(
  'a former price is written like %s, and shown only if it is higher',
  (price) => {
    const csv = 'sku,price,old\nA,4.5,5\nB,9,2\nC,3,3\nD,3,\nE,3,0'
    for (const design of [{}, { layout: 'table' }, { product: 'sku' }]) {
      const { html } = cards(csv, { value: 'sku', price, was: 'old', ...design })
      const former = Array.from(html.matchAll(/class="qz-was"[^>]*>([^<]+)/g), ([, text]) => text)
      expect(former).toEqual(['€5.00'])
    }
  },
)

const WOO = [
  'ID,Type,SKU,Name,Sale price,Regular price,Parent',
  '1,variable,S,Shirt,,,',
  '2,variation,S-M,Shirt - M,8,9,S',
  '3,variation,S-L,Shirt - L,,9,S',
].join('\n')

test("an index of a shop's names lists a product once, not each variation", () => {
  const { html } = cards(WOO, { index: 'name' })
  expect(html.slice(html.indexOf('qz-index')).match(/>Shirt[^<]*/g)).toEqual(['>Shirt'])
})

test("a shop's price list has its headings in the document's language", () => {
  const { html } = cards(WOO, { layout: 'table', locale: 'de' })
  const headings = Array.from(html.matchAll(/<th\b[^>]*>([^<]+)/g), ([, text]) => text)
  expect(headings).toEqual(['Bezeichnung', 'Variante', 'Bisher', 'Preis', 'Code'])
})

test('HTML that a string could not hold is refused, with the way out', () => {
  const csv = `sku,note,qty\nA,${'x'.repeat(LIMITS.htmlLength / 1000)},1001`
  const { errors } = cards(csv, { copies: 'qty' }, '{note}\n<Barcode value="{sku}" />')
  expect(errors).toEqual([expect.stringMatching(/past the limit.*Split it/)])
})
