import { describe, expect, test } from 'vitest'
import { drawAnyway } from '../../../../../test/support/draw-labels.ts'

const EAN = '4006381333931'
const one = (row, options, body = '') => {
  const fields = Object.fromEntries(Object.keys(row).map((name) => [name, name]))
  return drawAnyway([row], { ...(body === '' && fields), ...options }, body)
}
const words = (count) => 'word '.repeat(count).trim()

/** What each longer title first costs, in the order in which that happens. */
function sacrifices(row, options, counts) {
  const found = new Set()
  const first = one({ ...row, title: 'word' }, options).label
  for (const count of counts) {
    const { label, told } = one({ ...row, title: words(count) }, options)
    const share = label.lines[0].size / first.lines[0].size
    const happened = {
      wrapped: label.texts.filter((text) => text.startsWith('word')).length > 1,
      shrunk: share < 1,
      'value lost': first.texts.includes(row.value) && !label.texts.includes(row.value),
      tiny: share < 0.71,
      'short bars': told.some((warning) => warning.includes('bars of this')),
      cut: told.some((warning) => warning.includes('no room for all')),
    }
    for (const [name, isSo] of Object.entries(happened)) if (isSo) found.add(name)
  }
  return [...found]
}

describe('as a title grows', () => {
  const counts = Array.from({ length: 30 }, (_, at) => Math.ceil(1.2 ** at) + at)

  test('bars keep their height until text is tiny', () => {
    const order = sacrifices({ value: EAN }, { type: 'ean13', stock: 'avery-l7160' }, counts)
    expect(order).toEqual(['wrapped', 'shrunk', 'tiny', 'short bars', 'cut'])
  })

  test('a price label cuts its bars sooner', () => {
    const options = { type: 'ean13', stock: '45x40mm', design: 'price' }
    const order = sacrifices({ value: EAN, price: '1.99' }, options, counts)
    expect(order.filter((name) => /bars|tiny/.test(name))).toEqual(['short bars', 'tiny'])
  })

  test('a value that we added goes before text is tiny', () => {
    const order = sacrifices({ value: 'A1' }, { type: 'qr', stock: '50x25mm' }, counts)
    expect(order).toEqual(['wrapped', 'shrunk', 'value lost', 'tiny', 'cut'])
  })
})

test('a value that is the only text stays, though it is tiny', () => {
  const { label } = one({ value: 'IT-000042' }, { type: 'datamatrix', stock: '11x11mm' })
  expect(label.texts.join('')).toBe('IT-000042')
})

test('lines are left out from the last one up, and a price last', () => {
  const row = { value: 'A1', title: 'Tea', subtitle: 'Green', price: '1.99' }
  const kept = [17.5, 14.6, 12.4, 8.5].map((height) =>
    one(row, { stock: `40x${height}mm`, padding: 0.5 }),
  )
  const texts = kept.map(({ label }) => label.texts.join())
  expect(texts).toEqual(['Tea,Green,1.99', 'Tea,1.99', '1.99', ''])
  expect(kept.at(-1).told.join()).toContain('3 lines of its content: "1.99 / Tea / Green"')
})

test('a price is never broken', () => {
  const { label } = one(
    { value: 'A1', price: '1234567890123456' },
    { type: 'qr', stock: '14x40mm' },
  )
  expect(label.texts.filter((text) => /\d\d/.test(text))).toEqual([])
})

test('on a round label, bars take the room that is wide enough for their standard', () => {
  const { label, told } = one({ value: EAN }, { type: 'ean13', stock: '39mm-round' })
  expect(label.symbols[0].module).toBeGreaterThanOrEqual(0.264)
  expect(told.join()).not.toContain('module')
})

