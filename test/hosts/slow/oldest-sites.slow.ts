// One page in the oldest version of each site builder that the peer ranges allow.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { noisyPhoto } from '../../support/photo.ts'
import { build, manualSetUp, site } from '../../support/site.ts'
import { scanPage } from '../../support/visit.ts'
import { onPage, showsPictures } from '../checks.ts'

const PAGE = `A <Barcode value="TAG-1" /> <Barcode type="micropdf417" value="RARE" />

~~~barcode-catalog src=items.csv value=sku image=photo
~~~
`
const DOCUSAURUS_SITE = `title: 'Shop', url: 'https://example.com', baseUrl: '/',
  presets: [['classic', { docs: false, blog: false }]],`

const SITES = {
  Astro: { page: 'src/pages/index.md', command: ['astro', 'build'], out: 'dist' },
  VitePress: { page: 'index.md', command: ['vitepress', 'build'], out: '.vitepress/dist' },
  Eleventy: { page: 'index.md', command: ['@11ty/eleventy'], out: '_site' },
  Docusaurus: {
    page: 'src/pages/index.md',
    command: ['@docusaurus/core', 'build'],
    out: 'build',
    change: (code) => code.replace('plugins:', `${DOCUSAURUS_SITE} plugins:`),
    files: { 'package.json': '{}' },
  },
  'Next.js': {
    page: 'app/page.mdx',
    command: ['next', 'build'],
    out: 'out',
    change: (code) => code.replace('{ pageExtensions', "{ output: 'export', pageExtensions"),
    files: {
      'mdx-components.jsx': 'export const useMDXComponents = () => ({})',
      'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
    },
  },
}

test.each(Object.entries(SITES))('%s', async (name, { page, command, out, change, files }) => {
  const folder = site({
    ...manualSetUp(name, change),
    ...files,
    [page]: PAGE,
    [join(page, '../items.csv')]: 'sku,photo\nROW-1,large.png\n',
    [join(page, '../large.png')]: noisyPhoto(),
  })
  await build(folder, command)
  await onPage(join(folder, out), '', async (tab) => {
    await expect.poll(() => scanPage(tab), { timeout: 20_000 }).toEqual(['TAG-1', 'RARE', 'ROW-1'])
    await showsPictures(tab, ['scaled'])
  })
})
