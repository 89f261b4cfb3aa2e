import { expect, test } from 'vitest'
import { drawAnyway } from '../../../../../test/support/draw-labels.ts'
import { scratch } from '../../../../../test/support/scratch.ts'
import {
  lostCharacters,
  printedRows,
  scanPage,
  seeds,
} from '../../../../../test/support/whole-pdf.ts'
import { resolveStock } from '../stock/resolve.ts'
import { allStock } from '../stock/table.ts'

const CASES = 250
/** In mm. Words are measured one by one, and a line as a whole may kern a little differently. */
const SLACK = 0.06

const WORDS = [
  ...'a of Tea milk Organic strawberry WAVE 150 g €1.99 (new) 2027-01-14 jumpy Ågård Ệ чай Ωμέγα'.split(
    ' ',
  ),
  'Donaudampfschifffahrtsgesellschaft',
  'https://example.org/hardware/1043?view=full',
  'two\nlines',
  'שלום',
  'أخضر',
  'हरी',
  'ชาเขียวญี่ปุ่น',
]
const SYMBOLS = [
  ['code128', 'A-1042'],
  ['code128', 'SKU-2027-000123-XL'],
  ['ean13', '4006381333931'],
  ['isbn', '978-0-306-40615-7'],
  ['itf14', '15400141288763'],
  ['gs1-128', '(01)09506000134352(10)A1'],
  ['postnet', '62704'],
  ['qr', 'IT-00042'],
  ['qr', 'https://assets.example.org/hardware/1043'],
  ['datamatrix', 'pantry:42'],
  ['gs1-datamatrix', '(01)09506000134352(17)271130(10)LOT2027A'],
  ['pdf417', 'A boarding pass'],
  ['databar-stacked', '09506000134352'],
  ['rmqr', 'IT-00042'],
]
const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"><rect width="30" height="10"/></svg>',
)}`
const ODD_STOCK = ['17x54mm', '23x23mm', '4x6in', '40mm-round', '12mm-tape', 'brother-dk-22205']

function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1)
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  return { below, pick: (list) => list[below(list.length)] }
}

function randomCase(seed) {
  const { below, pick } = randomFrom(seed)
  const row = { unused: '' }
  const wanted = []
  /** The cells that are encoded, each with its type. */
  const encoded = {}
  const cell = (text) => {
    const name = `c${Object.keys(row).length}`
    row[name] = text
    return `{${name}}`
  }
  const text = () => {
    const words = Array.from({ length: 1 + below(pick([2, 4, 12, 40])) }, () => pick(WORDS))
    wanted.push(...words)
    return cell(words.join(' '))
  }
  const symbol = () => {
    const [type, value] = pick(SYMBOLS)
    const name = cell(value)
    encoded[name.slice(1, -1)] = type
    return [type, name]
  }
  const tag = () => {
    const [type, value] = symbol()
    const more = pick(['', '', '', 'text="true"', 'text="false"', 'rotate="90"'])
    return `<Barcode type="${type}" value="${value}" ${more} />`
  }
  const lines = [
    text,
    text,
    tag,
    () => `${tag()} ${tag()}`,
    () => `**${text()}** and *${text()}*`,
    () => `\n${pick(['#', '##', '-'])} ${text()}\n`,
    () => '\n---\n',
    () => `\n| ${text()} | ${text()} |\n|---|--:|\n| ${text()} | ${text()} |\n`,
    () => pick([() => `![](${PICTURE})`, () => `![](${PICTURE}) ${text()} ![](${PICTURE})`])(),
  ]
  const options = { stock: below(3) ? pick(allStock()).name : pick(ODD_STOCK) }
  if (!below(4)) options.turn = pick([90, 180, 270])
  if (!below(4)) options.align = pick(['left', 'center', 'right'])
  if (!below(3)) options.dpi = pick([203, 300])
  if (below(2)) {
    const body = Array.from({ length: 1 + below(5) }, () => pick(lines)())
    body.splice(below(body.length + 1), 0, tag())
    return { row, options, body: body.join('\n'), wanted, encoded }
  }
  const [type, value] = symbol()
  Object.assign(options, { type, value, title: text() })
  if (below(2)) options.subtitle = text()
  if (below(2)) options.design = pick(['price', 'asset', 'address'])
  if (options.design === 'price' || !below(3)) {
    wanted.push(pick(['€0.89', '1.299,00 kr']))
    options.price = cell(wanted.at(-1))
  }
  return { row, options, body: '', wanted, encoded }
}

function overlap(one, other) {
  const across = Math.min(one.right, other.right) - Math.max(one.left, other.left)
  const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top)
  return Math.min(across, down) > SLACK
}

/** A quiet zone may lie where a printer cannot reach, but not off the label. */
function isInside(item, label, stock) {
  const turns = (label.turn ?? 0) / 90
  const [width, height] = turns % 2 ? [label.height, label.width] : [label.width, label.height]
  const usual = [0.75, 0.75]
  const [[left, right], [top, bottom]] = stock?.printer?.margins ?? [usual, usual]
  const edges = [top, right, bottom, left]
  const [above, after, below, before] = edges.map((_, at) => edges[(at + turns) % 4])
  const { look } = item.barcode?.encoded ?? {}
  const quiet = stock?.printer && look?.rowHeight ? look.quiet[0] * item.module : 0
  const share = (from, to, start, end) =>
    (Math.max((start + end) / 2 - from, to - (start + end) / 2) - SLACK) / ((end - start) / 2)
  const shares = [
    share(item.left, item.right, before, width - after),
    share(item.top + quiet, item.bottom - quiet, above, height - below),
  ]
  const isOnLabel = share(item.top, item.bottom, 0, height) <= 1
  return isOnLabel && (label.round ? Math.hypot(...shares) : Math.max(...shares)) <= 1
}

const name = ({ kind, text }) => text ?? kind
const letters = (text) => [...text.replace(/\s/g, '')]

function faultsOf({ row, options, body, wanted }) {
  const { label, codes, told } = drawAnyway([row], options, body)
  if (!label) return { faults: codes.filter((code) => !/does-not-fit|warning/.test(code)) }
  const stock = allStock().find((one) => one.name === options.stock)
  const faults = []
  for (const [index, item] of label.items.entries()) {
    if (!isInside(item, label, stock)) faults.push(`${name(item)} leaves the label`)
    if (item.size < 1.8 - 1e-6) faults.push(`${name(item)} is too small`)
    for (const earlier of label.items.slice(0, index)) {
      const isOnBand = earlier.kind === 'box' && item.spans?.[0].color === '#ffffff'
      if (overlap(item, earlier) && !isOnBand)
        faults.push(`${name(item)} overlaps ${name(earlier)}`)
    }
  }
  const tags = body.split('<Barcode').length - 1 || 1
  if (label.symbols.length !== tags) faults.push('a barcode is missing')
  const isWhole = !told.some((warning) => /no room/.test(warning))
  if (isWhole) {
    const shown = label.texts.join('').replace(/\s/g, '')
    const lost = wanted.filter((word) => !shown.includes(letters(word).join('')))
    faults.push(...lost.map((word) => `${word} is missing`))
    if (shown.length < letters(wanted.join('')).length) faults.push('some text is missing')
    if (label.pictures.length !== body.split('![]').length - 1) faults.push('a picture is missing')
  }
  return { faults, isWhole, isDrawn: true }
}

test('on any stock, nothing overlaps, leaves its label, enters a quiet zone or is lost unsaid', () => {
  const cases = Array.from({ length: CASES }, (_, seed) => randomCase(seed + 1))
  const results = cases.map((one) => ({ ...faultsOf(one), ...one }))
  expect(results.filter(({ faults }) => faults.length > 0).slice(0, 3)).toEqual([])
  expect(results.filter(({ isWhole }) => isWhole).length).toBeGreaterThan(CASES / 3)
  expect(results.filter(({ isDrawn, isWhole }) => isDrawn && !isWhole).length).toBeGreaterThan(5)
})

/** The case's row among others: one of short cells, one of long ones, and one with empty ones. */
function randomRun(seed) {
  const { row, options, body, encoded } = randomCase(seed)
  const { below, pick } = randomFrom(-seed)
  const words = (most) => Array.from({ length: 1 + below(most) }, () => pick(WORDS)).join(' ')
  const varied = (text, code = (value) => value) => {
    const cells = Object.entries(row).map(([name, cell]) => {
      if (name === 'unused' || options.price === `{${name}}`) return [name, cell]
      return [name, name in encoded ? code(cell) : text()]
    })
    return Object.fromEntries(cells)
  }
  const sometimes = (cell) => pick([cell, ''])
  const rows = [
    row,
    varied(() => words(1)),
    varied(() => words(25)),
    varied(() => sometimes(words(2)), sometimes),
  ].map((one, index) => ({ ...one, unused: String(index) }))
  const hasCss = body !== '' && seed % 3 === 0 && !resolveStock(options.stock, {}).endless
  if (hasCss) delete options.align
  const template = hasCss ? `${body}\n\n<span style="color: navy">Lot</span>` : body
  return { rows, options, template, encoded }
}

/** The page of the label with this index, and its place there. */
function placeOf({ grid, margin, pitch, label, endless }, index) {
  const [perPage, place] = [grid[0] * grid[1], index % (grid[0] * grid[1])]
  const x = margin[0] + (place % grid[0]) * pitch[0]
  const y = margin[1] + Math.floor(place / grid[0]) * pitch[1]
  const part = endless ? undefined : [x, y, label.width, label.height]
  return { page: Math.floor(index / perPage) + 1, part }
}

const bare = (value) => value.replace(/\W/g, '')

test.each(seeds(18))(
  'run %i names its bad rows, and its PDF has all of the others',
  async (seed) => {
    const { rows, options, template, encoded } = randomRun(seed)
    const cwd = scratch({ 'a.json': JSON.stringify(rows), 't.md': template })
    const flags = Object.entries({
      ...options,
      empty: 'blank',
      ...(template && { template: 't.md' }),
    })
    const call = ['labels', 'a.json', ...flags.map(([name, value]) => `--${name}=${value}`)]
    const printed = await printedRows(cwd, call, rows)
    if (printed.length === 0) return
    const shown = Object.keys(rows[0]).filter((name) => name !== 'unused' && !(name in encoded))
    const texts = printed.flatMap((row) => shown.map((name) => row[name]))
    expect(lostCharacters(cwd, texts)).toEqual([])
    for (const [index, row] of printed.entries()) {
      const { page, part } = placeOf(resolveStock(options.stock, {}), index)
      const scanned = (await scanPage(cwd, page, options.dpi ? 2 * options.dpi : 500, part)).map(
        bare,
      )
      // zxing reads no postal codes.
      const values = Object.keys(encoded).flatMap((name) =>
        encoded[name] === 'postnet' ? [] : row[name] || [],
      )
      expect(values.filter((value) => !scanned.some((one) => one.endsWith(bare(value))))).toEqual(
        [],
      )
    }
  },
)
