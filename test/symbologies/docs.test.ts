import { readFileSync } from 'node:fs'
import { SYMBOLOGIES } from '@quietzone/core'
import { expect, test } from 'vitest'

const page = readFileSync(new URL('../../docs/symbologies.md', import.meta.url), 'utf8')
const rows = page.split('\n').map((line) => line.split('|').slice(1, -1))
const codeIn = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, code]) => code)

test.each(SYMBOLOGIES)('the manual has $name with its options, names and fields', (symbology) => {
  const { name, options, aliases = [], fields = [] } = symbology
  const [, example, text] = rows.find(([type]) => type?.trim() === `\`${name}\``)
  const [rest, names = ''] = text.split('Aliases:')
  const [value, listed = ''] = rest.split('Options:')
  expect(example).toContain(`<Barcode type="${name}"`)
  expect(codeIn(value)).toEqual(expect.arrayContaining(fields))
  expect(codeIn(listed)).toEqual(options)
  expect(codeIn(names).filter((code) => !options.includes(code))).toEqual(aliases)
})
