import { expect, test } from 'vitest'
import { read, run, site } from '../../support/site.ts'
import { testRecipe } from './recipe.ts'

testRecipe(
  {
    name: 'Rspress',
    page: 'docs/index.mdx',
    command: ['@rspress/core', 'build'],
    out: 'doc_build',
  },
  // This is what "Copy Markdown" fetches.
  (out) => expect(read(out, 'index.md')).toMatch(/A tag .*TAG-1/),
)

test('Rspress: a tag that would spoil "Copy Markdown" fails the build', async () => {
  const folder = site({
    'rspress.config.ts': `import barcodes from 'quietzone/remark'
      export default { llms: true, markdown: { remarkPlugins: [barcodes] } }`,
    'docs/index.mdx': 'A tag <Barcode value="TAG-1" />',
  })
  expect(await run(folder, ['@rspress/core', 'build'])).toMatchObject({
    ok: false,
    log: expect.stringMatching(/index.mdx:1:7: error: .*remarkSplitMdxOptions/),
  })
})
