import { expect, test } from 'vitest'
import { fill } from '../../../../test/support/filled.ts'

const FILES = { 'a.csv': 'a,b,c,sku\n1,2,3,A\n1,,3,B\n,2,,C\n1,,,D' }

test.each([
  ['{a} / {b}', ['1 / 2', '1', '2', '1']],
  ['{a}, {b} · {c:0.0}', ['1, 2 · 3.0', '1 · 3.0', '2', '1']],
  ['{a} {b} - {c}', ['1 2 - 3', '1  - 3', '2', '1']],
  ['{sku} ({b})', ['A (2)', 'B', 'C (2)', 'D']],
  ['{a} of {b} /', ['1 of 2 /', '1 of  /', 'of 2 /', '1 of  /']],
])('%s', (subtitle, texts) => {
  expect(fill(FILES, `src=a.csv value=sku subtitle="${subtitle}"`).texts).toEqual(texts)
})

test('a template leaves it out too, across emphasis but not across lines', () => {
  expect(fill(FILES, 'src=a.csv', '**{a}** · {b}').texts).toEqual(['1 · 2', '1', '2', '1'])
  expect(fill(FILES, 'src=a.csv', '{a}<br>/ {b}').texts[1]).toBe('1/')
})

test("a barcode's value keeps it", () => {
  expect(fill(FILES, 'src=a.csv where=sku=A value={a}/{b}').values).toEqual(['1/2'])
})
