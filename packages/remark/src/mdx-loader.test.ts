// The host's loader is stood in for by one that is not as we expect.
import { join } from 'node:path'
import { configure } from '@quietzone/compile'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { runMdxLoader } from './mdx-loader.ts'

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

test('a loader that exports no function fails', () =>
  expect(load('exports.other = 1', 'Text')).rejects.toThrow('exports no function'))
