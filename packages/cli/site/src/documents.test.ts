import { readFileSync, symlinkSync } from 'node:fs'
import { join, posix } from 'node:path'
import { configure } from '@quietzone/compile'
import { expect, test } from 'vitest'
import { fence } from '../../../../test/support/markdown.ts'
import { scratch } from '../../../../test/support/scratch.ts'
import { Documents } from './documents.ts'
import { findInput } from './input.ts'

const picture = (id = '') => `<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>`

/** Builds `project/docs`, with `project` as the root. */
function build(outer, { allow = [], site } = {}) {
  const root = join(outer, 'project')
  const roots = [root, ...allow.map((name) => join(outer, name))]
  const config = Object.freeze(configure({ root, allow: roots, site }))
  const documents = new Documents(findInput(join(root, 'docs')), config)
  const pages = documents.pages()
  const said = documents.diagnostics.map(({ line, code, message }) => `${line} ${code} ${message}`)
  return { pages, said, copies: documents.linker.copies }
}

function picturesOf({ pages: [page], copies }) {
  return Array.from(page.content.matchAll(/src="([^"]+)"/g), ([, src]) =>
    readFileSync(copies.get(posix.normalize(decodeURIComponent(src))).copyOf, 'utf8'),
  )
}

test('files of one name from different folders each stay their own', () => {
  const folders = ['a', 'b', 'project', 'project/docs']
  const outer = scratch({
    ...Object.fromEntries(
      [...folders, 'c', 'd'].map((name) => [`${name}/logo.svg`, picture(name)]),
    ),
    'project/docs/a.md': [...folders, 'c', 'd'].map((name) => `![](../../${name}/logo.svg)`).join(),
  })
  const built = build(outer, { allow: ['a', 'b', 'c/logo.svg', 'd/logo.svg'] })
  expect(picturesOf(built)).toEqual([...folders, 'c', 'd'].map(picture))
})

test('neither data nor pictures come from outside the project, unless allowed', () => {
  const outer = scratch({
    'private/a.csv': 'sku\nA',
    'private/b.svg': picture(),
    'project/docs/.env': 'x',
    'project/docs/data.md': fence('barcode-catalog src=../../private/a.csv value=sku'),
    'project/docs/pictures.md': '![](../../private/b.svg) ![](link.svg) [x](.env)',
  })
  symlinkSync(join(outer, 'private/b.svg'), join(outer, 'project/docs/link.svg'))
  const { said, copies } = build(outer)
  expect(said).toEqual(
    ['outside-root', 'not copied', 'not copied', 'hidden'].map((cause) =>
      expect.stringContaining(cause),
    ),
  )
  expect(copies.size).toBe(0)
  expect(build(outer, { allow: ['private'] }).said).toEqual([expect.stringContaining('hidden')])
})

test("a picture from the root is found where generators keep them, with the site's base or without", () => {
  const outer = scratch({
    'project/docs/a.md': '![](/img/a%20%23.svg) ![](/shop/img/a%20%23.svg)',
    'project/docs/b.md': '\n![](/logo.png)',
    'project/static/img/a #.svg': picture('a'),
  })
  const built = build(outer, { site: 'https://example.com/shop' })
  expect(picturesOf(built)).toEqual([picture('a'), picture('a')])
  expect(built.said).toEqual([expect.stringMatching(/^2 missing-picture .*"\/logo.png"/)])
})

test("a stylesheet's own files are copied, or named if they are lost", () => {
  const { said, copies } = build(
    scratch({
      'project/docs/a.md': '<link rel="stylesheet" href="css/a.css">',
      'project/docs/css/a.css':
        '@import "b.css"; /* url(old.png) */ p { background: url(../a.svg), url("lost.png") }',
      'project/docs/css/b.css':
        "@import url('a.css'); p { fill: url(#id); background: url(data:,) }",
      'project/docs/a.svg': picture(),
    }),
  )
  expect(said).toEqual([expect.stringMatching(/css\/a\.css: .*"lost\.png"/)])
  expect([...copies.keys()].sort()).toEqual(['a.svg', 'css/a.css', 'css/b.css'])
})

