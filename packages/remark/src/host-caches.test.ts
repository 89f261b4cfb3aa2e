// Each host is stood in for by what it puts on the processor or the file.
import { join } from 'node:path'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { afterEach, expect, test, vi } from 'vitest'
import { SALE } from '../../../test/hosts/fixtures/document.ts'
import { scratch } from '../../../test/support/scratch.ts'
import barcodes from './api.ts'

const root = scratch({ 'items.csv': 'sku\nA\n', 'rows/a.yaml': 'sku: A\n', 'sale.csv': SALE })

function compile(host, { data = {}, options = {}, src = 'items.csv' } = {}) {
  const value = `~~~barcode-catalog src=${src} value=sku\n~~~\n`
  const processor = host.use(remarkParse).use(barcodes, { root, ...options })
  return processor.runSync(processor.parse(value), { path: join(root, 'a.md'), value, data })
}

afterEach(() => vi.unstubAllEnvs())

test('a script has no cache', () => {
  expect(JSON.stringify(compile(unified()))).toContain('Code 128: A')
})

test('Fumadocs is told of a file, but cannot be of a folder', () => {
  const data = { _compiler: { addDependency: vi.fn() } }
  compile(unified(), { data })
  expect(data._compiler.addDependency.mock.calls).toEqual([[join(root, 'items.csv')]])
  expect(() => compile(unified(), { data, src: 'rows' })).toThrow(/folder.*\[stale-cache\]/)
})

test('a sale with dates fails in Fumadocs, but not in a script', () => {
  const [src, data] = ['sale.csv', { _compiler: { addDependency() {} } }]
  expect(() => compile(unified(), { data, src })).toThrow(/a sale's price.*\[stale-cache\]/)
  expect(() => compile(unified(), { src })).not.toThrow()
})

test('Rspress fails until its cache is off', () => {
  const rspress = () =>
    unified()
      .data('pageMeta', {})
      .use(() => {}, { addDependency() {} })
  expect(() => compile(rspress())).toThrow(/RSPRESS_PERSISTENT_CACHE.*\[stale-cache\]/)
  vi.stubEnv('RSPRESS_PERSISTENT_CACHE', 'false')
  expect(() => compile(rspress())).not.toThrow()
})

test.each([{ accept: 'stale-cache' }, { onFiles() {} }])('Nuxt fails without %o', (options) => {
  const nuxt = () => unified().use(function compileHast() {})
  expect(() => compile(nuxt())).toThrow(/\.data\/content.*\[stale-cache\]/)
  expect(() => compile(nuxt(), { options })).not.toThrow()
})

test('a host that is no longer as we know it fails aloud', () => {
  vi.stubEnv('RSPRESS_PERSISTENT_CACHE', 'false')
  expect(() => compile(unified().data('pageMeta', {}))).toThrow('This version of Rspress')
  expect(() => compile(unified(), { data: { _compiler: {} } })).toThrow('Fumadocs has given')
})
