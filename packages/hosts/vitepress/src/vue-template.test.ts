import { expect, test } from 'vitest'
import { vueTemplate } from './vue-template.ts'

const markup = (html, cleanUrls = false) =>
  vueTemplate(() => ({ base: '/docs/', cleanUrls })).markup(html)

test.each([
  ['/p/1', '/docs/p/1'],
  ['/docs/p/1', '/docs/p/1'],
  ['/p/1.md#top', '/docs/p/1.html#top'],
  ['tea/index.md', 'tea/'],
  ['index.md', './'],
  ['#top', '#top'],
  ['//example.com/a.md', '//example.com/a.md'],
])("a template's link to %s leads to %s", (given, href) => {
  expect(markup(`<a class="a" href="${given}">`)).toBe(`<a class="a" href="${href}">`)
})

test('a link has no ending with cleanUrls', () => {
  expect(markup('<a href="tea.md">', true)).toBe('<a href="tea">')
})

test.each([
  ['a%20b.png', './a b.png'],
  ['/docs/a.png', '/a.png'],
  ['https://example.com/a%20b.png', 'https://example.com/a%20b.png'],
])('the picture %s is given to Vue as %s', (given, src) => {
  expect(markup(`<img src="${given}">`)).toBe(`<img src="${src}">`)
})
