// The host's loader and the bundler are stood in for.
import { join } from 'node:path'
import { configure } from '@quietzone/compile'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test, vi } from 'vitest'
import { DATA, SALE } from '../../../test/hosts/fixtures/document.ts'
import { scratch } from '../../../test/support/scratch.ts'
import { MDX_PLUGIN, runMdxLoader } from './mdx-loader.ts'

function load(loader, source) {
  const folder = scratch({ 'loader.cjs': loader })
  return new Promise((resolve, reject) => {
    const callback = (error, code) => (error ? reject(error) : resolve(code))
    const context = { resourcePath: join(folder, 'a.mdx'), async: () => callback }
    const host = { loader: join(folder, 'loader.cjs') }
    runMdxLoader(context, source, { host, config: configure(), page: {} })
  })
}

test('a loader that takes no notice of our plugin fails a page with a barcode', async () => {
  const loader = 'module.exports = function (source) { this.async()(null, source) }'
  await expect(load(loader, '~~~barcode\nA\n~~~')).rejects.toThrow('has not run our remark plugin')
  expect(await load(loader, 'Text')).toBe('Text')
})

test.each([
  ['a sale with dates', SALE, [[false]]],
  ['plain rows', DATA, []],
])('a page with %s tells the bundler of its file, and whether to keep it', (_, rows, calls) => {
  const root = scratch({
    'a.csv': rows,
    'loader.cjs':
      'module.exports = function (text) { this.async()(null, this.getOptions().run(text)) }',
  })
  const path = join(root, 'a.mdx')
  const processor = unified().use(remarkParse).use(MDX_PLUGIN)
  const run = (value) => processor.runSync(processor.parse(value), { path, value })
  const context = { resourcePath: path, async: vi.fn, addDependency: vi.fn(), cacheable: vi.fn() }
  const host = { loader: join(root, 'loader.cjs'), options: { run } }
  const source = '~~~barcode-catalog src=a.csv value=sku\n~~~'
  runMdxLoader(context, source, { host, config: configure({ root }), page: {} })
  expect(context.addDependency.mock.calls).toEqual([[join(root, 'a.csv')]])
  expect(context.cacheable.mock.calls).toEqual(calls)
})

test('a loader that exports no function fails', () =>
  expect(load('exports.other = 1', 'Text')).rejects.toThrow('exports no function'))
