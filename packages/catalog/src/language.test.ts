import { expect, test } from 'vitest'
import { render } from '../../../test/support/catalog.ts'
import { workbook } from '../../../test/support/workbook.ts'

const page = (name: string) => (name === 'lang' ? 'de' : '')
const FILES = { 'a.csv': 'kg\n1.5\n', 'a.xlsx': workbook({ One: [['kg'], [1.5]] }) }

test.each([
  ['src=a.csv', '{kg:0.00}', '1.50'],
  ['src=a.csv', '{kg * 3}', '4.5'],
  ['src=a.xlsx', '{kg}', '1.5'],
])("a document's language leaves the barcode of %s %s alone", (info, cell, value) => {
  const values = (more: string) =>
    render(FILES, info + more, `<Barcode value="W${cell}" />`, { page }).values
  expect(values('')).toEqual([`W${value}`])
  expect(values(' locale=de')).toEqual([`W${value.replace('.', ',')}`])
})

test('the same placeholder follows the language in text', () => {
  const body = '{kg:0.00} <Barcode value="{kg:0.00}" />'
  expect(render(FILES, 'src=a.csv', body, { page })).toMatchObject({
    texts: ['1,50'],
    values: ['1.50'],
  })
})
