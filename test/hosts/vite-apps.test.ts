// <Barcode> in the components of React, Vue and Svelte apps.
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../support/scratch.ts'
import { build, devServer, faultsIn, listFiles, majorOf, read, run, site } from '../support/site.ts'
import { comesToFail, comesToShow, onPage, onUrl } from './checks.ts'

/** Vite 8 needs no React in scope for JSX. */
const JSX = majorOf('vite') < 8 ? "esbuild: { jsx: 'automatic' }," : ''
const AWKWARD = `a  {{b}} <\\/script> 'c' &amp; $&`
const DECODED = `a  {{b}} </script> 'c' &amp; $&`

/** Each has a written tag in its third line, and one more `tag`. */
const APPS = {
  react: {
    plugin: ['', ''],
    file: 'App.jsx',
    main: "import { createRoot } from 'react-dom/client'; createRoot(app).render(<App />)",
    computed: '<Barcode value={sku} />',
    app: (value, tag = '') => `const sku = 'LATE'
      export default () => <p>
      <Barcode type="code39" value="${value}" data-sku={sku} onClick={() => (document.title = sku)} />
      <Barcode literal value={"${AWKWARD}"} /> ${tag}</p>`,
  },
  vue: {
    plugin: ["import vue from '@vitejs/plugin-vue'", 'vue()'],
    file: 'App.vue',
    main: "import { createApp } from 'vue'; createApp(App).mount(app)",
    computed: '<Barcode :value="sku" />',
    app: (
      value,
      tag = '',
    ) => `<script>export default { setup: () => ({ sku: 'LATE', document }) }</script>
      <template><p>
      <Barcode type="code39" value="${value}" :data-sku="sku" @click="document.title = sku" />
      <Barcode literal value="${DECODED.replace('&', '&amp;')}" /> ${tag}</p></template>`,
  },
  svelte: {
    plugin: ["import { svelte } from '@sveltejs/vite-plugin-svelte'", 'svelte()'],
    file: 'App.svelte',
    main: "import { mount } from 'svelte'; mount(App, { target: app })",
    computed: '<Barcode value={sku} />',
    app: (
      value,
      tag = '',
    ) => `<script>import { Barcode } from 'quietzone/svelte'; const sku = 'LATE'</script>
      <p>
      <Barcode type="code39" value="${value}" data-sku={sku} on:click={() => (document.title = sku)} />
      <Barcode literal value={"${AWKWARD}"} /> ${tag}</p>`,
  },
}

function scriptsOf(dist) {
  const scripts = listFiles(dist).filter((file) => file.endsWith('.js'))
  return scripts.map((file) => read(dist, file)).join('')
}

describe.each(Object.entries(APPS))('an app in %s', (_, { plugin, file, main, app, computed }) => {
  const project = (text) =>
    site({
      'vite.config.js': `import barcode from 'quietzone/vite'
        ${plugin[0]}
        export default { ${JSX} plugins: [[${plugin[1]}], barcode({ type: 'qr' })] }`,
      'index.html':
        '<!doctype html><div id="app"></div><script type="module" src="/main.jsx"></script>',
      'main.jsx': `import App from './${file}'; ${main}`,
      [file]: text,
    })

  test('draws written tags with no encoder, and passes on what is for the element', async () => {
    const folder = project(app('FIRST'))
    expect(await build(folder, ['vite', 'build'])).not.toContain('[quietzone]')
    expect(scriptsOf(join(folder, 'dist'))).not.toContain('WebAssembly')
    await onPage(join(folder, 'dist'), '', async (tab) => {
      await comesToShow(tab, ['FIRST', DECODED])
      await tab.click('p > .qz[data-sku=LATE]')
      expect(await tab.title()).toBe('LATE')
    })
  })

  test('draws a computed value with the defaults, and says what it costs', async () => {
    const folder = project(app('FIRST', computed))
    const log = await build(folder, ['vite', 'build'])
    expect(log.match(/App\.\w+:\d+(?=.*\[encoder-in-bundle\])/g)).toEqual([`${file}:4`])
    await onPage(join(folder, 'dist'), '', async (tab) => {
      await comesToShow(tab, ['FIRST', DECODED, 'LATE'])
      expect(await tab.$('[aria-label="QR Code: LATE"]')).not.toBeNull()
    })
  })

  test('fails the build and a check at a bad value', async () => {
    const folder = project(app('Склад'))
    for (const command of [
      ['vite', 'build'],
      ['quietzone', 'check', '.'],
    ]) {
      const { ok, log } = await run(folder, command)
      expect([ok, faultsIn(log, file)]).toEqual([false, ['3:7 invalid-character']])
    }
  })

  test('follows edits in the dev server', async () => {
    const folder = project(app('FIRST'))
    const server = await devServer(folder, 'vite')
    onTestFinished(server.close)
    await onUrl(server.url, async (tab) => {
      await comesToShow(tab, ['FIRST', DECODED])
      writeFiles(folder, { [file]: app('Склад') })
      await comesToFail(tab, /App\.\w+:3:7: error/)
      writeFiles(folder, { [file]: app('FIXED', computed) })
      await comesToShow(tab, ['FIXED', DECODED, 'LATE'])
    })
  })
})

test('Markdown fails aloud in a Vite that has no define plugin', async () => {
  const folder = site({
    'vite.config.js': `import barcode from 'quietzone/vite'
      const rename = ({ plugins }) => void (plugins.find(({ name }) => name === 'vite:define').name = 'other')
      export default { plugins: [{ name: 'newer', enforce: 'pre', configResolved: rename }, barcode()] }`,
    'index.html': '<script type="module">import html from "./a.md"; document.write(html)</script>',
    'a.md': '# A',
  })
  const log = expect.stringContaining('has no plugin vite:define')
  expect(await run(folder, ['vite', 'build'])).toMatchObject({ ok: false, log })
})