test.each([
  ['60x30mm', {}, 'left'],
  ['60x30mm', { align: 'right' }, 'right'],
  ['40x40mm', {}, 'below'],
  ['90x40mm', { design: 'address' }, 'right'],
  ['90x40mm', { design: 'address', align: 'right' }, 'left'],
])('on %s with %j, a square symbol stands %s', (stock, options, side) => {
  const { label } = one(
    { value: 'A1', title: 'Tea', subtitle: 'Green' },
    { type: 'qr', stock, ...options },
  )
  const [[symbol], [line]] = [label.symbols, label.lines]
  const sides = {
    left: symbol.right <= line.left,
    right: symbol.left >= line.right,
    below: symbol.top >= line.bottom,
  }
  expect(Object.keys(sides).filter((name) => sides[name])).toEqual([side])
})

test('each of two square symbols has the text that follows it, as far as a rule', () => {
  const qr = '<Barcode type="qr" value="{v}" />'
  const { label } = one({ v: 'A' }, { stock: '60x60mm' }, `${qr}\none\n${qr}\ntwo\n\n---\nthree`)
  const beside = ({ y }) => label.symbols.findIndex(({ top, bottom }) => y > top && y < bottom)
  expect(label.lines.map(beside)).toEqual([0, 1, -1])
})

test('content stands in the middle of its label', () => {
  const { label } = one({ value: 'A1' }, { type: 'qr', text: false, stock: '60x30mm' })
  expect(label.symbols[0]).toMatchObject({
    left: expect.closeTo(16.5, 1),
    top: expect.closeTo(1.5, 1),
  })
})

test('tape is cut after its content, to whole millimetres, and never under 15', () => {
  const along = one({ value: 'A1', title: words(5) }, { type: 'qr', stock: '12mm-tape' }).label
  expect(along.width % 1).toBe(0)
  expect(along.width - along.lines[0].right).toBeLessThan(2.5)
  expect(one({ value: 'A' }, { type: 'qr', text: false, stock: '12mm-tape' }).label.width).toBe(15)
  expect(one({ value: 'A1' }, { stock: '24mm-tape' }).label.symbols[0].module).toBeCloseTo(0.4)
  expect(one({ value: 'A1' }, { stock: '62mm-tape' }).label.height).toBeLessThan(40)
})

test('the line under bars does not outgrow the text above them', () => {
  const module = (row, options) =>
    one({ value: 'A1', ...row }, { stock: 'avery-l7160', ...options }).label.symbols[0].module
  expect(module({ title: 'Tea' })).toBeLessThan(module({}))
  expect(module({ title: 'Tea' })).toBeLessThan(module({ title: 'Tea' }, { text: false }))
})

test.each([
  [{}, 32, true],
  [{}, 33, false],
  [{ text: false }, 5, false],
  [{ text: true }, 33, true],
  [{ rotate: 90 }, 5, false],
  [{ design: 'address', subtitle: 'value' }, 5, false],
])('with %j, a matrix symbol of %d characters shows its value: %s', (options, length, isShown) => {
  const { label } = one({ value: 'A'.repeat(length) }, { type: 'qr', stock: '4x6in', ...options })
  expect(label.lines.some(({ className }) => className === 'qz-number')).toBe(isShown)
})

