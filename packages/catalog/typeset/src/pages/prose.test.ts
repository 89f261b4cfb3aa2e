import { A4, Fonts } from '@quietzone/catalog/drawing'
import { barcodeTagName, Placeholders } from '@quietzone/catalog/template'
import { prepare } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'
import { fromHtml } from 'hast-util-from-html'
import { expect, test } from 'vitest'
import { bindBook } from './book.ts'
import { contentsStrips } from './contents.ts'
import { setProse } from './prose.ts'
import { boundsOf } from './strip.ts'
import { Typesetter } from './typesetter.ts'

const names = new Placeholders('test')
const TAG = barcodeTagName(names.prefix, 0)
const BARCODE = `<${TAG}></${TAG}>`

function set(html, paper = A4) {
  const setter = new Typesetter({ paper }, new ProjectFiles({ root: import.meta.dirname }), names)
  const notices = []
  const parts = setProse(fromHtml(html, { fragment: true }).children, setter, {
    prefix: names.prefix,
    barcodes: [prepare('A1', { type: 'qr' })],
    embedded: () => undefined,
    report: (notice) => notices.push(notice),
  })
  const book = bindBook({ title: 'T', paper, chapters: [{ parts }] })
  const pages = book.pages.map(({ labels }) =>
    labels.slice(0, -1).flatMap(({ x, y, items, tag }) =>
      items.map((item) => ({
        ...item,
        x: x + item.x,
        y: y + item.y,
        tag: item.tag ?? tag,
        text: item.spans?.map(({ text }) => text).join(''),
      })),
    ),
  )
  const lines = pages.flat().filter(({ kind }) => kind === 'line')
  const find = (wanted) => lines.find(({ text }) => text === wanted)
  const pageOf = (test) => pages.findIndex((items) => items.some(test))
  return { book, pages, lines, notices, find, pageOf }
}

const pathOf = (tag) => (tag ? [pathOf(tag.parent), tag.role].filter(Boolean).join(' ') : '')
const rowOf = (cells, tag = 'td') =>
  `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`

test.each([
  ['x', 'P'],
  ['<h3>x</h3>', 'H3'],
  ['<blockquote><p>x</p></blockquote>', 'BlockQuote P'],
  ['<ul><li>a<ol><li>x</li></ol></li></ul>', 'L LI LBody L LI LBody'],
  ['<table><tr><th>x</th></tr><tr><td>a</td></tr></table>', 'Table TR TH'],
  ['<table><caption>x</caption><tr><td>a</td></tr></table>', 'Table Caption'],
  ['<pre><code>x</code></pre>', 'Code'],
  ['<div class="markdown-alert markdown-alert-tip"><p>Tip</p><p>x</p></div>', 'BlockQuote P'],
  ['<details><summary>a</summary>x</details>', 'P'],
])('the text of %s is in %s', (html, path) => {
  expect(pathOf(set(html).find('x').tag)).toBe(path)
})

test.each([
  '<!-- pagebreak -->',
  '<div style="break-before: page"></div>',
  '<div style="page-break-after: always;"></div>',
])('%s begins a page', (html) => {
  const { pages } = set(`<p>a</p>${html}<p>b</p>${html}`)
  expect(pages.map((items) => items.map(({ text }) => text))).toEqual([['a'], ['b']])
})

test.each([BARCODE, `<p align="center">${BARCODE}</p>`, `<figure>${BARCODE}</figure>`])(
  'wherever the page ends, a lead-in stays with %s',
  (html) => {
    const found = new Set()
    for (let count = 24; count < 34; count++) {
      const { pageOf } = set(`${'<p>a</p>'.repeat(count)}<p>Scan this</p>${html}`)
      const page = pageOf(({ kind }) => kind === 'symbol')
      expect(pageOf(({ text }) => text === 'Scan this')).toBe(page)
      found.add(page)
    }
    expect(found.size).toBe(2)
  },
)

