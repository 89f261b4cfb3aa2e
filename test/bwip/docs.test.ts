import '@quietzone/core/all-types'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { encode } from '@quietzone/core'
import { RARE_TYPES } from '@quietzone/core/bwip'
import { expect, test } from 'vitest'
import { ROOT } from '../support/scratch.ts'

const page = readFileSync(join(ROOT, 'docs/more-types.md'), 'utf8')
const isComposite = ({ name }) => name.endsWith('composite')
const rows = page
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim()))

test('the manual has each rare type, with its options', () => {
  expect(rows.map(([, name, title, , options]) => [name, title, options])).toEqual(
    RARE_TYPES.filter((type) => !isComposite(type)).map(({ name, title, options }) => [
      `\`${name}\``,
      title,
      options.join(', '),
    ]),
  )
  const [paragraph] = /^A composite[^]*?\n\n/m.exec(page)
  for (const { name, options } of RARE_TYPES.filter(isComposite)) {
    for (const word of [name, ...options]) expect(paragraph).toContain(word)
  }
})

test.each(rows.filter(([, , , example]) => /^`[^`]+`$/.test(example)))(
  'the example of %s%s builds',
  (_, name, __, example) => {
    const { warnings } = encode(example.slice(1, -1), {
      type: name.slice(1, -1),
    })
    expect(warnings).toEqual([])
  },
)
