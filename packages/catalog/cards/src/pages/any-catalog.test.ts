import { execFileSync } from 'node:child_process'
import { bindBook } from '@quietzone/catalog/typeset'
import { figureSize } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'
import { expect, test } from 'vitest'
import { solidPng } from '../../../../../test/cli/files.ts'
import { fence } from '../../../../../test/support/markdown.ts'
import { scratch } from '../../../../../test/support/scratch.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import {
  lostCharacters,
  printedRows,
  scanPage,
  seeds,
} from '../../../../../test/support/whole-pdf.ts'
import { setCards } from './set-cards.ts'

const PAPERS = [
  { width: 210, height: 297 },
  { width: 215.9, height: 279.4 },
  { width: 210, height: 148 },
  { width: 148, height: 210 },
]
const PHOTO = `data:image/png;base64,${solidPng().toString('base64')}`
const FIELDS = { value: 'sku', title: 'name', subtitle: 'note', price: 'price' }
const CARD = '![]({photo})\n\n### {name}\n\n_{note}_ **{price}**\n\n<Barcode value="{sku}" />'
const TABLE =
  '| A | B | C |\n| - | - | -: |\n| {name} | {note} {price} | <Barcode value="{sku}" /> |'
const DESIGNS = [
  [FIELDS],
  [{ ...FIELDS, image: 'photo' }],
  [{ ...FIELDS, image: 'photo', product: 'name' }],
  [{ ...FIELDS, image: 'photo', product: 'name', columns: 2 }],
  [{ ...FIELDS, image: 'photo', layout: 'table' }],
  [{ ...FIELDS, layout: 'table', product: 'name' }],
  [{}, CARD],
  [{ product: 'name' }, CARD],
  [{ layout: 'table' }, TABLE],
]

/** The box of each item's ink on its page: capitals to descenders for text. */
function boxesOf(page, fonts) {
  return page.labels.flatMap((label) =>
    label.items.flatMap((item) => {
      const [x, y] = [label.x + item.x, label.y + item.y]
      if (item.kind === 'box') return []
      if (item.kind === 'picture') return { ...item, x, y }
      if (item.kind === 'symbol') {
        const { width, height } = figureSize(item.barcode, item.module, item.bars)
        const value = item.barcode.encoded.text
        return { x, y, width: width * item.module, height: height * item.module, value }
      }
      const width = item.spans.reduce((sum, span) => sum + fonts.width(span.text, span), 0)
      const text = item.spans.map((span) => span.text).join('')
      return {
        x,
        y: y - 0.75 * item.size,
        width: width * item.size,
        height: 0.95 * item.size,
        text,
      }
    }),
  )
}

const overlap = (one, other) =>
  Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x) > 0.05 &&
  Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y) > 0.05

const count = (text: string, letter: string) => text.split(letter).length - 1

test.each(Array.from({ length: 36 }, (_, seed) => seed))(
  'catalog %i has all its text and barcodes, apart and on the page',
  (seed) => {
    const { int, pick, string } = seeded(seed)
    // Each field has letters of its own, so that they can be counted wherever lines break.
    const words = (letters: string, most: number) =>
      Array.from({ length: int(0, most) }, () => string(letters, pick([2, 5, 9, 9, 45]))).join(' ')
    const products = Array.from({ length: int(1, 9) }, (_, index) => ({
      name: `${index}w ${words('wm', 5)}`.trim(),
      kind: `Group ${int(1, 3)}`,
      photo: pick([PHOTO, PHOTO, '']),
    }))
    const rows = products
      .flatMap((product) => Array(pick([1, 1, 3, 25])).fill(product))
      .map((product, index) => ({
        ...product,
        sku: `S${index}`,
        note: words('xz', index === 1 ? pick([3, 500]) : 3),
        price: pick(['€4.50', '€1,299,000.00', '']),
      }))
    const [design, body = ''] = DESIGNS[seed % DESIGNS.length]
    const paper = pick(PAPERS)
    const options = { ...design, paper, group: 'kind', contents: true }
    const barcodeOptions = pick([{}, {}, { type: 'qr' }, { height: '20mm' }])
    const job = { options, barcodeOptions, body, at: { line: 1, column: 1 } }
    const { output, diagnostics } = setCards(job, { rows, files: new ProjectFiles() })
    expect(diagnostics).toEqual([])
    const { pages, fonts } = bindBook({ title: '', paper, chapters: [{ parts: [output.section] }] })
    const boxes = pages.map((page) => boxesOf(page, fonts))

    for (const onPage of boxes) {
      const isOff = ({ x, y, width, height }) =>
        x < 10 || y < 10 || x + width > paper.width - 10 || y + height > paper.height - 8
      expect(onPage.filter(isOff)).toEqual([])
      expect(
        onPage.filter((one, at) => onPage.slice(0, at).some((other) => overlap(one, other))),
      ).toEqual([])
      // The last line is the page's number.
      expect(onPage.at(-2).text ?? '').not.toMatch(/^Group/)
    }
    const all = boxes.flat()
    const text = all.map((box) => box.text ?? '').join('')
    const given = (field: string, some = rows) => some.map((row) => row[field]).join('')
    expect(all.flatMap(({ value }) => value ?? []).sort()).toEqual(
      rows.map(({ sku }) => sku).sort(),
    )
    for (const letter of 'xz') expect(count(text, letter)).toBe(count(given('note'), letter))
    const named = count(given('name', options.product ? products : rows), 'w')
    expect(count(text, 'w')).toBeGreaterThanOrEqual(named)
    if (!options.product) expect(count(text, '€')).toBe(count(given('price'), '€'))
  },
)

