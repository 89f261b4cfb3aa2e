import { expect, test } from 'vitest'
import { readFrontmatter } from './frontmatter.ts'

test.each(['\n', '\r\n', '\r'])('values stay as they were typed, with the line end %j', (end) => {
  const text = '\ufeff---\nsku: 007\nprice: 1.10\nnone:\nlist: [0x1]\n---\nText\n---\n'
  expect(readFrontmatter(text.replaceAll('\n', end))).toEqual({
    data: { sku: '007', price: '1.10', none: null, list: ['0x1'] },
    body: 'Text\n---\n',
    placeOf: expect.any(Function),
  })
})

test.each(['Text\n---\na: 1\n---\n', '---\na: 1\n', ''])('%j has none', (text) => {
  expect(readFrontmatter(text)).toBeUndefined()
})

test.each(['---\n---', '---\njust words\n...\n'])('%j has no keys', (text) => {
  expect(readFrontmatter(text)).toEqual({ data: {}, body: '', placeOf: expect.any(Function) })
})

test("a fault has the document's line", () => {
  expect(readFrontmatter('\n---\na: 1\nb: c: d\n---\n').fault).toMatchObject({ line: 4, column: 4 })
  expect(readFrontmatter('---\na: *none\n---\n').fault.cause).toContain('not valid YAML')
})
