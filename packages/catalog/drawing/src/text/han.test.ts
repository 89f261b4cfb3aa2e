import { expect, test } from 'vitest'
import { hanRegionOf, suits } from './han.ts'

const FAMILIES = ['JP', 'KR', 'SC', 'TC', 'HK'].map((region) => `Noto Sans CJK ${region}`)

test.each([
  ['zh', 'SC'],
  ['zh-CN', 'SC'],
  ['zh-Hans-HK', 'SC'],
  ['zh-TW', 'TC'],
  ['zh-Hant', 'TC'],
  ['zh-HK', 'HK'],
  ['ja-JP', 'JP'],
  ['ko', 'KR'],
  ['kok', ''],
  [undefined, ''],
])('%s takes the font for %s', (locale, expected) => {
  const suited = FAMILIES.filter((family) => suits({ family }, hanRegionOf(locale)))
  expect(suited.map((family) => family.slice(-2)).join()).toBe(expected)
})
