import { describe, expect, test, vi } from 'vitest'
import { drawAnyway } from '../../../../../test/support/draw-labels.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { ShortCut } from './short-cut.ts'

const EAN = '4006381333931'
const NAMES = ['Green tea', 'Sea salt', 'Honey', 'Dark chocolate 85%', 'Cast iron frying pan']
const LONG = 'Espresso machine with integrated grinder'
const rowsOf = (names) =>
  names.map((name, at) => ({
    name,
    size: at % 3 ? '1 kg' : '',
    price: `${at * 4}.99`,
    sku: `A-${at}`,
    gtin: EAN,
  }))
const USUAL = rowsOf([...NAMES, ...NAMES])
const FIELDS = {
  title: 'name',
  subtitle: 'size',
  price: 'price',
  value: 'sku',
  duplicates: 'allow',
}
const run = (rows, options) => drawAnyway(rows, { ...FIELDS, stock: 'avery-l7160', ...options })

const round = (mm) => +mm.toFixed(2)
const boxOf = ({ left, top, right, bottom }) => [left, top, right, bottom].map(round)
const lineOf = ({ lines }, name) => lines.find(({ className }) => className?.includes(name))
const distinct = (labels, fact) => [...new Set(labels.map((label) => JSON.stringify(fact(label))))]

describe.each([
  {},
  { type: 'qr' },
  { design: 'price', value: 'gtin', type: 'ean13' },
  { design: 'asset', type: 'datamatrix' },
  { design: 'asset' },
])('with %j', (options) => {
  test.each(['50x25mm', 'avery-l7160', '100x60mm'])('the labels on %s have one look', (stock) => {
    const { labels } = run(USUAL, { stock, ...options })
    expect(distinct(labels, ({ symbols }) => boxOf(symbols[0]))).toHaveLength(1)
    expect(distinct(labels, ({ boxes }) => boxes.map(boxOf))).toHaveLength(1)
    expect(distinct(labels, (label) => lineOf(label, 'title').size)).toHaveLength(1)
    expect(
      distinct(labels, (label) => [lineOf(label, 'price').size, round(lineOf(label, 'price').y)]),
    ).toHaveLength(1)
  })

  test.each([LONG, LONG.repeat(3)])('a rare long row leaves the rest as they were', (name) => {
    const shown = ({ labels }) => labels.slice(0, USUAL.length).map(({ items }) => items.map(boxOf))
    const mixed = run([...USUAL, { ...USUAL[1], name }], options)
    const rare = mixed.labels.at(-1)
    expect(shown(mixed)).toEqual(shown(run(USUAL, options)))
    expect(rare.texts.join(' ')).toContain(name)
    expect(lineOf(rare, 'title').size).toBeLessThanOrEqual(lineOf(mixed.label, 'title').size)
    expect(lineOf(rare, 'price').size).toBeLessThanOrEqual(lineOf(mixed.label, 'price').size)
    expect(mixed.told).toEqual([])
  })
})

test('a long title or price shrinks in its own place, and the bars stay', () => {
  const rows = [...USUAL, { ...USUAL[1], name: LONG, price: '12,499.00' }]
  const { labels, label } = run(rows, { design: 'price', value: 'gtin', type: 'ean13' })
  expect(distinct(labels, ({ symbols }) => boxOf(symbols[0]))).toHaveLength(1)
  for (const name of ['title', 'price']) {
    expect(lineOf(labels.at(-1), name).size).toBeLessThan(lineOf(label, name).size)
  }
  expect(lineOf(labels.at(-1), 'subtitle').size).toBeLessThan(lineOf(labels.at(-1), 'title').size)
})

test('long titles that are common get their two lines, and all titles begin level', () => {
  const { labels } = run(rowsOf([...NAMES, LONG, LONG, LONG]))
  const titles = distinct(labels, (label) => [
    lineOf(label, 'title').y,
    lineOf(label, 'title').size,
  ])
  expect([titles.length, labels.at(-1).texts[0] === LONG]).toEqual([1, false])
})

test('a fifth of the rows, if they are very long, do not shrink the rest either', () => {
  const size = (names) => lineOf(run(rowsOf(names)).label, 'title').size
  expect(size([...NAMES, ...NAMES, LONG.repeat(5), LONG.repeat(5), LONG.repeat(5)])).toBe(
    size(NAMES),
  )
})

