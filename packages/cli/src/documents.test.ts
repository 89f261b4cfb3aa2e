import { join, normalize } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fence } from '../../../test/support/markdown.ts'
import { runCli } from '../../../test/support/run-cli.ts'
import { scratch, snapshot, writeFiles } from '../../../test/support/scratch.ts'

test('--styles inline needs no other file, and flags are defaults for every barcode', async () => {
  const folder = scratch({ 'a.md': fence('barcode', 'AB') })
  await runCli(folder, 'build a.md --styles inline --type code39')
  const files = snapshot(join(folder, 'site'))
  expect(Object.keys(files)).toEqual(['a.html'])
  expect(files['a.html']).toContain('data:font/woff2')
  expect(files['a.html']).toContain('Code 39: AB')
})

describe('bad input', () => {
  const BAD = {
    'docs/a.md': `---\ntitle: A\n---\n\n${fence('barcode ean13', '4006381333932\n4006381333931\n12')}`,
    'docs/b.md': 'Text <Barcode type="code39" value="bin" />',
  }
  const PLACES = ['docs/a.md:6:1', 'docs/a.md:8:1', 'docs/b.md:1:6'].map(normalize)
  const places = (stderr: string) => stderr.match(/^\S+(?=: error)/gm)

  test('is all reported with its place, and leaves earlier output as it was', async () => {
    const folder = scratch({ 'docs/a.md': '# A', 'docs/c.md': '# Old' })
    await runCli(folder, 'build docs')
    writeFiles(folder, { ...BAD, 'docs/c.md': '# New' })
    const before = snapshot(folder)
    for (const call of ['build docs', 'check docs']) {
      const { status, stderr } = await runCli(folder, call)
      expect(status).toBe(1)
      expect(places(stderr)).toEqual(PLACES)
    }
    expect(snapshot(folder)).toEqual(before)
  })

  test('shows in the page with --on-error warn', async () => {
    const folder = scratch(BAD)
    const { status, stderr } = await runCli(folder, 'build docs --on-error warn')
    expect(status).toBe(0)
    expect(places(stderr)).toEqual(PLACES)
    expect(snapshot(join(folder, 'site'))['b.html']).toContain('class="qz-error"')
  })
})

test.each(['check a.md', 'build a.md', 'build a.md --out a.pdf', 'html .'])(
  '%s fails on a warning only with --strict, unless it is accepted',
  async (call) => {
    const tag = '<Barcode value="A" color="red" />'
    const files = { 'a.md': tag, 'a.html': tag }
    const folder = scratch(files)
    const stderr = expect.stringMatching(/warning: .*\[poor-contrast\]/)
    expect(await runCli(folder, `${call} --strict`)).toMatchObject({ status: 1, stderr })
    expect(snapshot(folder)).toEqual(files)
    expect(await runCli(scratch(files), call)).toMatchObject({ status: 0, stderr })
    const accepting = `${call} --strict --accept poor-contrast --accept placeholder`
    expect(await runCli(folder, accepting)).toMatchObject({ status: 0 })
  },
)

test.each(['site', 'a.pdf'])('one build of %s reports a barcode and a picture', async (out) => {
  const files = { 'a.md': `![](lost.png)\n\n${fence('barcode qr', '{sku}')}` }
  const folder = scratch(files)
  const { status, stderr } = await runCli(folder, `build a.md --out ${out}`)
  expect(status).toBe(1)
  expect(stderr).toContain('add --accept missing-picture. [missing-picture]')
  expect(stderr).toContain('add accept=placeholder or --accept placeholder. [placeholder]')
  expect(snapshot(folder)).toEqual(files)
  const accepting = `build a.md --out ${out} --accept missing-picture,placeholder`
  expect(await runCli(folder, accepting)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Wrote/),
  })
})

