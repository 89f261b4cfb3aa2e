import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { prepare } from '@quietzone/core'
import { expect, test } from 'vitest'
import { scratch } from '../../../../../../test/support/scratch.ts'
import { Fonts } from '../../text/fonts.ts'
import { writePdf } from '../write.ts'

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' })
const tag = (role, parent?, more = {}) => ({ role, parent, ...more })
const line = (text, own?, x = 10) => ({ kind: 'line', x, size: 4, spans: [{ text }], tag: own })
const group = (items, more = {}) => ({
  x: 0,
  y: 0,
  width: 200,
  height: 200,
  items: items.map((item, at) => ({ y: 10 + 10 * at, ...item })),
  ...more,
})
const page = (items, more = {}) => ({ width: 200, height: 200, labels: [group(items)], ...more })

function fileOf(pages, more = {}) {
  const drawing = { pages, fonts: new Fonts(), tagged: true, title: 'T', lang: 'en', ...more }
  const file = join(scratch({ 'out.pdf': Buffer.concat([...writePdf(drawing)]) }), 'out.pdf')
  expect(spawnSync('pdfinfo', ['-struct-text', file], { encoding: 'utf8' }).stderr).toBe('')
  return file
}

/** The tree as poppler reads it, on one line: `P(some text)`. */
function structureOf(pages) {
  const lines = run('pdfinfo', '-struct-text', fileOf(pages)).split('\n')
  const root = { kids: [] }
  const open = [root]
  for (const [, indent, role, text] of lines.flatMap((one) => {
    const match = /^( *)(?:([A-Z]\w*)|"(.*)")/.exec(one)
    return match && match[2] !== 'Object' ? [match] : []
  })) {
    const node = { role, text, kids: [] }
    open[indent.length / 2].kids.push(node)
    open[indent.length / 2 + 1] = node
  }
  const inside = ({ kids }) =>
    kids.map((kid) => kid.text ?? `${kid.role}(${inside(kid).trim()})`).join('')
  return inside(root.kids[0])
}

const objectsOf = (pages) => run('mutool', 'show', fileOf(pages), 'grep')

test('a paragraph is one element over lines and pages, and decoration is none', () => {
  const text = tag('P')
  const rule = { kind: 'box', x: 0, width: 9, height: 1 }
  const pages = [
    page([line('Head'), line('one', text), rule, line('two', text), line('1 / 3')]),
    page([line('Head'), line('well-', text), line('made', text)]),
    page([line('last', tag('P'))]),
  ]
  expect(structureOf(pages)).toBe('P(one two well-made)P(last)')
})

test('headings begin at H1 and skip no level, and equals stay equal', () => {
  const headings = [2, 4, 4, 3, 6, 1, 3].map((level) => line(`${level}`, tag(`H${level}`)))
  expect(structureOf([page(headings)])).toBe('H1(2)H2(4)H2(4)H2(3)H3(6)H1(1)H2(3)')
})

test('a table gets its empty cells, and a row is read cell by cell across pages', () => {
  const table = tag('Table')
  const [head, first, last] = [0, 1, 2].map(() => tag('TR', table))
  const cell = (row, column, more = {}) => tag('TD', row, { column, ...more })
  const long = cell(last, 1)
  const pages = [
    page([
      line('B', tag('TH', head, { column: 1 })),
      line('tall', cell(first, 0, { rowSpan: 2, colSpan: 2 })),
      line('c', cell(first, 2)),
      line('goes', long),
    ]),
    page([line('on', long), line('late', cell(last, 0))]),
  ]
  expect(structureOf(pages)).toBe(
    'Table(TR(TD()TH(B)TD())TR(TD(tall)TD(c))TR(TD(late)TD(goes on)TD()))',
  )
  // The second row that "tall" spans has nothing in it, and is left out.
  expect(objectsOf(pages).match(/Scope\/\w+|\w+Span \d/g)).toEqual(['Scope/Column', 'ColSpan 2'])
})

test('a cell that spans rows takes its column in each', () => {
  const table = tag('Table')
  const [first, second] = [tag('TR', table), tag('TR', table)]
  const tall = line('tall', tag('TH', first, { column: 0, rowSpan: 5, scope: 'Row' }))
  const pages = [page([tall, line('b', tag('TD', second, { column: 1 }))])]
  expect(structureOf(pages)).toBe('Table(TR(TH(tall)TD())TR(TD(b)))')
  expect(
    objectsOf(pages)
      .match(/Scope\/\w+|\w+Span \d/g)
      .sort(),
  ).toEqual(['RowSpan 2', 'Scope/Row'])
})

test('a row with nothing in it is kept, if a label stands for it', () => {
  const table = tag('Table')
  const head = group([line('Date', tag('TH', tag('TR', table), { column: 1 }))])
  const blank = group([], { tag: tag('TD', tag('TR', table)) })
  expect(structureOf([page([], { labels: [head, blank] })])).toBe(
    'Table(TR(TD()TH(Date))TR(TD()TD()))',
  )
})

test('labels that share their items are elements of their own, also when they are clipped', () => {
  const barcode = prepare('A-1', { type: 'code128', text: false })
  const { items } = group([line('Bolt'), { kind: 'symbol', x: 9, barcode, module: 0.3 }])
  const labels = [0, 90].map((x) => group([], { x, items, tag: tag('Div'), clips: true }))
  const pages = [page([], { labels })]
  expect(structureOf(pages).replaceAll('Figure()', 'Figure')).toBe('Div(P(Bolt)Figure)'.repeat(2))
  expect(objectsOf(pages).match(/\/Alt\(Code 128: A-1\)/g)).toHaveLength(2)
})

test('a link holds the text that it covers, and is named by it', () => {
  const text = tag('P')
  const to = 'https://example.com/'
  const links = [16, 26, 150].map((y) => ({ x: 10, y, width: 30, height: 5, to }))
  const pages = [
    page(
      ['See', 'our', 'shop', 'now'].map((word) => line(word, text)),
      { links },
    ),
  ]
  expect(structureOf(pages)).toBe('P(See Link(our shop)now)Link()')
  const names = [...objectsOf(pages).matchAll(/\/Contents\((.*?)\)/g)].map(([, name]) => name)
  expect(names).toEqual(['our', 'shop', to])
})

test('thousands of elements are all found, in order', () => {
  const texts = Array.from({ length: 1500 }, (_, at) => `${at}`)
  const pages = Array.from({ length: 100 }, (_, at) =>
    page(texts.slice(15 * at, 15 * at + 15).map((text) => line(text, tag('P')))),
  )
  expect(structureOf(pages)).toBe(texts.map((text) => `P(${text})`).join(''))
})

test.each([
  [{ title: 'Nuts & <bolts>', lang: 'de_CH' }, true],
  [{ title: ' ' }, false],
  [{ lang: 'Swiss German' }, false],
  [{ tagged: false }, false],
])('%j claims PDF/UA: %s', (facts, claims) => {
  const metadata = run('pdfinfo', '-meta', fileOf([page([line('a', tag('P'))])], facts))
  expect(metadata.includes('<pdfuaid:part>1<')).toBe(claims)
  if (claims) expect(metadata).toContain('Nuts &amp; &lt;bolts&gt;')
})

test.each([NaN, Infinity, 1e30])('%d never reaches the file', (x) => {
  expect(() => fileOf([page([line('a', undefined, x)])])).toThrow(/cannot hold the number/)
  expect(() => fileOf([page([], { height: x })])).toThrow(/cannot hold the number/)
})
