// `quietzone html`, after the real Hugo and MkDocs with the manual's recipes, and on pages by hand.
import { execFileSync } from 'node:child_process'
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { scanPage, visit } from '../support/visit.ts'

const MANUAL = readFileSync(join(ROOT, 'docs/generators.md'), 'utf8')
const samples = (language) =>
  [...MANUAL.matchAll(new RegExp(`^(\`{3,4})${language}\n([^]*?)\n\\1$`, 'gm'))].map(
    (found) => `${found[2]}\n`,
  )
const [HUGO_FENCE, MKDOCS_FENCE] = samples('text')

const AWKWARD = `a <b> & "c" {"d":1} é`
const TAGS = `Scan <Barcode value="BIN-042" /> or <Barcode type="qr" value="https://example.com/" />.\n`
const WORDS = '```barcode ean13\n400638133393\n```\n'

const contents = (folder) =>
  Object.fromEntries(
    globSync('**/*.*', { cwd: folder }).map((name) => [
      name,
      readFileSync(join(folder, name), 'latin1'),
    ]),
  )

let browser
beforeAll(async () => void (browser = await launch()))
afterAll(() => browser.close())

async function scanned(folder, path) {
  const server = await serve(folder, { base: '/docs/' })
  const { page, problems } = await visit(browser, server.url + path, { script: false })
  const values = await scanPage(page)
  server.close()
  expect(problems).toEqual([])
  return values
}

function hugo(markdown, { hook = true, flags = [], files = {} } = {}) {
  const cwd = scratch({
    'config.toml':
      'baseURL = "https://example.com/docs/"\n[markup.goldmark.renderer]\nunsafe = true\n',
    'layouts/_default/single.html':
      '<!doctype html><html><head><meta charset="utf-8"><title>T</title></head><body>{{ .Content }}</body></html>',
    ...(hook && { 'layouts/_default/_markup/render-codeblock-barcode.html': samples('html')[0] }),
    'content/guide/a.md': `---\ntitle: A\n---\n\n${markdown}`,
    ...files,
  })
  execFileSync('hugo', ['--quiet', ...flags], { cwd })
  return cwd
}

function mkdocs(markdown) {
  const cwd = scratch({
    'mkdocs.yml': `site_name: T\ntheme: { name: null, custom_dir: theme }\n${samples('yaml')[0]}`,
    'theme/main.html': '<!doctype html><meta charset="utf-8"><title>T</title>{{ page.content }}',
    'docs/guide/a.md': markdown,
    'docs/guide/items.csv': 'sku\nA-1\n',
  })
  execFileSync('mkdocs', ['build', '--quiet'], { cwd })
  return cwd
}

describe('Hugo', () => {
  test.each([[[]], [['--minify']]])('with the hook and %j', async (flags) => {
    const qr = (value) => `\`\`\`barcode {type="qr"}\n${value}\n\`\`\`\n`
    const cwd = hugo([HUGO_FENCE, qr(AWKWARD), qr('{page.url}'), TAGS].join('\n'), { flags })
    expect(await cli(cwd, 'html public --site https://example.com/docs')).toMatchObject({
      status: 0,
    })
    expect(await scanned(join(cwd, 'public'), 'guide/a/')).toEqual([
      '4006381333931',
      AWKWARD,
      'https://example.com/docs/guide/a/',
      'BIN-042',
      'https://example.com/',
    ])
  })

  const LIST = {
    'layouts/_default/list.html': '{{ range .Site.RegularPages }}{{ .Content }}{{ end }}',
  }
  const OWN_ADDRESS = '```barcode {type="qr"}\n{page.url}\n```\n'

  test("in a list of posts and in a feed, {page.url} is the post's address", async () => {
    const literal = '```barcode {type="qr" literal=true}\n{page.url}\n```\n'
    const cwd = hugo(OWN_ADDRESS + literal, { files: LIST })
    expect(await cli(cwd, 'html public')).toMatchObject({ status: 0 })
    const site = contents(join(cwd, 'public'))
    expect(site['index.html'].match(/(?<=QR Code: )[^"]+/g)).toEqual([
      'https://example.com/docs/guide/a/',
      '&#123;page.url&#125;',
    ])
    expect(site['index.xml']).toMatch(/<description>https:\/\/example.com\/docs\/guide\/a\//)
  })

  test.each([
    ['a tag', 'Scan <Barcode type="qr" value="{page.url}" />'],
    ['a hook that leaves it', OWN_ADDRESS],
  ])('with %s, {page.url} in a list of posts is an error', async (_, markdown) => {
    const hook = {
      'layouts/_default/_markup/render-codeblock-barcode.html':
        '<pre><code class="language-barcode" type="qr">{{ .Inner }}</code></pre>',
    }
    const cwd = hugo(markdown, { files: { ...LIST, ...hook } })
    const { status, stderr } = await cli(cwd, 'html public --site https://example.com/docs')
    expect(status).toBe(1)
    expect(stderr.match(/^[^:]+(?=.*\[listed-post\]$)/gm)).toEqual([
      'public/categories/index.html',
      'public/guide/index.html',
      'public/index.html',
      'public/tags/index.html',
    ])
  })

  test.each([true, false])('a type that was dropped is never guessed (hook: %s)', async (hook) => {
    const cwd = hugo(`${WORDS}\n${TAGS}`, { hook })
    const before = contents(join(cwd, 'public'))
    const { status, stderr } = await cli(cwd, 'html public')
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/index\.html:1:\d+: error: .*render hook/),
    ])
    expect(contents(join(cwd, 'public'))).toEqual(before)
  })
})

