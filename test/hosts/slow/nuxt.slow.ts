import { join } from 'node:path'
import { expect, test } from 'vitest'
import { build, site } from '../../support/site.ts'
import { scanPage } from '../../support/visit.ts'
import { onPage } from '../checks.ts'
import { testRecipe } from './recipe.ts'

const COMMAND = ['nuxt', 'generate']
const OUT = '.output/public'
const APP = {
  'app/app.vue': `<script setup>
    const { data } = await useAsyncData(() => queryCollection('content').first())
    </script>
    <template><ContentRenderer v-if="data" :value="data" /></template>`,
}

/** Node's own SQLite needs no compiler. */
const change = (code) =>
  code.replace('content: {', "telemetry: false, $& experimental: { sqliteConnector: 'native' },")

testRecipe({
  name: 'Nuxt Content',
  page: 'content/index.md',
  command: COMMAND,
  out: OUT,
  files: APP,
  change,
})

test('Nuxt Content: a page scans with no options', async () => {
  const folder = site({
    ...APP,
    'nuxt.config.ts': change(`export default {
      modules: ['@nuxt/content'],
      content: { build: { markdown: { remarkPlugins: { 'quietzone/remark': {} } } } },
    }`),
    'content/index.md': '~~~barcode\nA1\n~~~\n',
  })
  await build(folder, COMMAND)
  await onPage(join(folder, OUT), '', async (page) => {
    await page.waitForNetworkIdle()
    expect(await scanPage(page)).toEqual(['A1'])
  })
})
