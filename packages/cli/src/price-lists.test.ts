import { Parser } from 'htmlparser2'
import { expect, test } from 'vitest'
import { runCli } from '../../../test/support/run-cli.ts'
import { scratch, snapshot } from '../../../test/support/scratch.ts'
import { fence } from '../../../test/support/markdown.ts'

const CSV =
  'sku,name,unit_price,kind\nA1,Assam,4.5,Tea\nB2,<b>Java</b>,12,"Coffee ""& co"""\nC3,Cup,3,'

async function build(markdown: string) {
  const folder = scratch({ 'a.csv': CSV, 'a.md': markdown })
  const { stderr } = await runCli(folder, 'build a.md')
  const found = { stderr, rows: [], ids: [], links: [] }
  let cell
  new Parser({
    onopentag(name, { id, href }) {
      if (name === 'tr') found.rows.push([])
      if (name === 'td' || name === 'th') cell = found.rows.at(-1).push('') - 1
      if (name === 'h2') found.ids.push(id)
      if (name === 'a') found.links.push(href)
    },
    ontext(text) {
      if (cell !== undefined) found.rows.at(-1)[cell] += text
    },
    onclosetag(name) {
      if (name === 'td' || name === 'th') cell = undefined
    },
  }).end(snapshot(folder)['site/a.html'] ?? '')
  return found
}

test('a price list without a template has a column for each option', async () => {
  const { rows } = await build(
    fence('barcode-catalog src=a.csv layout=table value=sku price=unit_price:0.00 group=kind'),
  )
  expect(rows).toEqual([
    ['Name', 'Unit price', 'SKU'],
    ['Tea'],
    ['Assam', '4.50', 'A1'],
    ['Coffee "& co"'],
    ['<b>Java</b>', '12.00', 'B2'],
    ['Other'],
    ['Cup', '3.00', 'C3'],
  ])
})

test('each list of contents on a page leads to its own groups', async () => {
  const catalog = 'barcode-catalog src=a.csv value=sku group=kind contents'
  const { ids, links } = await build(fence(catalog) + fence(`${catalog} layout=table`))
  expect(new Set(ids).size).toBe(6)
  expect(links).toEqual(ids.map((id) => `#${id}`))
})

test('what cannot become contents or a table is refused with the fix', async () => {
  const table = 'barcode-catalog src=a.csv layout=table'
  const { stderr } = await build(
    fence('barcode-catalog src=a.csv value=sku contents') +
      fence(table, '{name} <Barcode value="{sku}" />') +
      fence(table, '| {name} |\n| - |\n| <Barcode value="{sku}" /> |') +
      fence(`${table} value=sku columns=2`) +
      fence(`${table} value=sku where=sku=A1 module=3mm`),
  )
  expect(stderr.match(/error: .*/g)).toEqual(
    [
      'group=category',
      'a head and one row',
      'same for all rows',
      'for cards',
      'smaller module',
    ].map((fix) => expect.stringContaining(fix)),
  )
})