test.each(['check a.md', 'build a.md', 'build a.md --out a.pdf'])(
  '%s --on-error skip leaves out a bad row',
  async (call) => {
    const folder = scratch({
      'a.md': fence('barcode-catalog src=a.csv value=gtin type=ean13', ''),
      'a.csv': 'gtin\n4006381333931\n4006381333932',
    })
    expect((await runCli(folder, call)).status).toBe(1)
    const { status, stderr } = await runCli(folder, `${call} --on-error skip`)
    expect([status, stderr]).toEqual([0, expect.stringContaining('row 3')])
  },
)

test.each(['cover=lost.png', 'bleed=3mm'])(
  '%s on a document for Chrome is an error',
  async (option) => {
    const catalog = fence(`barcode-catalog range=A1..A2 ${option}`, '')
    const folder = scratch({ 'a.md': `<style>p { color: red }</style>\n\n${catalog}` })
    const { status, stderr } = await runCli(folder, 'build a.md --out a.pdf')
    expect([status, stderr]).toEqual([1, expect.stringMatching(/error: .*\[ignored-option\]/)])
  },
)

describe('a draft', () => {
  const DOCS = {
    'docs/index.md': `# Home\n\n[Soon](new/)\n\n${fence('barcode-catalog src=a.csv value=sku', '')}`,
    'docs/a.csv': 'sku,draft\nOPEN,false\nSECRET,true',
    'docs/new/index.md': '---\ndraft: true\n---\n# SECRET\n\n[Plan](plan.txt)',
    'docs/new/plan.txt': 'SECRET',
  }

  test('may say published: false', async () => {
    const folder = scratch({
      'docs/a.md': '---\npublished: false\n---\n# A',
      'docs/b.md': '---\npublished: 2026-03-04\n---\n# B',
    })
    await runCli(folder, 'build docs --styles inline')
    expect(Object.keys(snapshot(join(folder, 'site')))).toEqual(['b.html'])
  })

  test.each(['site', 'site/all.html', 'site/all.pdf'])(
    'is left out of %s, with a note',
    async (out) => {
      const folder = scratch(DOCS)
      const { status, stderr } = await runCli(
        folder,
        `build docs --strict --site https://example.com --out ${out}`,
      )
      expect([status, stderr]).toEqual([
        0,
        expect.stringMatching(/new.index.md:1:1: note: .*--drafts/),
      ])
      const written = JSON.stringify(snapshot(join(folder, 'site')))
      expect(written).not.toMatch(/SECRET|new\//)
    },
  )

  test('is built with --drafts or by its name, and must then be deleted', async () => {
    const folder = scratch(DOCS)
    expect((await runCli(folder, 'build docs/new/index.md --out one.html')).status).toBe(0)
    expect((await runCli(folder, 'build docs/new')).stderr).toMatch(/--drafts. \[no-input\]/)
    await runCli(folder, 'build docs --drafts')
    const site = snapshot(join(folder, 'site'))
    expect(site['index.html']).toContain('Code 128: SECRET')
    expect(site['new/index.html']).toContain('SECRET')
    const { status, stderr } = await runCli(folder, 'build docs')
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/site.new.index.html .*\[stale-draft\]/),
    ])
  })
})

test('{page.url} is the address below --site, and {page.NAME} a key of the frontmatter', async () => {
  const page = `---\nsku: 00123\n---\n\n${fence('barcode qr', '{page.url}')}<Barcode value="{page.sku}" />`
  const folder = scratch({ 'docs/index.md': page, 'docs/guide/a b.md': page })
  expect((await runCli(folder, 'check docs')).stderr).toMatch(/index\.md:6:1: error: .*--site/)
  expect((await runCli(folder, 'check docs --site example.com')).status).toBe(2)
  await runCli(folder, 'build docs --site https://example.com/docs')
  const site = snapshot(join(folder, 'site'))
  expect(site['index.html']).toContain('QR Code: https://example.com/docs/"')
  expect(site['guide/a b.html']).toContain('QR Code: https://example.com/docs/guide/a%20b.html"')
  expect(site['index.html']).toContain('Code 128: 00123"')
})

