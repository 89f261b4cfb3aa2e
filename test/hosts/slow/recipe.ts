// What is asked of each recipe in docs/processors.md. The tests run the manual's own lines.
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { ROOT, writeFiles, type Files } from '../../support/scratch.ts'
import { build, read, run, site } from '../../support/site.ts'
import { scanPage } from '../../support/visit.ts'
import { onPage } from '../checks.ts'

interface Recipe {
  /** Its heading in the manual. */
  name: string
  /** The path of the document. Its data file lies beside it. */
  page: string
  frontmatter?: string
  command: string[]
  /** The folder that the build makes. */
  out: string
  files?: Files
  /** What the test's machine needs beyond the manual's lines. */
  change?(code: string): string
}

/** It is short enough for one slide. */
const PAGE = `A tag <Barcode value="TAG-1" /> and <Barcode type="qr" value="{{ a }} & b" literal />

<div><Barcode type="ean13" value="4006381333931" /></div>

~~~barcode-catalog src=items.csv value=sku
~~~
`
const BAD = '~~~barcode ean13\n4006381333932\n~~~\n'

export function testRecipe(recipe: Recipe, more?: (out: string) => void) {
  const { name, page, frontmatter = '', command, out, files, change = String } = recipe
  const section = read(ROOT, 'docs/processors.md').split(`\n## ${name}\n`)[1]
  const [, file, code] = /```js\n\/\/ (\S+)\n([^]*?)```/.exec(section)
  const rows = (sku) => ({ [join(page, '../items.csv')]: `sku\n${sku}\n` })
  let folder

  const scansWith = (sku) =>
    onPage(join(folder, out), '', async (tab) => {
      await tab.waitForNetworkIdle()
      await tab.waitForSelector('.qz')
      const values = ['TAG-1', '{{ a }} & b', '4006381333931', sku]
      await expect.poll(() => scanPage(tab), { timeout: 20_000 }).toEqual(values)
    })

  beforeAll(async () => {
    folder = site({ ...files, [file]: change(code), [page]: frontmatter + PAGE, ...rows('ROW-1') })
    await build(folder, command)
  })

  test(`${name}: the built page scans`, async () => {
    await scansWith('ROW-1')
    more?.(join(folder, out))
  })

  test(`${name}: a warm build shows an edited data file`, async () => {
    writeFiles(folder, rows('ROW-2'))
    await build(folder, command)
    await scansWith('ROW-2')
  })

  test(`${name}: a bad barcode fails the build`, async () => {
    writeFiles(folder, { [page]: frontmatter + BAD })
    expect(await run(folder, command)).toMatchObject({
      ok: false,
      log: expect.stringContaining('[invalid-check-digit]'),
    })
  })
}
