import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { withBarcodes } from './index.ts'

test.each([
  'barcode ean13 text="a [b] {1}" [An EAN]',
  'barcode:line-numbers=2 ean13 text="a [b] {1}"',
  'barcode ean13{1,3-4} text="a [b] {1}"',
  'barcode ean13 text="a [b] {1}" {1}',
])("VitePress's own words are passed over in %s", (opening) => {
  const md = new MarkdownIt()
  withBarcodes({}).markdown.config(md)
  expect(md.render(`~~~${opening}\n4006381333931\n~~~`)).toMatch(
    /EAN-13: 4006381333931.*>a \[b\] &#123;1&#125;</,
  )
})
