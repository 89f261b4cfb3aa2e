import { expect, test } from 'vitest'
import { Routes } from './routes.ts'

test.each([
  ['pages/tea.md', 'directory', 'ignore', '/tea/'],
  ['pages/tea.md', 'directory', 'never', '/tea'],
  ['pages/tea/index.md', 'file', 'ignore', '/tea.html'],
  ['pages/tea/index.md', 'preserve', 'ignore', '/tea/'],
  ['pages/index.md', 'file', 'ignore', '/'],
  ['pages/_draft.md', 'directory', 'ignore', undefined],
  ['content/tea.md', 'directory', 'ignore', undefined],
])('%s, with the format %s and trailingSlash %s, is at %j', (file, format, trailingSlash, path) => {
  const routes = new Routes({ srcDir: new URL('file:///src/'), build: { format }, trailingSlash })
  expect(routes.ofSource(`/src/${file}`)).toBe(path)
})