test('the contents give the page of each heading but the title, and lead there', () => {
  const { pages, book } = set('<h1>T</h1><!-- toc --><h2>A</h2><!-- pagebreak --><h3>B</h3>')
  const entries = pages[0].filter(({ tag, text }) => text && tag?.role === 'TOCI')
  expect(entries.map(({ text }) => text)).toEqual(['A', '1', 'B', '2'])
  expect(book.pages[0].links.map(({ to }) => to.page)).toEqual([0, 1])
})

test('a symbol leads to its link, and a link to an empty anchor', () => {
  const html = `<a href="https://a.example/">${BARCODE}</a><p><a href="#z">z</a></p><!-- pagebreak --><div id="z"></div><p>b</p>`
  const [symbol, text] = set(html).book.pages[0].links
  expect(symbol).toMatchObject({ to: 'https://a.example/', width: expect.closeTo(symbol.height) })
  expect(text.to.page).toBe(1)
})

test('code keeps its spaces and empty lines, and a long line loses nothing', () => {
  const long = 'x'.repeat(300)
  const { lines } = set(`<pre><code>  a   b\n\n${long}\n</code></pre>`)
  const [first, second, ...rest] = lines.map(({ text }) => text)
  expect([first, second, rest.join('')]).toEqual(['  a   b', ' ', long])
  expect(lines.every(({ spans }) => spans[0].mono)).toBe(true)
})

test('items are numbered as the list says, and a task has a box', () => {
  const task = (checked) => `<li><input type="checkbox" ${checked}> t</li>`
  const { lines } = set(
    `<ol type="I" start="9"><li>a<li value="14">b</ol><ul>${task('checked')}${task('')}</ul>`,
  )
  expect(lines.map(({ text }) => text)).toEqual(['IX.', 'a', 'XIV.', 'b', '✓', 't', 't'])
})

test('merged cells push the others aside', () => {
  const { find } = set(
    `<table>${rowOf(['a', 'b', 'c'])}<tr><td rowspan="2">d<td colspan="2">e</tr>${rowOf(['f', 'g'])}</table>`,
  )
  const columns = (texts) => [...texts].map((text) => find(text).x)
  expect(columns('defg')).toEqual(columns('abbc'))
  expect([find('d').tag.rowSpan, find('e').tag.colSpan, find('g').tag.column]).toEqual([2, 2, 2])
})

test("a table's foot comes last, wherever it is written", () => {
  const { find } = set(`<table><tfoot>${rowOf(['total'])}</tfoot>${rowOf(['tea'])}</table>`)
  expect(find('total').y).toBeGreaterThan(find('tea').y)
})

test('an empty row has room to write, and a head is read only once', () => {
  const { pages, find } = set(
    `<table>${rowOf(['H'], 'th')}${rowOf(['a'])}${rowOf(['']).repeat(40)}</table>`,
  )
  const [upper, lower] = pages[0].filter(({ kind }) => kind === 'box').slice(-2)
  expect(lower.y - upper.y).toBeGreaterThan(8)
  expect(find('H').tag.role).toBe('TH')
  expect(pages[1][0]).toMatchObject({ text: 'H', tag: undefined })
})

test('a wide table shrinks sooner than break a number, and is then refused', () => {
  const table = (count) => `<table>${rowOf(Array(count).fill('€1,055.52'))}</table>`
  const { lines } = set(table(12))
  expect(lines.map(({ text }) => text)).toEqual(Array(12).fill('€1,055.52'))
  expect(lines[0].size).toBeLessThan(set(table(2)).lines[0].size)
  expect(set(table(16)).notices).toMatchObject([
    { code: 'does-not-fit', message: expect.stringContaining('landscape') },
  ])
})

test('a long word takes a hyphen, and a code never does', () => {
  const texts = (word) => set(word, { width: 58, height: 200 }).lines.map(({ text }) => text)
  expect(texts('Donaudampfschifffahrt')).toEqual(['Donaudampf-', 'schifffahrt'])
  expect(texts('AB1234567890123456789').join('')).toBe('AB1234567890123456789')
})

