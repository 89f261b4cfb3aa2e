import { ProjectFiles } from '@quietzone/project'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { setCatalog } from './pdf.ts'

const CSV = 'name,colour,sku\nSofa,Grey,S-1\nSofa,Tan,S-2\nChair,Blue,C-1\n'
const VARIANTS = '### {name}\n\n| Colour | Code |\n|-|-|\n| {colour} | <Barcode value="{sku}" /> |'

/** The lines and the symbols of each strip. */
function set(options, body) {
  const files = new ProjectFiles({ root: scratch({ 'a.csv': CSV }) })
  const { output } = setCatalog(
    { info: `src=a.csv ${options}`, body, line: 1, column: 1 },
    { files },
  )
  return output.part.strips.map(({ groups }) =>
    groups.flatMap(({ x, y, items }) =>
      items
        .filter(({ kind }) => kind !== 'box')
        .map((item) => ({
          ...item,
          x: x + item.x,
          y: y + item.y,
          text: item.spans?.[0].text ?? item.barcode.encoded.text,
        })),
    ),
  )
}
const textsOf = (items) => items.map(({ text }) => text).join(' ')

test("a product's variants are the rows of one table", () => {
  const sofa = set('product=name columns=2 where=name=Sofa', VARIANTS).flat()
  expect(textsOf(sofa)).toBe('Sofa Colour Code Grey S-1 Tan S-2')
  const [grey, first, tan, second] = sofa.slice(3)
  expect([tan.x, second.x]).toEqual([grey.x, first.x])
  expect(first.y).toBeLessThan(grey.y)
  expect(tan.tag.parent).not.toBe(grey.tag.parent)
  expect(tan.tag.parent.parent).toBe(grey.tag.parent.parent)
})

test('in a narrow card, a barcode stands below its row', () => {
  const [grey, first] = set('product=name columns=4', VARIANTS)[0].slice(3)
  expect([grey.text, first.text, grey.y < first.y]).toEqual(['Grey', 'S-1', true])
})

test('a variant with nothing of its own has no row in a list', () => {
  const strips = set('layout=table product=name', '| Product |\n|-|\n| {name} |')
  expect(strips.map(textsOf)).toEqual(['Product', 'Sofa', 'Chair'])
})

test("a list's merged head leaves the next one above its column", () => {
  const body =
    '<table><tr><th colspan="2">Item<th>SKU</tr><tr><td>{name}<td>{colour}<td>{sku}</table>'
  const [head, row] = set('layout=table', body)
  expect(head[1].x).toBe(row[2].x)
})
