import { expect, test } from 'vitest'
import { MemoryFiles } from '../../../test/support/table.ts'
import { renderCatalog } from './fence.ts'

const rows = [
  { name: 'Sofa', size: 'S', price: '9', was: '12' },
  { name: 'Sofa', size: 'L', price: '7', was: '' },
]

function render(body, options = {}) {
  return renderCatalog({ options, body, line: 1, column: 1 }, { rows, files: new MemoryFiles({}) })
}

function cards(body) {
  const all = render(body).html.split('<div class="qz-card">').slice(1)
  return all.map((card) => card.replace(/<.*?>/g, ''))
}

test.each([
  ['{price} · was ~~{was:0}~~', ['9 · was 12', '7']],
  ['{price} | Was: {was} | {size}', ['9 | Was: 12 | S', '7 | L']],
  ['{price} · with tax ~~{was}~~', ['9 · with tax 12', '7 · with tax ']],
  ['{price}<span>, \\{down from ~~{was}~~!</span>', ['9, &#123;down from 12!', '7']],
  ['{price}<span class="a"> or {was}</span><span>!</span>', ['9 or 12!', '7 or !']],
])('words go with an empty cell only where that is certain: %s', (body, expected) => {
  expect(cards(body)).toEqual(expected)
})

test.each(['.a{color:navy}', '@media print{a:hover { color: navy; }}'])('%s is CSS', (css) => {
  expect(render(`<style>${css}</style>\n\n{name}`).html).toContain(`<style>${css}</style>`)
})

test.each(['.a{color:{name}}', '.a::after{content:"{price:EUR}"}'])('%s is refused', (css) => {
  expect(render(`<style>${css}</style>\n\n{name}`).diagnostics[0].code).toBe('invalid-syntax')
})

test("a product's variants are rows of one table, and none is blank", () => {
  const count = (html, tag) => html.split(`<${tag}`).length - 1
  const { html } = render('# {name}\n\n| Size |\n| - |\n| {size} |', { product: 'name' })
  expect([count(html, 'thead'), count(html, 'td')]).toEqual([1, 2])
  const list = render('| Name |\n| - |\n| {name} |', { product: 'name', layout: 'table' })
  expect(count(list.html, 'td')).toBe(1)
})
