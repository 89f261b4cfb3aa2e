// What a computed value adds to an app's script, and that the encoder which it brings is enough.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { build, listFiles, site } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { onPage } from './checks.ts'

const GTIN = '4006381333931'
const MOST_BYTES = 25_000

/** Each shows a field, and the tags that it is given. Their `{value}` is the field's text. */
const APPS = {
  react: (tags) => ({
    plugin: 'const framework = () => []',
    'main.js': `import { createElement } from 'react'
      import { createRoot } from 'react-dom/client'
      import App from './App.jsx'
      createRoot(document.getElementById('app')).render(createElement(App))`,
    'App.jsx': `import { Barcode } from 'quietzone/react'
      import { useState } from 'react'
      export default function App() {
        const [value, setValue] = useState('${GTIN}')
        return <main><input value={value} onChange={(event) => setValue(event.target.value)} />${tags}</main>
      }`,
  }),
  vue: (tags) => ({
    plugin: "import framework from '@vitejs/plugin-vue'",
    'main.js': `import { createApp } from 'vue'
      import App from './App.vue'
      createApp(App).mount('#app')`,
    'App.vue': `<script setup>
      import { ref } from 'vue'
      const value = ref('${GTIN}')
      </script>
      <template><main><input v-model="value" />${tags.replace(/(\w+)=\{(.*?)\}/g, ':$1="$2"')}</main></template>`,
  }),
  svelte: (tags) => ({
    plugin: "import { svelte as framework } from '@sveltejs/vite-plugin-svelte'",
    'main.js': `import { mount } from 'svelte'
      import App from './App.svelte'
      mount(App, { target: document.getElementById('app') })`,
    'App.svelte': `<script>let value = $state('${GTIN}')</script>
      <main><input bind:value />${tags}</main>`,
  }),
}

async function built(framework: string, tags: string) {
  const { plugin, ...files } = APPS[framework](tags)
  const folder = site({
    'vite.config.js': `${plugin}
      import barcode from 'quietzone/vite'
      export default { plugins: [framework(), barcode()] }`,
    'index.html': `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>
      <script type="module" src="/main.js"></script>`,
    ...files,
  })
  await build(folder, ['vite', 'build'])
  const dist = join(folder, 'dist')
  const script = Buffer.concat(
    listFiles(dist)
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(dist, file))),
  )
  return {
    dist,
    bytes: gzipSync(script).length,
    modules: String(script).split('AGFzbQ').length - 1,
  }
}

test('a computed Code 128, EAN-13 or QR Code adds at most 25 KB to a React app', async () => {
  const without = await built('react', '')
  for (const type of ['', 'type="ean13"', 'type="qr" color="navy"']) {
    const { bytes } = await built('react', `<Barcode ${type} value={value} />`)
    expect.soft(bytes - without.bytes, type).toBeLessThanOrEqual(MOST_BYTES)
  }
})

test.each(Object.keys(APPS))('in %s, types share what they can, scan and refuse', async (name) => {
  const { dist, modules } = await built(
    name,
    `<p><Barcode type="Code128C" value={'0' + value} /></p>
    <p><Barcode type="ean13" value={value} /></p>
    <p><Barcode type="isbn" value={value && '9780306406157'} height={value.length + 'mm'} /></p>
    <p><Barcode type="qr" value={value} output="svg" /></p>
    <p><Barcode type="wifi" ssid={value} password="open sesame" /></p>`,
  )
  expect(modules).toBe(3)
  await onPage(dist, '', async (page) => {
    await page.waitForSelector('.qz')
    const wifi = `WIFI:T:WPA;S:${GTIN};P:open sesame;;`
    expect(await scanPage(page)).toEqual([`0${GTIN}`, GTIN, '9780306406157', GTIN, wifi])
    await page.focus('input')
    await page.keyboard.press('End')
    await page.keyboard.type('7')
    const refusals = await page.$$eval('.qz-error', (all) => all.map((one) => one.textContent))
    expect(refusals).toEqual([
      expect.stringContaining('code set C holds pairs of digits'),
      expect.stringContaining('it needs 13 digits'),
    ])
  })
})

test('a computed type brings every encoder', async () => {
  const { dist } = await built('react', `<Barcode type={value && 'aztec'} value={value} />`)
  await onPage(dist, '', async (page) => {
    await page.waitForSelector('.qz')
    expect(await scanPage(page)).toEqual([GTIN])
  })
})
