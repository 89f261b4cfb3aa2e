// `output=png`, and the manual's feeds as a reader shows them.
import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { decodeXML } from 'entities'
import sanitizeHtml from 'sanitize-html'
import { expect, test } from 'vitest'
import { cli } from '../support/cli.ts'
import { fence } from '../support/markdown.ts'
import { writeFiles } from '../support/scratch.ts'
import { build, manualSample, read, run, site } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { scan } from '../support/zxing.ts'
import { onPage } from './checks.ts'

const ELEVENTY = '@11ty/eleventy'
const WIFI = fence('barcode wifi', 'ssid: Shop\npassword: open-sesame')
const LOGIN = expect.stringContaining('P:open-sesame;')
const OWN = '<Barcode type="qr" value="{page.url}" />\n\n'
const CATALOG = fence('barcode-catalog range=A1..A2')

/** What the pictures of a feed's items scan as, once a reader has sanitised them. */
async function scanFeed(output: string, name: string) {
  const feed = read(output, name)
  expect(feed).not.toMatch(/sesame|stylesheet|qz\w+wait/)
  const items = [...feed.matchAll(/<content[^>]*>([^]*?)<\/content/g)].map(([, xml]) =>
    decodeXML(xml),
  )
  const allowedTags = [...sanitizeHtml.defaults.allowedTags, 'img']
  // Only a whole address leads to the picture.
  const shown = sanitizeHtml(items.join(''), { allowedTags }).replaceAll(
    '<img src="https://example.com/',
    '<img class="qz-png" src="/',
  )
  writeFiles(output, { 'reader.html': `<body style="background:#111">${shown}` })
  let values
  await onPage(output, 'reader.html', async (page) => (values = await scanPage(page)))
  return values
}

const BLOG = {
  'src/content.config.js': `import { glob } from 'astro/loaders'
    import { defineCollection } from 'astro:content'
    export const collections = { blog: defineCollection({ loader: glob({ pattern: '*.md', base: 'src/blog' }) }) }`,
  'src/blog/one.md': `---\ntitle: One\n---\n${WIFI}${OWN}${CATALOG}`,
  'src/pages/blog/[id].astro': `---
import { getCollection, render } from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('blog')).map((post) => ({ params: { id: post.id }, props: { post } }))
const { Content } = await render(Astro.props.post)
---
<Content />`,
}

const astroConfig = (more = '') => `import barcode from 'quietzone/astro'
  export default { site: 'https://example.com', integrations: [barcode({ output: 'png' })], ${more} }`

test("Astro's feed and components have pictures that scan, built from another folder", async () => {
  const folder = site({
    ...BLOG,
    'astro.config.mjs': astroConfig(),
    'src/pages/rss.xml.js': manualSample('A feed in Astro'),
    'src/pages/index.astro': `---\nimport { Barcode, Catalog } from 'quietzone/astro/components'\n---
      <Barcode value="ONE" /><Catalog rows={[{ sku: 'ROW' }]} value="sku" />`,
  })
  await build(site({}), ['astro', 'build', '--root', folder])
  const output = join(folder, 'dist')
  const own = 'https://example.com/blog/one/'
  expect(await scanFeed(output, 'rss.xml')).toEqual([LOGIN, own, 'A1', 'A2'])
  writeFiles(output, {
    'local.html': read(output, 'index.html').replaceAll('https://example.com', ''),
  })
  await onPage(output, 'local.html', async (page) =>
    expect(await scanPage(page)).toEqual(['ONE', 'ROW']),
  )
})

test('an on-demand feed that renders entries through a helper fails the build', async () => {
  const adapter = `{ name: 'server', hooks: { 'astro:config:done': ({ setAdapter }) => setAdapter({
    name: 'server', entrypointResolution: 'auto', serverEntrypoint: new URL('server.js', import.meta.url),
    supportedAstroFeatures: { serverOutput: 'stable', hybridOutput: 'stable', sharpImageService: 'stable' } }) } }`
  const alias = `{ '@lib': new URL('src/lib', import.meta.url).pathname }`
  const folder = site({
    ...BLOG,
    'astro.config.mjs': astroConfig(`adapter: ${adapter}, vite: { resolve: { alias: ${alias} } }`),
    'server.js': "import { createApp } from 'astro/app/entrypoint'\nexport default createApp()",
    'src/lib/posts.js': `import { getCollection } from 'astro:content'
      export const posts = async () => (await getCollection('blog')).map((post) => post.rendered.html)`,
    'src/pages/feed.js': `import { posts } from '@lib/posts.js'
      export const prerender = false
      export const GET = async () => Response.json(await posts())`,
  })
  const { ok, log } = await run(folder, ['astro', 'build'])
  expect(log).toMatch(/\/feed is rendered on demand.*\[on-demand-page\]/)
  expect(ok).toBe(false)
})

