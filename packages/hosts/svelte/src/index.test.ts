import { expect, test } from 'vitest'
import { FAULTS, FAULTY } from '../../../../test/hosts/fixtures/document.ts'
import barcode from './index.ts'
import { pageOf } from './routes.ts'

test('reports every fault at its true line', () => {
  const faults = []
  const onWarning = ({ line, column, code }) => faults.push(`${line}:${column} ${code}`)
  barcode({ onError: 'warn', onWarning, styles: 'none' }).markup({
    content: FAULTY,
    filename: 'a.svx',
  })
  expect(faults).toEqual(FAULTS)
})

test('refuses an expression', () => {
  const file = { content: '\n<Barcode value={sku} />', filename: 'A.svelte' }
  expect(() => barcode().markup(file)).toThrow(/A.svelte:2:1: .*quietzone\/vite/)
})

test("a computed barcode in Markdown does not lose the frontmatter's defaults in silence", () => {
  const page = (call) =>
    `---\nquietzone:\n  type: qr\n---\n<script>import { toHtml } from 'quietzone'</script>\n\n{@html ${call}}`
  const compile = (call) => () => barcode().markup({ content: page(call), filename: 'a.svx' })
  expect(compile('toHtml(sku)')).toThrow(/a.svx:7:8: .*Give it type .*ignored-option/)
  expect(compile("toHtml(sku, { type: 'qr' })")).not.toThrow()
})

test.each([
  ['(shop)/tea/+page@.svx', 'tea'],
  ['[sku]/+page.svelte', undefined],
  ['tea/+layout.svelte', undefined],
])('%s is at %j', (file, path) => expect(pageOf(`/site/src/routes/${file}`).path).toBe(path))