test('check reads .mdx and .html, and writes nothing', async () => {
  const files = {
    'a.mdx':
      '---\nsku: "1"\n---\nimport X from "x"\n\n# A {#a}\n\n<Barcode value={props.sku} />\n\n<X><Barcode type="ean8" value="{page.sku}" /></X>\n',
    'b.html': '<p>\n  <barcode type=ean13 value=4006381333932>',
    'c.mdx': '<Barcode value="A">\n',
  }
  const cwd = scratch(files)
  const { status, stderr } = await runCli(cwd, 'check .')
  expect(status).toBe(1)
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/^a\.mdx:10:4: error: EAN-8 cannot encode "1"/),
    expect.stringMatching(/^b\.html:2:3: error: .*should be 1/),
    expect.stringMatching(/^c\.mdx:1:1: error: .*not checked/),
    'Checked 3 files: 3 errors.',
    '',
  ])
  expect(snapshot(cwd)).toEqual(files)
})

describe('html', () => {
  const LINK = '<link rel="stylesheet" href="../quietzone.css">'
  const HEAD =
    "\ufeff<!DOCTYPE html>\r\n<HTML><head><title>&lt;Barcode></title><script>'<barcode value=x>'</script>"
  const BODY =
    '</head>\r\n<body class=a><!-- <Barcode value="B" /> --><p><code>barcode qr</code> Größe&nbsp;'
  const REST = '<pre>&lt;Barcode /> <barcode></pre><div class="barcode">x</div>\r\n'

  test.each(['utf8', 'latin1'])(
    'in %s, only the barcode and one link change, once',
    async (encoding) => {
      const head = encoding === 'utf8' ? HEAD : HEAD.slice(1)
      const bytes = (text) => Buffer.from(text, encoding)
      const cwd = scratch({
        'a/b.html': bytes(`${head}${BODY}<Barcode value="A1" />${REST}`),
        'plain.html': '<p>No  barcode',
      })
      expect(await runCli(cwd, 'html .')).toMatchObject({ status: 0 })
      const once = snapshot(cwd)
      const [before, after] = once['a/b.html'].split(/<span class="qz .*>A1<\/span>/)
      expect([before, after]).toEqual(
        [head + LINK + BODY, REST].map((text) => bytes(text).toString('latin1')),
      )
      expect(once['plain.html']).toBe('<p>No  barcode')
      expect(await runCli(cwd, 'html .')).toMatchObject({ status: 0 })
      expect(snapshot(cwd)).toEqual(once)
    },
  )

  test('one bad barcode leaves every page as it was', async () => {
    const files = {
      'a.html': '<Barcode value="A" />',
      'b.html':
        '\n<pre><code class="language-barcode" type="ean13">400638133393\n4006381333932\n</code></pre>',
    }
    const cwd = scratch(files)
    const { status, stderr } = await runCli(cwd, 'html .')
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^b\.html:3:1: error: .*should be 1/),
    ])
    expect(snapshot(cwd)).toEqual(files)
  })

  test('an option with both kinds of quote is refused in sentences', async () => {
    const cwd = scratch({
      'a.html': `<pre><code class="language-barcode" type="qr" text="'&quot;">A</code></pre>`,
    })
    expect((await runCli(cwd, 'html .')).stderr).toContain('of quote. Use a <Barcode> tag.')
  })

  test("{page.url} in a layout is each page's own, but not in a list of posts", async () => {
    const tag = '<Barcode type="qr" value="{page.url}" />'
    const page = `<footer><p>${tag}</p></footer>`
    const call = 'html . --site https://example.com'
    const site = { 'index.html': page, 'index.xml': '', 'a/index.html': page }
    expect((await runCli(scratch(site), call)).status).toBe(0)
    const listing = scratch({ ...site, 'blog.html': tag + tag + page })
    expect((await runCli(listing, call)).stderr).toMatch(/^blog.html.*\[listed-post\]\n1 error/)
  })

  test('a page with a <base> carries its styles, unless the site is known', async () => {
    const cwd = scratch({ 'a.html': '<base href="/docs/"><Barcode value="A" />' })
    await runCli(cwd, 'html .')
    expect(snapshot(cwd)['a.html']).toMatch(/<style>[^]*data:font\/woff2/)
  })

  test('two PDFs of one name on a page are refused, but two pages may each have one', async () => {
    const labels = (range) =>
      `<pre><code class="language-barcode-catalog" range="${range}" stock="50x25mm" pdf="labels.pdf"></code></pre>\n`
    const { status, stderr } = await runCli(
      scratch({ 'a.html': labels('A1..A2') + labels('B1..B2') }),
      'html .',
    )
    expect(status).toBe(1)
    expect(stderr).toMatch(/^a\.html:2:1: error: Two catalogs of this page have the pdf/)
    const cwd = scratch({ 'a.html': labels('A1..A2'), 'b.html': labels('B1..B2') })
    await runCli(cwd, 'html .')
    const pdfs = Object.entries(snapshot(cwd)).filter(([name]) => name.endsWith('/labels.pdf'))
    expect(new Set(pdfs.map(([, bytes]) => bytes)).size).toBe(2)
  })
})