test('nor does a long line that only one row has', () => {
  const size = (note) => {
    const rows = USUAL.map((row, at) => ({ ...row, size: at === 3 ? note : '' }))
    return lineOf(run(rows).label, 'title').size
  }
  expect(size(LONG.repeat(6))).toBe(size(''))
})

test('a title is in the middle of its band, however many lines it has', () => {
  const { labels } = run(rowsOf(['HAT', 'HAT\nHAT']), { design: 'asset' })
  for (const {
    boxes: [band],
    lines,
  } of labels) {
    const white = lines.filter(({ spans }) => spans[0].color)
    expect(white[0].top - band.top).toBeCloseTo(band.bottom - white.at(-1).bottom, 0)
  }
})

test('bars of any length have one module and height, and matrix symbols one side', () => {
  const rows = ['A1', 'ABC-123', 'ABCD-1234'].map((sku) => ({ ...USUAL[1], sku }))
  const { labels } = run(rows)
  expect(
    distinct(labels, ({ symbols: [{ module, bars, top, left, right }] }) =>
      [module, bars, top, left + right].map(round),
    ),
  ).toHaveLength(1)
  rows[0].sku = 'a longer value, in a larger symbol'
  const sides = run(rows, { type: 'qr' }).labels.map(
    ({ symbols: [{ left, right }] }) => right - left,
  )
  expect(Math.max(...sides) - Math.min(...sides)).toBeLessThan(0.05)
})

test('a code that is too long for its standard does not take the short ones below theirs', () => {
  const long = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
  const rows = [`${long}1`, `${long}2`, 'A1'].map((sku) => ({ ...USUAL[1], sku }))
  const modules = run(rows).labels.map(({ symbols }) => symbols[0].module >= 0.19)
  expect(modules).toEqual([false, false, true])
})

test('a line that only one row in a large run has is shown', () => {
  const rows = Array.from({ length: 400 }, (_, at) => ({
    ...USUAL[0],
    size: at === 7 ? 'Rare' : '',
  }))
  expect(run(rows).labels[7].texts).toContain('Rare')
})

test('an empty row of a table leaves no rule behind', () => {
  const body = '|a|\n|-|\n|{size}|\n\n<Barcode value="{sku}" />'
  const { labels } = drawAnyway(USUAL.slice(0, 4), { stock: '60x40mm' }, body)
  expect(labels.map(({ boxes }) => boxes.length)).toEqual([0, 1, 1, 0])
})

test.each([
  ['€{price}', '4.29', ['€4.29']],
  ['{price:0.00} kr', '4.3', ['4.30 kr']],
  ['{price:0.00}', '3.50', []],
  ['€{price}', '3.50', []],
  ['€{price}', '', []],
])('beside the price %s, a former price of %j is struck out as %j', (price, was, expected) => {
  const rows = [was, '9'].map((cell) => ({
    name: 'Tea',
    sku: 'A1',
    price: '3.5',
    was: cell,
    size: '',
  }))
  const { labels, label } = run(rows, { design: 'price', price, was: 'was' })
  expect(label.lines.filter(({ spans }) => spans[0].struck).map(({ text }) => text)).toEqual(
    expected,
  )
  expect(distinct(labels, (one) => lineOf(one, 'price').y)).toHaveLength(1)
})

test('a former price without the price design is refused', () => {
  expect(run(USUAL, { was: 'price' }).errors).toEqual([expect.stringContaining('~~{price}~~')])
})

const WORDS = [
  'Tea',
  'WAVE',
  'To',
  'milk',
  '150 g',
  'red-brown',
  'W'.repeat(9),
  'Ệ',
  'a\nb',
  'שלום',
]
const TEMPLATES = [
  '',
  '',
  '# {name}\n\n---\n<Barcode value="{sku}" /> <Barcode value="B{sku}" />\nAcme',
  '<Barcode value="{sku}" rotate="90" />\n<p align="right"><b>{name}</b></p>\n{note}',
  '| {name} | {note} |\n|-|-|\n\n<Barcode value="{sku}" />',
  '{name} **{note}**\n<Barcode type="qr" value="{sku}" text="true" />',
  '<Barcode type="qr" value="{sku}" />\n{name} {note}\n<Barcode type="qr" value="{sku}" />',
]

