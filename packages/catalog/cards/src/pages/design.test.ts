import { Fonts } from '@quietzone/catalog/drawing'
import { bindBook } from '@quietzone/catalog/typeset'
import { ProjectFiles } from '@quietzone/project'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { seeded } from '../../../../../test/support/seeded.ts'
import { setCards } from './set-cards.ts'

const A4 = { width: 210, height: 297 }
const LETTER = { width: 215.9, height: 279.4 }
/** The page's margins above and below, in mm. */
const [TOP, BOTTOM] = [20, 18]

const png = (width, height) =>
  `data:image/png;base64,${PNG.sync.write(new PNG({ width, height })).toString('base64')}`
const [WIDE, TALL, SQUARE] = [png(6, 4), png(4, 6), png(5, 5)]

const READY = { value: 'sku', title: 'name', subtitle: 'size', price: 'price', image: 'photo' }
const TABLE = '| Size | Code |\n|-|-|\n| {size} | <Barcode value="{sku}" /> |'
const VARIANTS = `![]({photo})\n\n### {name}\n\n${TABLE}\n\n{about}`

function sectionOf(rows, options, body = '') {
  const job = { options, barcodeOptions: {}, body, at: { line: 1, column: 1 } }
  const { output, diagnostics } = setCards(job, { rows, files: new ProjectFiles() })
  expect(diagnostics).toEqual([])
  return output.section
}

/** For each page, what stands between its margins, in the page's mm. */
function pagesOf(rows, options, body = '') {
  const section = sectionOf(rows, options, body)
  const { paper } = section
  const { pages } = bindBook({ title: '', paper, chapters: [{ parts: [section] }] })
  return pages.map(({ labels }) =>
    labels
      .flatMap((group) =>
        group.items.map((item) => ({
          ...item,
          x: group.x + item.x,
          y: group.y + item.y,
          clip: group.clips ? group : undefined,
          text: item.spans?.map(({ text }) => text).join(''),
        })),
      )
      .filter(({ clip, y }) => clip || (y >= TOP - 0.01 && y < paper.height - BOTTOM + 0.01)),
  )
}

const textsOf = (items) => items.flatMap(({ text }) => text ?? [])
const picturesOf = (items) => items.filter(({ kind }) => kind === 'picture')
const shirts = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, index) => ({
    sku: `S${index}`,
    name: 'Shirt',
    size: `Size ${index}`,
    price: '€4',
    about: 'Cotton',
    photo: WIDE,
    ...more(index),
  }))

const DESIGNS = [
  [READY],
  [{ ...READY, description: 'about' }],
  [{ ...READY, description: 'about', columns: 2 }],
  [{ ...READY, description: 'about', product: 'name' }],
  [{ ...READY, description: 'about', product: 'name', columns: 3 }],
  [{ ...READY, product: 'name', layout: 'table' }],
  [{ product: 'name' }, VARIANTS],
  [{ product: 'name', columns: 2 }, VARIANTS],
]

test.each(Array.from({ length: 32 }, (_, seed) => seed))(
  "in catalog %i, no page but a section's last is over a quarter empty",
  (seed) => {
    const { int, pick } = seeded(seed)
    const rows = Array.from({ length: 40 }, (_, product) => {
      const shared = {
        name: `Product ${product}`,
        about: 'Some words about it. '.repeat(int(0, 14)),
        photo: pick([WIDE, WIDE, TALL, SQUARE]),
        kind: `Section ${Math.floor(product / 20)}`,
        sub: `Part ${Math.floor(product / 7)}`,
      }
      return shirts(pick([1, 1, 1, 2, 4, 9]), (index) => ({
        ...shared,
        sku: `${product}-${index}`,
      }))
    }).flat()
    const [design, body] = DESIGNS[seed % DESIGNS.length]
    const paper = pick([A4, LETTER])
    const pages = pagesOf(rows, { ...design, paper, group: 'kind,sub', newPage: true }, body)
    const begins = pages.map((items) => textsOf(items)[0].startsWith('Section'))
    expect(begins.filter(Boolean)).toHaveLength(2)
    const height = paper.height - TOP - BOTTOM
    const empty = pages
      .filter((_, index) => begins[index + 1] === false)
      .map((items) => Math.max(...items.map((item) => item.y + (item.height ?? 0))))
      .map((end) => 1 - (end - TOP) / height)
    expect(empty.length).toBeGreaterThan(1)
    expect(Math.max(...empty)).toBeLessThan(0.25)
    expect(Math.min(...empty)).toBeGreaterThan(-0.001)
    expect(pages.flat().filter(({ kind }) => kind === 'symbol')).toHaveLength(rows.length)
  },
)

describe('photos of mixed shapes', () => {
  const rows = shirts(30, (index) => ({ photo: [WIDE, TALL, SQUARE][index % 3] }))

  test('stand whole in the middle of one box', () => {
    const [wide, tall, square] = picturesOf(pagesOf(rows, READY)[0])
    expect(wide.width / wide.height).toBeCloseTo(6 / 4)
    expect(wide.y + wide.height / 2).toBeCloseTo(tall.y + tall.height / 2)
    const middles = [wide, tall, square].map(({ x, width }) => x + width / 2)
    expect(middles[1]).toBeCloseTo(A4.width / 2)
    expect(middles[1] - middles[0]).toBeCloseTo(middles[2] - middles[1])
  })

  test('are cropped to one box on all pages, with image-fit=cover', () => {
    const pictures = picturesOf(pagesOf(rows, { ...READY, imageFit: 'cover' }).flat())
    expect(new Set(pictures.map(({ clip }) => `${clip.width} ${clip.height}`)).size).toBe(1)
    for (const { clip, width, height } of pictures) {
      expect(Math.min(width - clip.width, height - clip.height)).toBeCloseTo(0)
    }
  })
})