test("the files that a page's own CSS names are copied, and must exist", async () => {
  const page =
    `<style>@font-face{src:url("a.woff2")} /* url(old.svg) */</style>\n\n` +
    `<div style="background:url(b.svg)">\n\n\`url(code.svg)\`\n\n</div>`
  const folder = scratch({ 'docs/sub/a.md': page, 'docs/sub/a.woff2': 'A' })
  expect((await runCli(folder, 'build docs')).stderr).toMatch(/"b.svg".*\n1 error/)
  writeFiles(folder, { 'docs/sub/b.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' })
  await runCli(folder, 'build docs --out one/all.html')
  const site = snapshot(join(folder, 'one'))
  expect(Object.keys(site).sort()).toEqual(['all.html', 'sub/a.woff2', 'sub/b.svg'])
  expect(site['all.html']).toMatch(/url\("sub\/a.woff2"\)[^]*url\(sub\/b.svg\)/)
})

test('documents that are joined into one page link to each other there', async () => {
  const folder = scratch({
    'docs/index.md': '[b](b.html) [c](b.markdown#c)',
    'docs/b.markdown': '## C\n\n[home](.)',
  })
  expect((await runCli(folder, 'build docs --out all.html')).stderr).toBe('Wrote all.html.\n')
  const page = snapshot(folder)['all.html']!
  const targets = Array.from(page.matchAll(/<a href="([^"]*)"/g), ([, target]) => target!)
  expect(targets).toEqual(['#document-2', '#c', '#document-1'])
  for (const target of targets) expect(page).toContain(`id="${target.slice(1)}"`)
})

test('the last line names all that was written', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'
  const folder = scratch({
    'a.md': '![](art/a.svg) <object data="art/b.svg"></object>',
    'art/a.svg': svg,
    'art/b.svg': svg,
  })
  const { stderr } = await runCli(folder, 'build a.md --out out/a.html')
  expect(stderr).toBe(`Wrote out/a.html, and 2 pictures in ${join('out', 'art')}.\n`)
  expect(Object.keys(snapshot(join(folder, 'out')))).toEqual(['a.html', 'art/a.svg', 'art/b.svg'])
})

test('build makes no folder of a name that is meant for another format', async () => {
  const folder = scratch({ 'a.md': '# A' })
  expect(await runCli(folder, 'build a.md --out a.png')).toMatchObject({ status: 2 })
  expect(await runCli(folder, 'build a.md --out example.com')).toMatchObject({ status: 0 })
})

test('a title may be a number', async () => {
  const folder = scratch({ 'a.md': '---\ntitle: 2027\n---\nText' })
  await runCli(folder, 'build a.md --out a.html')
  expect(snapshot(folder)['a.html']).toContain('<title>2027</title>')
})