function randomRun(random, count) {
  const word = () => random.pick(WORDS)
  const text = () => Array.from({ length: random.pick([0, 1, 1, 2, 3, 6, 14]) }, word).join(' ')
  const sku = () => `A${random.digits(random.pick([1, 1, 2, 14]))}`
  const rows = Array.from({ length: count }, () => ({ name: text(), note: word(), sku: sku() }))
  const body = random.pick(TEMPLATES)
  const design = random.pick([{}, { design: 'price' }, { design: 'asset' }, { design: 'address' }])
  const options = {
    stock: random.pick(['70x50mm', 'avery-l7160', '90x25mm', '4x6in', '60mm-round', 'dymo-99012']),
    duplicates: 'allow',
    ...random.pick([{}, { align: 'left' }, { align: 'right' }, { dpi: 203 }]),
    ...(body === '' && {
      value: 'sku',
      title: 'name',
      subtitle: 'note',
      price: '€{sku}',
      type: random.pick(['code128', 'qr']),
      ...design,
    }),
  }
  return [rows, options, body]
}

test('a row that is set into the look of its twins is where the solver puts it', () => {
  const random = seeded(22)
  for (let round = 0; round < 100; round++) {
    const [[row], options, body] = randomRun(random, 1)
    const solved = drawAnyway([row], options, body).label?.items ?? []
    const { label } = drawAnyway([row, row], options, body)
    const near = (item) => [item.text, boxOf(item).map((mm) => expect.closeTo(mm, 1))]
    expect((label?.items ?? []).map((item) => [item.text, boxOf(item)])).toEqual(solved.map(near))
  }
})

test('in a run of unlike rows, nothing overlaps, leaves its label or is lost unsaid', () => {
  const random = seeded(26)
  const letters = (text) => text.replace(/\s/g, '')
  let whole = 0
  for (let round = 0; round < 60; round++) {
    const [rows, options, body] = randomRun(random, 8)
    const { labels, told } = drawAnyway(rows, options, body)
    const isWhole = !told.some((warning) => warning.includes('no room'))
    for (const [at, { items, texts, width, height }] of labels.entries()) {
      const inked = items.filter(({ kind }) => kind !== 'box')
      const overlaps = (one, other) =>
        Math.min(one.right, other.right) - Math.max(one.left, other.left) > 0.06 &&
        Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 0.06
      const faulty = inked.filter(
        (item, index) =>
          Math.min(item.left, item.top, width - item.right, height - item.bottom) < 0.9 ||
          inked.slice(0, index).some((other) => overlaps(item, other)),
      )
      expect(faulty.map(boxOf), `round ${round}`).toEqual([])
      if (isWhole) expect(letters(texts.join(''))).toContain(letters(rows[at].name))
      if (isWhole) whole++
    }
  }
  expect(whole).toBeGreaterThan(300)
})

test('the short cut gives what the long way gives', () => {
  const random = seeded(27)
  const outcomeOf = ({ labels, told, errors }) => {
    const shown = (item) => [item.spans ?? item.barcode?.encoded.text, item.className, boxOf(item)]
    return { labels: labels.map(({ items }) => items.map(shown)), told, errors }
  }
  const itemsFor = vi.spyOn(ShortCut.prototype, 'itemsFor')
  for (let round = 0; round < 40; round++) {
    const [rows, options, body] = randomRun(random, 16)
    delete options.design
    for (const row of rows) if (random.int(0, 3)) row.name = random.pick(NAMES)
    const add = vi.spyOn(ShortCut.prototype, 'add').mockImplementation(() => {})
    const long = outcomeOf(drawAnyway(rows, options, body))
    add.mockRestore()
    expect(outcomeOf(drawAnyway(rows, options, body))).toEqual(long)
  }
  expect(itemsFor.mock.results.filter(({ value }) => value).length).toBeGreaterThan(30)
  itemsFor.mockRestore()
})

test('a large price stands clear of the line above it', () => {
  const options = { design: 'price', value: 'gtin', type: 'ean13', stock: 'dymo-11354' }
  const label = run(USUAL, options).labels[1]
  const [above, price] = ['subtitle', 'price'].map((name) => lineOf(label, name))
  // Inter's figures are 0.73 em high.
  expect(price.y - 0.73 * price.size - above.y).toBeGreaterThan(2)
})