test.each([
  [EAN, { type: 'ean13', stock: '30x30mm' }, /module of 0.238 mm, below the standard's 0.264 mm/],
  [EAN, { type: 'ean13', stock: '50x20mm' }, /fit only 1\d.* mm high, below the standard's 18/],
  [
    EAN,
    { type: 'ean13', stock: '20x20mm' },
    /needs 29.8.* leaves it 17 × 17 mm. Use a larger label, such as [\w-]+\.$/,
  ],
  [
    EAN,
    { type: 'ean13', stock: '50x30mm', module: '0.1mm' },
    /too small to scan.* Use no module and no height/,
  ],
  ['A'.repeat(30), { stock: '40x20mm' }, /a value of at most 1\d characters; or type=datamatrix/],
  ['A'.repeat(30), { type: 'code39', stock: '40x20mm' }, /a shorter value; or type/],
  ['A1', { stock: '50x25mm', reduce: '0.9mm' }, /row 1.*reduc/],
])('%s with %j is told %s', (value, options, message) => {
  const { told, errors } = one({ value }, options)
  expect([...errors, ...told].join()).toMatch(message)
})

test('of two symbols, only the one that cannot fit is refused', () => {
  const body = '<Barcode value="{a}" />\n<Barcode value="{b}" />'
  const { errors } = one({ a: 'A', b: 'B'.repeat(40) }, { stock: '40x30mm' }, body)
  expect(errors).toEqual([expect.stringContaining('column b')])
})

test('text after the last square symbol stands beside it, and other text beside the next', () => {
  const qr = '<Barcode type="qr" value="{v}" />'
  const { label } = one({ v: 'A' }, { stock: '60x60mm' }, `one\n${qr}\ntwo\n${qr}\nthree`)
  const beside = ({ y }) => label.symbols.findIndex(({ top, bottom }) => y > top && y < bottom)
  expect(label.lines.map(beside)).toEqual([0, 1, 1])
})

test('symbols that fit only one at a time are each told their share of the height', () => {
  const { errors } = one({ v: 'A' }, { stock: '60x13mm' }, '<Barcode value="{v}" />\n'.repeat(2))
  expect(errors[0]).toContain('leaves it 58.5 × 5.75 mm')
})

test.each([
  ['qr', ' ', '90x18mm', true],
  ['code128', '\n\n', '90x18mm', true],
  ['qr', '\n', '40x18mm', false],
])(
  'two of %s, parted from their text by %j, on %s, are one at each end: %s',
  (type, space, stock, isSo) => {
    const tag = `<Barcode type="${type}" value="{v}" />`
    const { label } = one({ v: 'A1' }, { stock }, [tag, 'Rack 4', tag].join(space))
    const [[left, right], [line]] = [label.symbols, label.lines]
    expect(left.right <= line.left && line.right <= right.left).toBe(isSo)
    if (isSo) expect([left.top, left.module]).toEqual([right.top, right.module])
  },
)

test('long bars keep their standard sooner than stand at the two ends', () => {
  const tag = '<Barcode value="{v}" />'
  const { label } = one({ v: 'A'.repeat(18) }, { stock: '90x30mm' }, [tag, 'a', tag].join('\n'))
  expect(label.symbols[0].bottom).toBeLessThan(label.symbols[1].top)
})

test('on a small round label, a short line takes the room below its symbol', () => {
  const body = '<Barcode type="datamatrix" value="{v}" />\n**41**'
  const { label, told } = one({ v: 'S-2027-0041' }, { stock: '9.5mm-round', dpi: 600 }, body)
  expect([label.texts, told]).toEqual([['41'], []])
  for (const { left, top, right, bottom } of label.items) {
    const corner = [Math.max(4.75 - left, right - 4.75), Math.max(4.75 - top, bottom - 4.75)]
    expect(Math.hypot(...corner)).toBeLessThanOrEqual(4)
  }
})

test("a GS1-128 is no longer than GS1's 165.1 mm", () => {
  const [{ left, right }] = one(
    { value: '340123450000001014' },
    { type: 'sscc', stock: '200x100mm' },
  ).label.symbols
  expect(right - left).toBeGreaterThan(164)
  expect(right - left).toBeLessThanOrEqual(165.1)
})

test('text that shrinks far on a large label gets a warning', () => {
  const told = (count) => one({ value: 'A1', title: words(count) }, { stock: '4x6in' }).told
  expect(told(200)).toEqual([])
  expect(told(700)).toEqual([expect.stringMatching(/fits only at [5-7] pt/)])
})

test('on narrow tape, text that has no room above the bars stands beside them', () => {
  const { label, told } = one({ value: 'A1', title: 'Tea' }, { stock: 'brother-tze-12' })
  expect(label.lines[0].left).toBeGreaterThanOrEqual(label.symbols[0].right)
  expect(told).toEqual([])
  expect(one({ value: 'A1' }, { stock: '5mm-tape' }).errors[0]).toContain('3.5 mm across the tape')
})
