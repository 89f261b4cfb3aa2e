// Apps in React, Vue and Svelte: imported rows, hydration, and values that only the browser knows.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ROOT, writeFiles } from '../support/scratch.ts'
import { build, devServer, faultsIn, run, site } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { expectNoWasm, onPage, onUrl } from './checks.ts'

const GTIN = '4006381333931'
const HOSTILE = '<b>&amp;"{{1}}'
const IMPORTS = `import rows from './rows.csv?barcode&value=sku&sort=sku&height=12mm'
  import squares from './rows.csv?barcode&value=sku&where=sku=B-2&type=qr&output=svg'`
const VALUES = [HOSTILE, 'B-2', 'B-2', 'BIN-042', GTIN]

/** Each has the rows, a written tag, and a field that feeds two tags, of which one has a fallback. */
const APPS = {
  react: {
    plugin: 'const framework = () => []',
    'App.jsx': `import { Barcode } from 'quietzone/react'
      import { useState } from 'react'
      ${IMPORTS}
      export default function App() {
        const [gtin, setGtin] = useState('${GTIN}')
        const [heard, setHeard] = useState([])
        const hear = (what) => setHeard((all) => [...all, what])
        return <main>
          {[...rows, ...squares].map((row, key) => <Barcode key={key} encoded={row.barcode} />)}
          <Barcode value="BIN-042" className="own" style={{ opacity: 0.99 }} data-testid="bin"
            aria-label="Bin" onClick={() => hear('click')} ref={(span) => void span?.setAttribute('data-ref', '')} />
          <input value={gtin} onChange={(event) => setGtin(event.target.value)} />
          <Barcode type="ean13" value={gtin} id="computed" onError={(error) => hear(error.code)} />
          <p>{gtin !== '${GTIN}' && <Barcode type="ean13" value={gtin} fallback={<i>Go on</i>} />}</p>
          <output>{heard.join()}</output>
        </main>
      }`,
    'main.js': `import { createElement } from 'react'
      import { hydrateRoot } from 'react-dom/client'
      import App from './App.jsx'
      hydrateRoot(document.getElementById('app'), createElement(App))`,
    'server.js': `import { createElement } from 'react'
      import { renderToString } from 'react-dom/server'
      import App from './App.jsx'
      console.log(renderToString(createElement(App)))`,
  },
  vue: {
    plugin: "import framework from '@vitejs/plugin-vue'",
    'App.vue': `<script setup>
      import { Barcode } from 'quietzone/vue'
      import { ref } from 'vue'
      ${IMPORTS}
      const gtin = ref('${GTIN}')
      const heard = ref([])
      </script>
      <template><main>
        <Barcode v-for="row in [...rows, ...squares]" :encoded="row.barcode" />
        <Barcode value="BIN-042" class="own" :style="{ opacity: 0.99 }" data-testid="bin"
          aria-label="Bin" @click="heard.push('click')" :ref="(span) => span?.setAttribute('data-ref', '')" />
        <input v-model="gtin" />
        <Barcode type="ean13" :value="gtin" id="computed" @error="heard.push($event.code)" />
        <p><Barcode v-if="gtin !== '${GTIN}'" type="ean13" :value="gtin"><template #fallback><i>Go on</i></template></Barcode></p>
        <output>{{ heard.join() }}</output>
      </main></template>`,
    'main.js': `import { createSSRApp } from 'vue'
      import App from './App.vue'
      createSSRApp(App).mount('#app')`,
    'server.js': `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import App from './App.vue'
      console.log(await renderToString(createSSRApp(App)))`,
  },
  svelte: {
    plugin: "import { svelte as framework } from '@sveltejs/vite-plugin-svelte'",
    // With hot updates, the client would expect other comments than a built server writes.
    'svelte.config.js': 'export default { compilerOptions: { hmr: false } }',
    'App.svelte': `<script>
      import { Barcode } from 'quietzone/svelte'
      ${IMPORTS}
      let gtin = $state('${GTIN}')
      const heard = $state([])
      </script>
      <main>
        {#each [...rows, ...squares] as row}<Barcode encoded={row.barcode} />{/each}
        <Barcode value="BIN-042" class="own" style="opacity:0.99" data-testid="bin"
          aria-label="Bin" onclick={() => heard.push('click')} {@attach (span) => span.setAttribute('data-ref', '')} />
        <input bind:value={gtin} />
        <Barcode type="ean13" value={gtin} id="computed" onError={(error) => heard.push(error.code)} />
        <p>{#if gtin !== '${GTIN}'}<Barcode type="ean13" value={gtin}>{#snippet fallback()}<i>Go on</i>{/snippet}</Barcode>{/if}</p>
        <output>{heard.join()}</output>
      </main>`,
    'main.js': `import { hydrate } from 'svelte'
      import App from './App.svelte'
      hydrate(App, { target: document.getElementById('app') })`,
    'server.js': `import { render } from 'svelte/server'
      import App from './App.svelte'
      console.log(render(App).body)`,
  },
}

