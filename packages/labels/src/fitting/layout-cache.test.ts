import { afterEach, expect, test, vi } from 'vitest'
import { draw } from '../../../../test/support/draw-labels.ts'
import { seeded } from '../../../../test/support/seeded.ts'
import { LayoutCache } from './layout-cache.ts'

const WORDS = ['Tea', 'WAVE', 'To', 'milk', '150 g', 'red-brown', 'x', 'W'.repeat(12)]
const RARE_WORDS = ['', ' ', 'a  b', 'Ệ', 'two\nlines', 'שלום', '\u{10fffd}']
const TEMPLATES = [
  '',
  '# {name}\n\n---\n<Barcode value="{sku}" /> <Barcode value="B{sku}" />\nAcme',
  '<Barcode value="{sku}" />\n<p align="right"><b>{name}</b></p>\n{note}',
  '{name} **{note}**\n<Barcode value="{sku}" />',
  '| {name} | {note} |\n|-|-|\n\n<Barcode value="{sku}" />',
  '{name}\n<Barcode type="qr" value="{sku}" />',
]

function randomRun(random) {
  const word = () => random.pick(random.int(0, 12) ? WORDS : RARE_WORDS)
  const text = () => Array.from({ length: random.pick([1, 1, 2, 3, 6]) }, word).join(' ')
  const sku = () => `A${random.digits(random.pick([1, 1, 1, 2, 14]))}`
  const rows = Array.from({ length: 20 }, () => ({ name: text(), note: word(), sku: sku() }))
  const body = random.pick(TEMPLATES)
  const options = {
    stock: random.pick(['70x50mm', 'avery-l7160', '50x25mm', '4x6in', '60mm-round', '40x20mm']),
    duplicates: 'allow',
    ...random.pick([{}, { align: 'left' }, { align: 'right' }, { dpi: 203 }]),
    ...(body === '' && { value: 'sku', title: 'name', price: 'note' }),
  }
  return [rows, options, body]
}

function outcomeOf({ labels, warnings, errors }, length) {
  const shown = ({ spans, barcode, className, left, top, right, bottom }) => [
    spans?.map(({ text, bold }) => [text, Boolean(bold)]) ?? barcode?.encoded.text,
    className,
    [left, top, right, bottom].map(length),
  ]
  return { labels: labels.map(({ items }) => items.map(shown)), warnings, errors }
}

/** A cached line is kerned across its spaces, and the solver's words are not. */
const near = (mm) => expect.closeTo(mm, 1)

afterEach(() => vi.restoreAllMocks())

test('a label from the cache is the one that the solver gives', () => {
  const random = seeded(22)
  const itemsFor = vi.spyOn(LayoutCache.prototype, 'itemsFor')
  for (let round = 0; round < 40; round++) {
    const run = randomRun(random)
    const cached = draw(...run)
    const add = vi.spyOn(LayoutCache.prototype, 'add').mockImplementation(() => {})
    const solved = outcomeOf(draw(...run), near)
    add.mockRestore()
    expect(outcomeOf(cached, Number)).toEqual(solved)
  }
  expect(itemsFor.mock.results.filter(({ value }) => value).length).toBeGreaterThan(40)
})
