import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { pathOfSource } from './routes.ts'

test.each([
  ['pages/tea.md', 'directory', 'ignore', '/tea/'],
  ['pages/tea.md', 'directory', 'never', '/tea'],
  ['pages/tea/index.md', 'file', 'ignore', '/tea.html'],
  ['pages/tea/index.md', 'preserve', 'ignore', '/tea/'],
  ['pages/index.md', 'file', 'ignore', '/'],
  ['pages/_draft.md', 'directory', 'ignore', undefined],
  ['content/tea.md', 'directory', 'ignore', undefined],
])('%s, with the format %s and trailingSlash %s, is at %j', (file, format, trailingSlash, path) => {
  const astro = { srcDir: pathToFileURL('/src/'), build: { format }, trailingSlash }
  const source = resolve('/src', file)
  // Vite writes forward slashes on Windows too.
  for (const one of [source, source.replaceAll('\\', '/')])
    expect(pathOfSource(one, astro)).toBe(path)
})
