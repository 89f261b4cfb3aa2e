import { expect, test } from 'vitest'
import { pageOf } from './routes.ts'

test.each([
  ['app/page.mdx', ''],
  ['src/app/(shop)/tea/@side/page.mdx', 'tea'],
  ['pages/tea/index.md', 'tea'],
  ['app/[sku]/page.mdx', undefined],
  ['app/_drafts/page.mdx', undefined],
  ['app/tea/part.mdx', undefined],
])('%s is at %j', (file, path) => {
  expect(pageOf(`/site/${file}`, '/site', { basePath: '', trailingSlash: false }).path).toBe(path)
})