test('an Astro that leaves Markdown out of its cache key fails the build', () => {
  const cwd = site({
    ...BLOG,
    'astro.config.mjs': astroConfig(),
    'changed.mjs': `import { registerHooks } from 'node:module'
      registerHooks({ load(url, context, next) {
        const loaded = next(url, context)
        if (!url.endsWith('/content/content-layer.js')) return loaded
        return { ...loaded, source: String(loaded.source).replace('...hashableConfig', 'markdown: _md, $&') }
      } })
      await (await import('astro')).build({})`,
  })
  const env = { ASTRO_TELEMETRY_DISABLED: '1' }
  const { status, stderr } = spawnSync(process.execPath, ['changed.mjs'], {
    cwd,
    env,
    encoding: 'utf8',
  })
  expect(stderr).toMatch(/Astro does not read Quietzone's cache key.*\[stale-cache\]/)
  expect(status).toBe(1)
})

const POSTS = {
  'one.md': `---\ntags: post\ndate: 2026-01-02\n---\n${WIFI}${OWN}${fence('barcode', 'A\nB')}`,
  'two.njk': `---\ntags: post\ndate: 2026-01-01\n---\n<Barcode type="wifi" ssid="Shop" password="open-sesame" />`,
  'eleventy.config.js': manualSample('A feed in Eleventy'),
}

test("Eleventy's feed has pictures that scan", async () => {
  const folder = site(POSTS)
  await build(folder, [ELEVENTY])
  const own = 'https://example.com/one/'
  expect(await scanFeed(join(folder, '_site'), 'feed.xml')).toEqual([LOGIN, own, 'A', 'B', LOGIN])
})

test("a feed of Eleventy's that would show a tag's password fails the build", async () => {
  const feed =
    '---\npermalink: own.xml\n---\n{% for post in collections.post %}{{ post.content }}{% endfor %}'
  const { ok, log } = await run(site({ ...POSTS, 'own.njk': feed }), [ELEVENTY])
  expect(log).toMatch(/own.njk:\d+:1: error: .*renderTransforms.*\[not-drawn\]/)
  expect(ok).toBe(false)
})

const PAGE = `<Barcode value="ONE" />\n\n${CATALOG}`

test.each([
  ['build', { 'a/b.md': PAGE }, ['build . --output png'], 'site', 'a/b.html'],
  [
    'html',
    { 'site/a/b.html': '<Barcode value="ONE" output="png" />' },
    ['html site'],
    'site',
    'a/b.html',
  ],
  [
    'VitePress',
    {
      'index.md': PAGE,
      '.vitepress/config.js': `import { withBarcodes } from 'quietzone/vitepress'
        export default withBarcodes({ base: '/shop/' }, { output: 'png' })`,
    },
    ['vitepress', 'build'],
    '.vitepress/dist',
    '',
  ],
  [
    'Vite',
    {
      'index.html': '<Barcode value="ONE" />',
      'vite.config.js': `import barcode from 'quietzone/vite'
        export default { base: '/shop/', plugins: [barcode({ output: 'png' })] }`,
    },
    ['vite', 'build'],
    'dist',
    '',
  ],
])('%s emits the pictures as files', async (_, files, command, output, path) => {
  const folder = site(files)
  if (command.length > 1) await build(folder, command)
  else expect(await cli(folder, command[0])).toMatchObject({ status: 0 })
  const check = async (page) => {
    expect(await page.content()).not.toContain('data:image/png')
    const hasCatalog = Object.values(files).includes(PAGE)
    expect(await scanPage(page)).toEqual(hasCatalog ? ['ONE', 'A1', 'A2'] : ['ONE'])
  }
  await onPage(join(folder, output), path, check, '/shop/')
})

test('without a site, the picture is in its address', async () => {
  const cwd = site({
    'script.js': `import MarkdownIt from 'markdown-it'
      import { toHtml } from 'quietzone'
      import barcodes from 'quietzone/markdown-it'
      try { toHtml('A', { output: 'png' }) } catch (error) { console.log(error.message) }
      await import('quietzone/print')
      console.log(toHtml('A', { output: 'png' }))
      console.log(new MarkdownIt().use(barcodes).render(${JSON.stringify(fence('barcode qr output=png', 'B'))}))`,
  })
  const printed = execFileSync(process.execPath, ['script.js'], { cwd, encoding: 'utf8' })
  expect(printed).toContain("import 'quietzone/print'")
  const pictures = Array.from(printed.matchAll(/src="data:image\/png;base64,([^"]+)"/g))
  const found = await Promise.all(pictures.map(([, data]) => scan(Buffer.from(data, 'base64'))))
  expect(found.flat().map(({ text }) => text)).toEqual(['A', 'B'])
})
