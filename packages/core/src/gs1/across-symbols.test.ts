import { expect, test } from 'vitest'
import { prepare } from '../prepare.ts'
import { acrossSymbols } from './across-symbols.ts'

const CONTENT = ['(02)04006381333931(37)48', { type: 'gs1-128' }]
const SSCC = ['340123450000001014', { type: 'sscc' }]
const LOT = ['(10)L2291', { type: 'gs1-datamatrix' }]
const EAN = ['4006381333931', { type: 'ean13' }]
const OTHER_GTIN = ['(01)09506000134352', { type: 'gs1-128' }]

test.each([
  [[CONTENT, SSCC, LOT], []],
  [[LOT, EAN], []],
  [[CONTENT, LOT], [/\(37\).* needs \(00\)/]],
  [
    [CONTENT, ['(00)340123450000001014', { type: 'code128' }]],
    [/needs \(00\)/, /looks like GS1/],
  ],
  [[EAN, OTHER_GTIN], [/\(01\).* appears twice/]],
  [[CONTENT, SSCC, OTHER_GTIN], [/may not be used with/]],
  [[EAN, ['5901234123457', { type: 'ean13' }]], []],
  [[EAN, OTHER_GTIN].map(([value, options]) => [value, { ...options, literal: true }]), []],
])('item %# is judged by all of its symbols', (requests, expected) => {
  const barcodes = requests.map(([value, options]) =>
    prepare(value, options, undefined, { judgesNotices: true }),
  )
  const own = barcodes.flatMap(({ notices }, index) =>
    notices.map((notice) => ({ index, ...notice })),
  )
  const messages = acrossSymbols(barcodes, own).map(({ message }) => message)
  expect(messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)))
})