describe('MkDocs', () => {
  test('with attr_list', async () => {
    const catalog = '```{.barcode-catalog src="docs/guide/items.csv" value="sku"}\n```\n'
    const cwd = mkdocs([MKDOCS_FENCE, TAGS, catalog].join('\n'))
    expect(await cli(cwd, 'html site')).toMatchObject({ status: 0 })
    expect(await scanned(join(cwd, 'site'), 'guide/a/')).toEqual([
      '4006381333931',
      'BIN-042',
      'https://example.com/',
      'A-1',
    ])
  })

  test('a tag in the layout is a code of each page', async () => {
    const cwd = scratch({
      'mkdocs.yml':
        'site_name: T\nsite_url: https://example.com/docs/\ntheme: { name: null, custom_dir: overrides }\n',
      'overrides/base.html':
        '<!doctype html><link rel="canonical" href="{{ page.canonical_url }}">{% block content %}{{ page.content }}{% endblock %}',
      'overrides/main.html': samples('jinja')[0],
      'docs/guide/a.md': '# A\n',
    })
    execFileSync('mkdocs', ['build', '--quiet'], { cwd })
    expect(await cli(cwd, 'html site')).toMatchObject({ status: 0 })
    expect(await scanned(join(cwd, 'site'), 'guide/a/')).toEqual([
      'https://example.com/docs/guide/a/',
    ])
  })

  test.each([WORDS, '```{.barcode type="qr" value="{page.url}"}\n```\n'])(
    '%j becomes inline code, and is refused with the recipe',
    async (fence) => {
      const { status, stderr } = await cli(mkdocs(fence), 'html site')
      expect([status, stderr]).toEqual([1, expect.stringContaining('attr_list')])
    },
  )
})

describe('any page', () => {
  test("other generators' blocks, a canonical address and a page's own base", async () => {
    const cwd = scratch({
      'a/b.html': `<base href="/docs/"><link rel="canonical" href="https://example.com/b"><body>
        <div type="ean8" class="language-barcode highlighter-rouge"><div class="highlight"><pre class="highlight"><code>9638507\n</code></pre></div></div>
        <pre class="barcode" data-type="qr"><code>{page.url}</code></pre>`,
    })
    await cli(cwd, 'html . --site https://example.com/docs/')
    expect(await scanned(cwd, 'a/b.html')).toEqual([
      '96385074',
      'https://example.com/docs/a/b.html',
    ])
    const other = scratch({
      'c.html':
        '<link rel="canonical" href="https://example.com/see"><Barcode type="qr" value="{page.url}" />',
    })
    await cli(other, 'html .')
    expect(await scanned(other, 'c.html')).toEqual(['https://example.com/see'])
  })
})
