import { join } from 'node:path'
import { configure } from '@quietzone/compile'
import { expect, test } from 'vitest'
import { fence } from '../../../../../test/support/markdown.ts'
import { scratch } from '../../../../../test/support/scratch.ts'
import { Documents } from '../documents.ts'
import { findInput } from '../input.ts'
import { typeset } from './typeset.ts'

function set(files: string | Record<string, string>, site?: string) {
  const root = scratch(typeof files === 'string' ? { 'a.md': files } : files)
  const result = typeset(findInput(join(root)), configure({ root, allow: [root], site }))
  const lineOf = ({ spans }) => spans.map(({ text }) => text).join('')
  const shown = (item) => (item.kind === 'line' ? lineOf(item) : (item.barcode?.encoded.text ?? []))
  const pages = result.drawing?.pages ?? []
  const texts = pages.map(({ labels }) => labels.flatMap(({ items }) => items.flatMap(shown)))
  const links = pages.flatMap((page) => page.links ?? []).map(({ to }) => to.page ?? to)
  return { ...result, pages, texts, links }
}

test('every kind of Markdown is set, in its order', () => {
  const markdown = [
    '# Title\n\nOne\n*line*[^1] <!-- hidden -->',
    '3. three\n   - [x] inner\n\n> quote\n\n```\ncode\n```',
    '| A | B |\n| - | - |\n| a<br>b | <Barcode value="T" /> |',
    `${fence('barcode', 'F1\nF2')}[^1]: Note`,
  ]
  expect(
    set(markdown.join('\n\n')).texts.map((page) => page.map((line) => line.trim()).join('|')),
  ).toEqual(['Title|Title|One line1|3.|three|✓|inner|quote|code|A|B|a|b|T|F1|F2|1.|Note|1 / 1'])
})

test('a long paragraph and a long table run over pages, and lose nothing', () => {
  const words = Array.from({ length: 2000 }, (_, index) => `w${index}`)
  const rows = Array.from({ length: 90 }, (_, index) => `r${index}`)
  const { texts } = set(
    `${words.join(' ')}\n\n| Head |\n| - |\n${rows.map((row) => `| ${row} |`).join('\n')}`,
  )
  expect(
    texts
      .flat()
      .join(' ')
      .match(/\b[wr]\d+/g),
  ).toEqual([...words, ...rows])
  const withRows = texts.filter((page) => page.some((line) => rows.includes(line)))
  expect(withRows.map((page) => page.includes('Head'))).toEqual([true, true, true])
})

test.each([
  ['a\n\n<style>p{}</style>', 3, 'its own CSS'],
  ['a\nb <video></video>', 2, '<video>'],
  [
    `a\n\n\n${fence('barcode-catalog range=1..2', '<b style="top:0">{value}</b>')}`,
    4,
    'its own CSS',
  ],
])('%j needs a browser', (markdown, line, what) => {
  expect(set(markdown).needsBrowser).toMatchObject({ line, what: expect.stringContaining(what) })
})

test('links lead to pages of the PDF, to the site, or nowhere', () => {
  const files = {
    'index.md':
      '[a](b.md) [b](b.md#end) [c](/about) [d](list.txt?x#y) [e](javascript:alert(1)) [f](#no)',
    'b.md': `# B\n\n${'x\n\n'.repeat(40)}## End`,
    'list.txt': '',
  }
  expect(set(files).links).toEqual([1, 2])
  expect(set(files, 'https://example.com/docs').links.slice(2)).toEqual([
    'https://example.com/about',
    'https://example.com/docs/list.txt?x#y',
  ])
})

test("one catalog's paper is the document's, and labels keep their own", () => {
  const catalogs = ['', 'stock=50x25mm', 'paper=A5'].map((more) =>
    fence(`barcode-catalog range=1..1 ${more}`),
  )
  expect(set(`a\n\n${catalogs.join('')}`).pages.map(({ width }) => width)).toEqual([148, 50, 148])
})

test('a cover whose picture is missing is an error, and once accepted still has the title', () => {
  const covered = (more) =>
    set(`---\ntitle: Spring\n---\n\n${fence(`barcode-catalog range=1..1 cover=no.png ${more}`)}`)
  expect(covered('').diagnostics).toMatchObject([
    { severity: 'error', code: 'missing-picture', line: 5 },
  ])
  expect(covered('accept=missing-picture').texts).toEqual([['Spring'], ['Spring', '1', '2 / 2']])
})

