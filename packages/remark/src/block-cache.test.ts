import { configure } from '@quietzone/compile'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkMdx } from './check-mdx.ts'

const BAD = '<Barcode type="ean8">96385075</Barcode>'
const PIECES = [
  '---\na: 1\n\nb: <Barcode />\n---',
  '---',
  '# A {#a}',
  `Text ${BAD}`,
  `- A\n\n  ${BAD}`,
  `> ${BAD}`,
  '```barcode ean8\n96385075\n\n96385074\n```',
  '````md',
  '````',
  `<Tabs>\n\n${BAD}\n\n</Tabs>`,
  `{/*\n\n${BAD}\n\n*/}`,
  `<!--\n\n${BAD}\n\n-->`,
  'export const a = {\n\nb: 1}',
  "import Barcode from './own.js'",
  '<Open>',
]

function check(text, cache) {
  const found = []
  const config = configure({ onError: 'warn', onWarning: (one) => found.push(one) })
  checkMdx({ file: undefined, text }, config, cache)
  return found
}

test('a document that is parsed in blocks, edit after edit, has the faults of the whole', () => {
  const cache = new Map()
  const documents = fc.uniqueArray(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 6 })
  const property = fc.property(documents, fc.constantFrom('\n', '\r\n'), (pieces, end) => {
    const text = pieces.join('\n\n').replaceAll('\n', end)
    expect(check(text, cache)).toEqual(check(text))
  })
  return fc.assert(property, { seed: 1, numRuns: 80 })
})

test('a block that has not changed is not parsed again', () => {
  const cache = new Map()
  check(`A\n\n${BAD}\n`, cache)
  const nodes = cache.get(`\n${BAD}\n`)
  expect(check(`A\nB\n\n${BAD}\n`, cache)).toMatchObject([{ line: 4, code: 'invalid-check-digit' }])
  expect(nodes).toHaveLength(1)
  expect(cache.get(`\n${BAD}\n`)).toBe(nodes)
})
