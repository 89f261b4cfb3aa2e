import { A4 } from '@quietzone/catalog/drawing'
import { Placeholders } from '@quietzone/catalog/template'
import { ProjectFiles } from '@quietzone/project'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { scratch } from '../../../../../test/support/scratch.ts'
import { bindBook } from './book.ts'
import { readBookStyle } from './read-style.ts'
import { Typesetter } from './typesetter.ts'

const png = (width, height) => PNG.sync.write(new PNG({ width, height }))
const root = scratch({
  'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><path d="M0 0H9V3z"/></svg>',
  'white.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><path fill="white" d="M0 0H9V3z"/></svg>',
  'white.png': PNG.sync.write({
    width: 2,
    height: 1,
    data: Buffer.from('ffffffff00000000', 'hex'),
  }),
  'yellow.png': PNG.sync.write({
    width: 2,
    height: 1,
    data: Buffer.from('ffffffffffff00ff', 'hex'),
  }),
  // Across A4 with 3 mm of bleed, which is 8.5 inches.
  '145.png': png(1234, 1100),
  '50.png': png(425, 380),
})
const END = { height: 0, groups: [], endsPage: true }
const strip = (more = {}) => ({ height: 10, groups: [], ...more })
const pagesOf = (count) => Array.from({ length: count }, () => [strip(), END]).flat()
const textOf = ({ spans }) => spans.map(({ text }) => text).join('')
const itemsOf = ({ labels }) =>
  labels.flatMap(({ x, y, items }) => items.map((one) => ({ ...one, x: x + one.x, y: y + one.y })))
const linesOf = (page) => itemsOf(page).filter(({ kind }) => kind === 'line')

function bind(sections, { locale, paper = A4, ...options } = {}) {
  const files = new ProjectFiles({ root, allow: [root], file: `${root}/a.md` })
  const setter = new Typesetter({ paper, locale }, files, new Placeholders(''))
  const codes = []
  const style = readBookStyle(options, setter, ({ code }) => codes.push(code))
  const parts = sections.map((strips) => ({ paper, fonts: setter.fonts, strips }))
  const book = bindBook({ ...style, title: 'T', paper, setter, chapters: [{ parts }] })
  return { ...book, codes, texts: book.pages.map((page) => linesOf(page).map(textOf)) }
}

test.each([1, 2, 3, 6])('a booklet of %i pages is filled up before its back cover', (count) => {
  const options = { cover: 'a.svg', backCover: 'a.svg', footer: 'Net', booklet: true, bleed: 3 }
  const { pages, texts } = bind([pagesOf(count)], options)
  expect(pages).toHaveLength(count <= 2 ? 4 : 8)
  expect(texts.slice(count + 1, -1).flat()).toEqual([])
  expect(texts.at(-1)).toEqual(['Net'])
  expect(new Set(pages.map(({ width, trim }) => `${width} ${trim.bleed}`)).size).toBe(1)
})

test("a booklet's left-hand pages mirror its right-hand ones", () => {
  const options = { brand: 'a.svg', runningTitle: 'Top', footer: 'Net', booklet: true }
  const { pages, fonts } = bind([[strip({ group: ['Tea'] }), END, strip()]], options)
  const [right, left] = pages.slice(0, 2).map(itemsOf)
  const widthOf = (item) => item.width ?? fonts.extent(item.spans).width * item.size
  expect(right).toHaveLength(5)
  for (const [at, item] of right.slice(0, -1).entries())
    expect(A4.width - left[at].x - widthOf(left[at])).toBeCloseTo(item.x, 0)
  expect(A4.width - left.at(-1).x).toBeCloseTo(right.at(-1).x + widthOf(right.at(-1)))
})

test('the running head names the groups of its page, until their catalog ends', () => {
  const group = (...names) => strip({ group: names })
  const catalog = [
    [group('Tea'), group('Tea', 'Green')],
    [strip({ height: 400, groups: [] })],
    [strip(), group('Tea', 'Black')],
    [strip(), group('Cups')],
  ].flatMap((page) => [...page, END])
  const heads = bind([catalog, [END, strip()]]).texts.map((page) => page.slice(0, -1).join())
  expect([...new Set(heads)]).toEqual(['Tea › Green', 'Tea › Green · Black', 'Tea · Cups', ''])
})

test.each([
  ['de', 'Register|A|Äpfel|Apfel 9|Apfel 10|Z|„Zimt“'],
  ['sv', 'Register|A|Apfel 9|Apfel 10|Z|„Zimt“|Ä|Äpfel'],
])('one index for all catalogs is in the order of %s', (locale, expected) => {
  const sections = [
    ['„Zimt“', 'Apfel 10', ' '],
    ['Äpfel', 'Apfel 9'],
  ]
  const { texts, bookmarks } = bind(
    sections.map((terms) => [strip({ terms })]),
    { locale },
  )
  expect(
    texts[1]
      .slice(1, -1)
      .filter((text) => text !== '1')
      .join('|'),
  ).toBe(expected)
  expect(bookmarks).toMatchObject([{ title: 'Register', page: 1 }])
})

test('the page numbers of the index are links, and a run of them is a range', () => {
  const strips = [1, 1, 1, 0, 1, 1].flatMap((has) => [strip({ terms: has ? ['a', 'a'] : [] }), END])
  const { texts, pages } = bind([strips])
  expect(texts[6]).toContain('1–3, 5, 6')
  expect(pages[6].links.map(({ to }) => to.page)).toEqual([0, 2, 4, 5])
})

test.each([A4, { width: 105, height: 148 }])('a long index loses nothing on %j', (paper) => {
  const terms = Array.from({ length: 400 }, (_, at) => `t${at}${' word'.repeat(at % 50 ? 0 : at)}`)
  const { texts, pages } = bind([[strip({ terms })]], { paper })
  expect(
    texts
      .flat()
      .join(' ')
      .match(/\bt\d+|word/g),
  ).toEqual(terms.join(' ').split(' '))
  for (const page of pages.slice(1)) {
    const lowest = Math.max(
      ...linesOf(page)
        .slice(0, -1)
        .map(({ y }) => y),
    )
    expect(lowest).toBeLessThan(paper.height - 18)
  }
})

test.each([
  [{ cover: '145.png', bleed: 3 }, ['coarse-picture']],
  [{ cover: '145.png' }, []],
  [{ backCover: '50.png' }, ['coarse-picture']],
  [{ cover: 'a.svg', bleed: 3 }, []],
  [{ brand: 'white.svg' }, ['white-brand']],
  [{ brand: 'white.png' }, ['white-brand']],
  [{ brand: 'yellow.png' }, []],
  [{ brand: 'a.svg' }, []],
  [{ brand: 'none.svg' }, ['missing-picture']],
  [{ footer: 'Net \u{1fc00}' }, ['missing-character']],
  [{ footer: 'Net '.repeat(70) }, []],
  [{ footer: 'Net '.repeat(400) }, ['does-not-fit']],
])('what is said of style %#', (options, codes) => {
  expect(bind([], options).codes).toEqual(codes)
})
