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
  expect(() => barcode().markup(file)).toThrow(/A.svelte:2:1: .*toHtml/)
})

test.each([
  ['(shop)/tea/+page@.svx', 'tea'],
  ['[sku]/+page.svelte', undefined],
  ['tea/+layout.svelte', undefined],
])('%s is at %j', (file, path) => expect(pageOf(`/site/src/routes/${file}`).path).toBe(path))