describe.each([{}, { product: 'name' }, { product: 'name', columns: 3 }])('with %j', (design) => {
  const options = { ...READY, ...design, description: 'about', badge: 'mark', was: 'was' }

  test('the badge is on the photo, and the former price is struck out', () => {
    const [items] = pagesOf(
      shirts(1, () => ({ mark: 'New', was: '€5' })),
      options,
    )
    const [[photo], badge] = [picturesOf(items), items.find(({ text }) => text === 'New')]
    expect(badge.x - photo.x).toBeLessThan(photo.width)
    expect(badge.y - photo.y).toBeLessThan(photo.height)
    const struck = items.filter(({ spans }) => spans?.[0].struck)
    expect(textsOf(struck)).toEqual(['€5'])
  })

  test("a variant's own photo, badge and description are shown", () => {
    const own = [{}, { photo: TALL, mark: 'New', about: 'Linen' }, {}]
    const [items] = pagesOf(
      shirts(3, (index) => ({ mark: '', was: '', ...own[index] })),
      options,
    )
    expect(picturesOf(items).filter(({ address }) => address === TALL)).toHaveLength(1)
    const texts = textsOf(items).filter((text) => /Cotton|Linen|New/.test(text))
    expect(texts.sort().join()).toBe(
      design.product ? 'Cotton,Linen,New' : 'Cotton,Cotton,Linen,New',
    )
  })

  test('only the option index gives terms to list', () => {
    const rows = shirts(2, () => ({ mark: '', was: '' }))
    const termsWith = (index) =>
      sectionOf(rows, { ...options, index }).strips.flatMap(({ terms }) => (terms ? [terms] : []))
    expect(termsWith(undefined)).toEqual([])
    expect(termsWith('sku').flat()).toEqual(['S0', 'S1'])
  })

  test('a description keeps its emphasis', () => {
    const rows = shirts(1, () => ({ mark: '', was: '', about: 'With **milk** and _egg_' }))
    const [items] = pagesOf(rows, { ...options, description: 'about:markdown' })
    const { spans } = items.find(({ text }) => text === 'With milk and egg')
    expect(spans.filter(({ bold }) => bold)).toMatchObject([{ text: 'milk' }])
    expect(spans.filter(({ italic }) => italic)).toMatchObject([{ text: 'egg' }])
  })
})

describe.each([1, 2])('a table of variants, in %i columns,', (columns) => {
  const options = { product: 'name', columns }

  test('has its title and head again on each page, and what follows it once', () => {
    const pages = pagesOf(shirts(50), options, VARIANTS).map(textsOf)
    expect(pages.length).toBeGreaterThan(2)
    for (const texts of pages) expect(texts.slice(0, 3)).toEqual(['Shirt', 'Size', 'Code'])
    expect(pages.flat().filter((text) => text === 'Cotton')).toHaveLength(1)
    expect(pages.at(-1).at(-1)).toBe('Cotton')
  })

  test('has the same columns for all products', () => {
    const rows = shirts(4, (index) => ({ name: `N${index}`, size: 'XL '.repeat(1 + 3 * index) }))
    const heads = pagesOf(rows, options, VARIANTS)[0].filter(({ text }) => text === 'Code')
    expect(new Set(heads.map(({ x }) => x.toFixed(2))).size).toBe(columns)
  })
})

test('an empty column of a price list has a box to write in', () => {
  const form = '| Item | Quantity |\n|-|-|\n| {sku} | |'
  const [items] = pagesOf(shirts(3), { layout: 'table' }, form)
  const sides = items.filter(({ kind, height }) => kind === 'box' && height > 5)
  expect(sides).toHaveLength(6)
  expect(sides[1].x - sides[0].x).toBeGreaterThan(20)
})

test.each([
  [{ ...READY, description: 'about:html' }, '', '<p>Soft</p><ul><li>WORDS</li></ul>'],
  [{ columns: 3 }, '{name}\n\n10. {about}', 'WORDS'],
])('the further lines of an item hang under its text (%#)', (options, body, cell) => {
  const rows = shirts(1, () => ({ about: cell.replace('WORDS', 'word '.repeat(30)) }))
  const [first, ...further] = pagesOf(rows, options, body)[0].filter(({ text }) =>
    /word/.test(text),
  )
  const marker = new Fonts().width(first.text.split('word')[0]) * first.size
  expect([marker > 1, further.length > 1]).toEqual([true, true])
  for (const { x } of further) expect(x).toBeCloseTo(first.x + marker)
})

test('a name that only begins like an item does not hang', () => {
  const rows = shirts(1, () => ({ name: `2. ${'word '.repeat(30)}` }))
  const lines = pagesOf(rows, READY)[0].filter(({ text }) => /word/.test(text))
  expect([lines.length > 1, new Set(lines.map(({ x }) => x)).size]).toEqual([true, 1])
})

test("a variant's name fills its line, and takes the place of a former price that it lacks", () => {
  const size = 'ab '.repeat(18)
  const rows = shirts(2, (index) => ({ size, was: index ? '' : '€1,000' }))
  const texts = textsOf(pagesOf(rows, { ...READY, product: 'name', was: 'was' })[0])
  const words = texts.filter((text) => text.startsWith('ab')).map((text) => text.split(' ').length)
  expect(words).toHaveLength(3)
  expect(words[1]).toBeLessThan(6)
})

test('an item whose cell is empty leaves no bullet behind', () => {
  const rows = shirts(1, () => ({ about: '' }))
  expect(textsOf(pagesOf(rows, {}, '- {about}\n- {size}')[0])).toEqual(['•\u00a0Size 0'])
})