test.each(['image=photo', 'image=photo product=sku'])(
  'with %s, a picture that cannot be printed looks like none',
  (options) => {
    const itemsWith = (photo) =>
      set({
        'a.md': fence(`barcode-catalog src=a.csv value=sku ${options} accept=missing-picture`),
        'a.csv': `sku,photo\nA,${photo}`,
      }).pages[0].labels.flatMap(({ items }) => items.map(({ kind, color }) => [kind, color]))
    // Only a site's bundler finds this address. Like a failed download, it gives nothing to paint.
    expect(itemsWith('@assets/a.png')).toEqual(itemsWith(''))
    expect(itemsWith('')).toContainEqual(['box', '#f4f4f4'])
  },
)

test('a linked picture keeps its link, in the text and in a card, unless that is unsafe', () => {
  const { links, pages } = set({
    'a.md':
      '[![](p.svg)](https://example.com/a)\n\n' +
      fence(
        'barcode-catalog src=a.csv accept=unsafe-address',
        '[![](p.svg)]({url})\n\n<Barcode value="{sku}" />',
      ),
    'a.csv': 'sku,url\nA,https://example.com/b\nB,javascript:alert(1)',
    'p.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96"><path d="M0 0h9v9z"/></svg>',
  })
  expect(links).toEqual(['https://example.com/a', 'https://example.com/b'])
  expect(pages[0].links[0].width).toBeCloseTo(25.4)
})

test.each(['---\ntitle: Tea \u{1fc00}\n---\n\nText', '# Tea \u{1fc00}'])(
  'a title that no font can set is refused once: %j',
  (markdown) => {
    expect(set(markdown).diagnostics).toMatchObject([
      { severity: 'error', code: 'missing-character' },
    ])
  },
)

test('a draft with TOML frontmatter is left out', () => {
  const { texts } = set({ 'a.md': 'Open', 'b.md': '+++\r\ndraft = true\r\n+++\r\nSecret' })
  expect(texts.flat()).toEqual(['a', 'Open', '1 / 1'])
})

test('the frontmatter gives a document without a catalog its paper, cover and running title', () => {
  const options = ['paper: A5', 'cover: a.svg', 'running-title: Top'].join('\n  ')
  const { pages, texts } = set({
    'a.md': `---\ntitle: Book\nquietzone:\n  ${options}\n---\nText`,
    'a.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0H9V9z"/></svg>',
  })
  expect(pages.map(({ width }) => width)).toEqual([148, 148])
  expect(texts).toEqual([['Book'], ['Top', 'Text', '2 / 2']])
})

test('a paragraph of 10,000 Russian words is set whole', () => {
  const words = Array.from({ length: 10_000 }, (_, at) => `слово${at}`)
  const { texts } = set(words.map((word, at) => (at % 9 ? word : `**${word}**`)).join(' '))
  expect(
    texts
      .flat()
      .join(' ')
      .match(/слово\d+/g),
  ).toEqual(words)
})

test('what only our own pages follow is named when a browser must print', () => {
  const front = '---\nquietzone:\n  backCover: a.png\n  footer: Net\n---\n<style>p{}</style>\n\n'
  const { needsBrowser } = set(
    front + fence('barcode-catalog range=1..2 booklet=false index=value'),
  )
  const named = needsBrowser.lacks.map(({ message }) => /option ([\w-]+)/.exec(message)[1])
  expect(named).toEqual(['back-cover', 'footer', 'index'])
})

test("a fault of the document's brand is reported once, however many catalogs take it", () => {
  const catalogs = fence('barcode-catalog range=1..2').repeat(2)
  const { diagnostics } = set(`---\nquietzone:\n  brand: no.svg\n---\n${catalogs}`)
  expect(diagnostics).toMatchObject([{ code: 'missing-picture' }])
})

test.each([
  ['## Inside\n\n', 'Inside'],
  ['', 'Contents'],
])('contents alone on a page have a heading, which they do not list: %j', (own, heading) => {
  const { texts } = set(`${own}<!-- toc -->\n\n<!-- pagebreak -->\n\n## Tea`)
  expect(texts[0]).toEqual(['a', heading, 'Tea', '2', '1 / 2'])
})

test('on-error: warn in the frontmatter covers a missing picture, in a PDF and on a page', () => {
  const text = '---\nquietzone:\n  on-error: warn\n---\n\nSee ![a](none.png)\n'
  const root = scratch({ 'a.md': text })
  const site = new Documents(findInput(root), configure({ root, allow: [root] }))
  site.pages()
  const pdf = set(text)
  expect(pdf.pages).toHaveLength(1)
  for (const { errors, diagnostics } of [pdf, site]) {
    expect(errors).toBe(0)
    expect(diagnostics).toMatchObject([{ code: 'missing-picture', severity: 'warning' }])
  }
})
