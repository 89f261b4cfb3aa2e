import { readFileSync } from 'node:fs'
import { kebabCase, SYMBOLOGIES } from '@quietzone/core'
import { expect, test } from 'vitest'

const read = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8')
const rows = read('symbologies')
  .split('\n')
  .map((line) => line.split('|').slice(1, -1))
const sections = read('payloads').split('\n## ')
const codeIn = (cell) => Array.from(cell.matchAll(/`([^`\n]+)`/g), ([, code]) => code)

test.each(SYMBOLOGIES)('the manual has $name with its options and names', (symbology) => {
  const { name, options, aliases = [] } = symbology
  const [, example, text] = rows.find(([type]) => type?.trim() === `\`${name}\``)
  const [rest, names = ''] = text.split('Aliases:')
  const [, listed = ''] = rest.split('Options:')
  expect(example).toContain(`<Barcode type="${name}"`)
  expect(codeIn(listed)).toEqual(options.map(kebabCase))
  expect(codeIn(names).filter((code) => !options.includes(code))).toEqual(aliases)
})

test.each(SYMBOLOGIES.filter(({ fields }) => fields))(
  'the manual has the fields of $name',
  ({ name, fields }) => {
    const section = sections.find((text) => text.startsWith(`\`${name}\``))
    expect(codeIn(section)).toEqual(expect.arrayContaining(fields))
  },
)
