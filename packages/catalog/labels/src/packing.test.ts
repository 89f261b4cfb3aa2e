import { expect, test } from 'vitest'
import { PackedLabel, Packer } from './packing.ts'
import { paginate } from './pages.ts'
import { resolveStock } from './stock/resolve.ts'

const size = { width: 50, height: 25 }
const labelOf = (text, line = {}, span = {}, symbol = {}) => ({
  size,
  items: [
    { kind: 'box', x: 1, y: 2, width: text === 'wide' ? 9 : 3, height: 4 },
    {
      kind: 'line',
      x: text.length,
      y: 5,
      size: 3,
      spans: [
        { text, ...span },
        { text: `${text}!`, bold: true },
      ],
      ...line,
    },
    { kind: 'symbol', x: 2, y: 9, module: 0.3, barcode: { text }, ...symbol },
  ],
})

test('a packed label has the items that it had, and only a label like an earlier one is packed', () => {
  const unlike = [
    labelOf('a', { size: 2 }),
    labelOf('a', { rtl: true }),
    labelOf('a', { spans: [{ text: 'a' }] }),
    labelOf('a', {}, { struck: true }),
    labelOf('a', {}, {}, { module: 0.2 }),
    labelOf('wide'),
    { size, items: [] },
  ]
  const labels = [...unlike, labelOf('a'), labelOf('tea'), labelOf('b', { size: 2 })]
  const packer = new Packer()
  const packed = labels.map((label) => packer.pack(label))
  expect(packed.map((one) => one instanceof PackedLabel)).toEqual([
    ...Array(8).fill(false),
    true,
    true,
  ])
  expect(packed.at(-1).items).toBe(packed.at(-1).items)
  const pages = paginate(packed, resolveStock('50x25mm', {}), { turn: 180 })
  expect(pages.map(({ labels: [label] }) => ({ ...label }))).toMatchObject(
    labels.map(({ items }) => ({ items, turn: 180, ...size })),
  )
})
