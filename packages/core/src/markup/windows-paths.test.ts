import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { parseOptions } from './info.ts'
import { withWindowsPaths } from './windows-paths.ts'

const { unescapeAll } = MarkdownIt().utils
const { raw } = String

test.each([
  [raw`src=..\..\items.csv`, { src: '../../items.csv' }],
  [raw`src=..\\..\\items.csv`, { src: '../../items.csv' }],
  [raw`src=.\_items.csv`, { src: './_items.csv' }],
  [
    raw`src="My data\(old)\a b.csv" logo=C:\a.png`,
    { src: 'My data/(old)/a b.csv', logo: 'C:/a.png' },
  ],
  [raw`src=\\nas\shop\a.csv`, { src: raw`\\nas/shop/a.csv` }],
  [raw`image=photos\{sku}.jpg`, { image: 'photos/{sku}.jpg' }],
  [raw`src=my\_items.csv`, { src: 'my_items.csv' }],
  [raw`title="a src=b\c" text=d\e`, { title: raw`a src=b\c`, text: raw`d\e` }],
])('%s is read as it was meant', (typed, options) => {
  const fence = { info: unescapeAll(typed), typed: `~~~barcode-catalog ${typed}\r\n~~~` }
  expect(parseOptions(withWindowsPaths(fence).info)).toEqual(options)
})