test.each([
  ['a damaged picture', '\n![](empty.png)', /^2 damaged-picture The picture "empty.png"/],
  [
    'a lost picture of a row',
    `# A\n\n${fence('barcode-catalog src=a.csv value=sku image=image')}`,
    /^3 missing-picture .*"lost.png"/,
  ],
  ['bad frontmatter', '---\nlang: en\ntitle: A: B\n---', /^3 invalid-syntax The frontmatter/],
])('%s is reported at its line', (_, markdown, message) => {
  const files = { 'a.md': markdown, 'empty.png': '', 'a.csv': 'sku,image\nA,lost.png' }
  const inDocs = Object.entries(files).map(([name, text]) => [`project/docs/${name}`, text])
  expect(build(scratch(Object.fromEntries(inDocs))).said).toEqual([expect.stringMatching(message)])
})

test('Markdown with CRLF, a byte-order mark or UTF-16 builds as the clean file does', () => {
  const clean =
    '---\ntitle: Größe\n---\n\n| A |\n| - |\n| <Barcode value="A" /> |\n\n' +
    fence('barcode qr', 'one\ntwo') +
    fence('barcode-catalog range=1..2', '**{value}**\n<Barcode value="{value}" />')
  const windows = `\ufeff${clean.replaceAll('\n', '\r\n')}`
  const forms = [
    clean,
    windows,
    Buffer.from(windows, 'utf16le'),
    Buffer.from(windows, 'utf16le').swap16(),
  ]
  const pages = forms.map((form) => build(scratch({ 'project/docs/a.md': form })).pages[0].content)
  expect(pages[0]).toMatch(/<h1>Größe[^]*data-bars/)
  expect(new Set(pages).size).toBe(1)
})

function pageOf(markdown) {
  const files = { 'a.csv': 'sku,kind,image\nA,Tea,a.svg\nB,Pots,gone.png', 'a.svg': picture() }
  const inDocs = Object.entries({ ...files, 'a.md': markdown }).map(([name, text]) => [
    `project/docs/${name}`,
    text,
  ])
  const { pages, said } = build(scratch(Object.fromEntries(inDocs)))
  return { ...pages[0], said }
}

test("a card's missing picture is reported with its row, and can be skipped", () => {
  const catalog = (more) =>
    pageOf(fence(`barcode-catalog src=a.csv value=sku image=image ${more}`, ''))
  expect(catalog('').said).toEqual([expect.stringMatching(/missing-picture a.csv, row 3/)])
  expect(catalog('on-error=skip').content.match(/"qz-card"/g)).toHaveLength(1)
})

test('the contents lead to the headings and the groups', () => {
  const catalog = fence('barcode-catalog src=a.csv value=sku group=kind', '')
  const { content } = pageOf(
    `# Title\n\n<!-- toc -->\n\n## A & B\n\n<!-- pagebreak -->\n\n${catalog}`,
  )
  const links = [...content.matchAll(/<a class="level-1" href="#(.*?)">(.*?)</g)]
  expect(links.map(([, , text]) => text)).toEqual(['A &amp; B', 'Tea', 'Pots'])
  for (const [, id] of links) expect(content).toContain(` id="${id}"`)
  expect(content).toContain('<div style="break-after:page"></div>')
})

test("alerts and footnotes speak the document's language", () => {
  const { content } = pageOf(
    '---\nlang: de\n---\n> [!WARNING]\n> Heiß[^1]\n\n> [!TIP] so\n\n[^1]: Ja',
  )
  expect(content).toMatch(/alert-warning"><p class="markdown-alert-title">Warnung<\/p>\s*<p>Heiß/)
  expect(content).toMatch(/<blockquote>\s*<p>\[!TIP\] so/)
  expect(content).not.toMatch(/Footnotes|Back to/)
})

test("a page takes the accent of a later catalog, and the frontmatter's accept", () => {
  const catalog = (more) => fence(`barcode-catalog src=a.csv value=sku ${more}`, '')
  const frontmatter = '---\nquietzone:\n  accept: missing-picture\n---\n![](gone.png)\n\n'
  const { css, content, said } = pageOf(frontmatter + catalog('') + catalog('accent=#b4451f'))
  expect(css).toMatch(/^main\{--accent:light-dark\(#b4451f/)
  expect(content.match(/--q-accent:/g)).toHaveLength(2)
  expect(said).toEqual([])
})