test.each([{}, { columns: 3 }, { layout: 'table' }])(
  'with %j, no page parts a price from its barcode',
  (design) => {
    const rows = Array.from({ length: 90 }, (_, index) => ({
      sku: `S${index}`,
      name: 'Shirt',
      note: 'size '.repeat(1 + (index % 7) * 9),
      price: '€4',
    }))
    const options = { ...FIELDS, ...design, product: 'name' }
    const job = { options, barcodeOptions: {}, body: '', at: { line: 1, column: 1 } }
    const { section } = setCards(job, { rows, files: new ProjectFiles() }).output
    const { pages, fonts } = bindBook({
      title: '',
      paper: section.paper,
      chapters: [{ parts: [section] }],
    })
    const counts = (keeps) => pages.map((page) => boxesOf(page, fonts).filter(keeps).length)
    expect(pages.length).toBeGreaterThan(3)
    expect(counts(({ text }) => text === '€4')).toEqual(counts(({ value }) => value))
  },
)

const WORDS = [
  ...'Tea €1.99 Ågård чай Ωμέγα שלום أخضر हरी ชาเขียว'.split(' '),
  'Donaudampfschiff'.repeat(3),
]

test.each(seeds(DESIGNS.length))(
  'catalog %i of awkward rows names the bad ones, and its PDF has all of the others',
  async (seed) => {
    const { int, pick, string } = seeded(seed)
    const words = (most: number) =>
      Array.from({ length: int(0, most) }, () => pick(WORDS)).join(' ')
    const rows = Array.from({ length: 4 }, (_, index) => ({
      name: `${index} ${words(pick([2, 12]))}`.trim(),
      note: words(pick([0, 3, 40])),
      price: pick(['€4.50', '€1,299,000.00', '']),
      photo: pick([PHOTO, '']),
      sku: pick([`S${index}`, `S${index}`, `${index}${string('Ab-', pick([15, 60]))}`, '']),
    }))
    const [design, body = ''] = DESIGNS[seed % DESIGNS.length]
    const paper = pick(['A4', 'Letter', 'A5', 'A5-landscape'])
    const options = { ...design, paper, type: pick(['code128', 'qr']), empty: 'blank' }
    const info = Object.entries(options).map(([name, value]) => `${name}=${value}`)
    const css = seed % 4 === 0 ? '<style>.qz-catalog { color: navy }</style>\n\n' : ''
    const cwd = scratch({
      'a.json': JSON.stringify(rows),
      'a.md': css + fence(`barcode-catalog src=a.json ${info.join(' ')}`, body),
    })
    const printed = await printedRows(cwd, ['build', 'a.md'], rows)
    if (printed.length === 0) return
    const texts = printed.flatMap(({ name, note, price }) => [name, note, price])
    expect(lostCharacters(cwd, texts)).toEqual([])
    const pages = Number(/Pages: +(\d+)/.exec(execFileSync('pdfinfo', ['out.pdf'], { cwd }))[1])
    const scanned = []
    for (let page = 1; page <= pages; page++) scanned.push(...(await scanPage(cwd, page, 300)))
    expect([...new Set(scanned)].sort()).toEqual(printed.flatMap(({ sku }) => sku || []).sort())
  },
)