const pageWith = (html: string) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app">${html}</div>
  <script type="module" src="/main.js"></script>`

function app({ plugin, ...files }) {
  return site({
    'vite.config.js': `${plugin}
      import barcode from 'quietzone/vite'
      export default { plugins: [framework(), barcode({ color: 'navy' })] }`,
    'index.html': pageWith(''),
    'rows.csv': `sku\nB-2\n"${HOSTILE.replace('"', '""')}"\n`,
    ...files,
  })
}

const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent)

describe.each(Object.entries(APPS))('%s', (_, files) => {
  test('hydrates with no warning, scans, passes props on, and outlives a refusal', async () => {
    const folder = app(files)
    await build(folder, ['vite', 'build', '--ssr', 'server.js'])
    const html = String(execFileSync(process.execPath, ['dist/server.js'], { cwd: folder }))
    writeFiles(folder, { 'index.html': pageWith(html.trim()) })
    const server = await devServer(folder, 'vite')
    onTestFinished(async () => void (await server.close()))
    await onUrl('about:blank', async (page, problems) => {
      page.on('console', (message) => message.type() === 'warn' && problems.push(message.text()))
      await page.goto(server.url)
      await page.waitForSelector('span.qz.own[data-testid=bin][aria-label=Bin][data-ref]')
      expect(await scanPage(page)).toEqual(VALUES)
      expect(await textOf(page, '.qz')).toBe(HOSTILE)
      const styles = await page.$$eval('.own, #computed', (all) =>
        all.map(({ style }) => [style.opacity, style.getPropertyValue('--qz-color').trim()]),
      )
      expect(styles).toEqual([
        ['0.99', '#000080'],
        ['', '#000080'],
      ])

      await page.click('.own')
      await page.focus('input')
      for (const key of ['End', 'Backspace']) await page.keyboard.press(key)
      await page.keyboard.type('2')
      await page.waitForFunction(() =>
        document.querySelector('output').textContent.endsWith('digit'),
      )
      expect(await textOf(page, '#computed.qz-error')).toContain('should be 1')
      expect(await textOf(page, 'p')).toBe('Go on')
      expect(await textOf(page, 'output')).toMatch(/^click,([\w-]+,)?invalid-check-digit$/)
      await page.keyboard.press('Backspace')
      await page.keyboard.type('1')
      expect(await scanPage(page)).toEqual(VALUES)
      expect(problems).toEqual([])
    })
  })
})

describe('imported rows', () => {
  const listing = (specifier: string, files) =>
    app({
      plugin: APPS.react.plugin,
      'main.js': `import rows from '${specifier}'\ndocument.title = rows.map((row) => row.sku).join()`,
      ...files,
    })

  test('follow a folder in the dev server, through an error', async () => {
    const folder = listing('./items?barcode&value=sku', { 'items/a.yaml': 'sku: A-1\n' })
    const server = await devServer(folder, 'vite')
    onTestFinished(async () => void (await server.close()))
    await onUrl(server.url, async (page) => {
      const shows = (title) => page.waitForFunction((text) => document.title === text, {}, title)
      await shows('A-1')
      writeFiles(folder, { 'items/b.yaml': 'sku: B-2\n' })
      await shows('A-1,B-2')
      writeFiles(folder, { 'items/a.yaml': 'sku: 茶\n' })
      await page.waitForSelector('vite-error-overlay')
      writeFiles(folder, { 'items/a.yaml': 'sku: A-3\n' })
      await shows('A-3,B-2')
      rmSync(join(folder, 'items/a.yaml'))
      await shows('B-2')
    })
  })

  test("stop the build at a bad row, with the import's line", async () => {
    const folder = listing('./a.csv?barcode&value=sku&type=ean13', {
      'a.csv': 'sku\n4006381333932\n',
    })
    const { ok, log } = await run(folder, ['vite', 'build'])
    expect([ok, faultsIn(log, 'main.js')], log).toEqual([false, ['1:26 invalid-check-digit']])
    expect(log).not.toContain('Compilation.finish')
  })
})

test('examples/react scans, with no encoder in its bundle', async () => {
  const folder = join(ROOT, 'examples/react')
  const dist = join(folder, 'dist')
  expect(await build(folder, ['vite', 'build'], folder)).not.toContain('warning')
  expectNoWasm(dist)
  await onPage(dist, '', async (page) => {
    await page.type('input', 'as')
    expect(await scanPage(page)).toEqual([
      'SHELF-A1',
      ...['50', '12', '67'].map((end) => `20010000000${end}`),
    ])
  })
})