test("a form's blank row keeps a tag", () => {
  const { book } = set(`<table>${rowOf(['Name', 'Date'], 'th')}${rowOf(['', ''])}</table>`)
  const paths = book.pages[0].labels.map(({ tag }) => pathOf(tag))
  expect(paths).toContain('Table TR TD')
})

test('contents in columns are read down each column', () => {
  const files = new ProjectFiles({ root: import.meta.dirname })
  const targets = [...'abcdefg'].map((id) => ({ id, title: id }))
  const strips = contentsStrips(new Typesetter({ paper: A4 }, files, names), targets)
  const groups = strips.flatMap((strip) => strip.groups)
  const met = new Set(groups.flatMap(({ tag, items }) => [tag, ...items.map((item) => item.tag)]))
  const entries = strips.flatMap((strip) => strip.entries)
  const ids = [...met].map((tag) => entries.find((entry) => entry.tag === tag)?.id)
  expect(ids.join('')).toBe('abcdefg')
})

test('a key has room inside its frame, and outside it', () => {
  const { pages } = set('<p><kbd>F2</kbd></p><p><code>F2</code></p>')
  const [edge, face, code] = pages[0].filter(({ kind }) => kind === 'box')
  const line = pages[0].find(({ kind }) => kind === 'line')
  expect(face.width - code.width).toBeGreaterThan(line.size / 4)
  expect(edge.x - line.x).toBeGreaterThan(line.size / 8)
})

test('a barcode in a sentence stands between its words, clear of them and of other lines', () => {
  const { pages, lines, find } = set(`<ol><li>Scan ${BARCODE} now.</li><li>Next</li></ol>`)
  const symbol = pages[0].find(({ kind }) => kind === 'symbol')
  const { x, y, width, height } = boundsOf(symbol)
  const sentence = lines.find(({ text }) => /^Scan\s+now\.$/.test(text))
  const runs = new Fonts().set(sentence.spans)
  const edge = (ems) => sentence.x + ems * sentence.size
  expect(x).toBeGreaterThan(edge(runs[0].width))
  expect(x + width).toBeLessThan(edge(runs.at(-1).x))
  expect(sentence.y).toBeCloseTo(y + height / 2, -1)
  expect(find('1.').y).toBeCloseTo(sentence.y)
  expect(boundsOf(find('Next')).y).toBeGreaterThan(y + height)
})

test('wherever a line ends, each barcode of a sentence is drawn once, inside the margins', () => {
  for (let count = 0; count < 30; count++) {
    const html = `<p>${BARCODE}${'i'.repeat(count * 3)}${BARCODE}${BARCODE}.</p>`
    const symbols = set(html, { width: 70, height: 200 })
      .pages.flat()
      .filter(({ kind }) => kind === 'symbol')
      .map(boundsOf)
    expect(symbols.map(({ x, width }) => x >= 15 && x + width <= 55)).toEqual([true, true, true])
  }
})

test('a link to an anchor above a catalog leads to its first row, also once that is refitted', () => {
  const setter = new Typesetter({ paper: A4 }, new ProjectFiles(), names)
  const strips = () => [
    { height: 0, groups: [], endsPage: true },
    { height: 200, groups: [] },
  ]
  const catalog = { paper: A4, fonts: setter.fonts, strips: strips(), stripsAfter: strips }
  const html = '<p><a href="#teas">Teas</a></p><a id="teas"></a><hr>'
  const parts = setProse(fromHtml(html, { fragment: true }).children, setter, {
    prefix: names.prefix,
    barcodes: [],
    embedded: ({ tagName }) => (tagName === 'hr' ? catalog : undefined),
    report() {},
  })
  const [{ links }] = bindBook({ title: 'T', paper: A4, chapters: [{ parts }] }).pages
  expect(links).toMatchObject([{ to: { page: 1 } }])
})

test("an item's number stays out of the quiet zone of a barcode that begins it", () => {
  const { pages, find } = set(`<ol><li>${BARCODE}</li></ol>`)
  const { x, size } = find('1.')
  const symbol = pages[0].find(({ kind }) => kind === 'symbol')
  expect(symbol.x).toBeGreaterThan(x + new Fonts().width('1.') * size)
})
