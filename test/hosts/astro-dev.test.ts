import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { writeFiles } from '../support/scratch.ts'
import { devServer, site } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import {
  comesToFail,
  comesToShow,
  eventually,
  followsFolder,
  onUrl,
  scanDownload,
} from './checks.ts'
import { COLLECTION, configuration } from './fixtures/astro.ts'
import { folderPage, ownPage, ownValues } from './fixtures/page.ts'

describe('the Astro dev server', () => {
  const page = (value) =>
    `---\ntitle: A\n---\n\n<Barcode type="code39" value="${value}" />\n\n` +
    '```barcode-catalog src=items.csv value=sku\n```\n'
  let folder, server

  beforeAll(async () => {
    folder = site({
      ...configuration({ more: "devToolbar: { enabled: false }, site: 'https://example.com'" }),
      ...ownPage('src/notes/own.md'),
      ...COLLECTION,
      'src/pages/live.md': page('FIRST'),
      'src/pages/items.csv': 'sku\nROW-1\n',
      'src/notes/live.md': page('FIRST'),
      ...folderPage('src/notes/folder.md'),
      'src/notes/items.csv': 'sku\nROW-1\n',
    })
    server = await devServer(folder, 'astro')
    return server.close
  })

  test("draws an entry's address, and serves its PDF", () =>
    onUrl(`${server.url}notes/own/`, async (tab) => {
      await eventually(() => scanPage(tab)).toEqual(ownValues('https://example.com/notes/own/'))
      expect(await scanDownload(tab)).toEqual(['000123-ROW-1'])
    }))

  test.each([
    ['a page', 'src/pages', 'live'],
    ['a collection entry', 'src/notes', 'notes/live'],
  ])('follows edits to %s and its data, and recovers from errors', (_, source, path) =>
    onUrl(server.url + path, async (tab) => {
      const save = (name, text) => writeFiles(join(folder, source), { [name]: text })
      await comesToShow(tab, ['FIRST', 'ROW-1'])
      save('live.md', page('bad'))
      await comesToFail(tab, /live\.md:5:1: error: Code 39/)
      save('live.md', page('FIXED'))
      await comesToShow(tab, ['FIXED', 'ROW-1'])
      save('items.csv', 'sku\nСклад\n')
      await comesToFail(tab, /items\.csv, row 2/)
      save('items.csv', 'sku\nROW-2\n')
      await comesToShow(tab, ['FIXED', 'ROW-2'])
    }),
  )

  // It is last, since its reloads go on after it, and Astro 5 can miss an edit during a reload.
  test('follows a folder of rows', () =>
    onUrl(`${server.url}notes/folder/`, (tab) => followsFolder(tab, join(folder, 'src/notes'))))
})
