import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../../../test/support/scratch.ts'
import { ownPages } from './own-page.ts'

const folder = scratch({ 'named.md': '---\nslug: 2027/other\n---\n' })

test.each([
  ['Green Tea.md', ['/', '/blog/', '/blog/green-tea/'], ['/blog/green-tea/']],
  ['2027-03-04-größe.mdx', ['/', '/2027/gr%C3%B6%C3%9Fe.html'], ['/2027/gr%C3%B6%C3%9Fe.html']],
  ['tea/index.md', ['/', '/tea'], ['/tea']],
  ['named.md', ['/named/', '/2027/other/'], ['/2027/other/']],
  ['tea.md', ['/de/guide/tea/', '/guide/tea/', '/'], ['/guide/tea/', '/de/guide/tea/']],
  ['tea.md', ['/tags/tea/', '/blog/tea/'], []],
  ['tea.md', ['/', '/posts/17/'], []],
])('%s, shown on %j, has the pages %j', (name, shownOn, own) => {
  expect(ownPages(join(folder, name), shownOn)).toEqual(own)
})
