// Stand-ins that make layout's arithmetic plain: every character is half an em wide.
import { emptyPlacement, Paragraph, Text } from '@quietzone/catalog/typeset'

export const HALF_EM_FONTS = {
  width: (text) => [...text].length / 2,
  extent: (spans) => {
    const isTall = spans.some(({ text }) => text.includes('Ệ'))
    return { above: isTall ? 1.1 : 0.7, below: isTall ? 0.4 : 0.2 }
  },
  missing: (text) => [...text].filter((character) => character === '☃'),
}

export const paragraphOf = (text) => new Paragraph([{ text }], HALF_EM_FONTS)

export function textOf(text, setting = {}, role = 'text', pictures = []) {
  return new Text(paragraphOf(text), { scale: 1, className: '', ...setting }, [], role, pictures)
}

/** Text of 2 mm, so that a character is 1 mm wide and a line 2.4 mm high. */
export function trialOf(changes = {}) {
  const room = { width: 100, height: 100, nominal: { width: 100, height: 100 }, text: 2 }
  return { room, size: 2, surplus: 1, ...changes }
}

/** A piece that draws itself as a box, and can grow to the height `most`. */
export function boxOf(width, height, most?) {
  const measured = (down) => ({
    width,
    height: down,
    penalty: 1,
    grow: most && ((wanted) => measured(Math.min(most, wanted))),
    draw: (place, { items }) => items.push({ kind: 'box', ...place, height: down }),
  })
  return { measure: (room) => (room < width ? undefined : measured(height)) }
}

/** Draws at 10, 20. Numbers are rounded to thousandths, and a line has its `text`. */
export function drawn(measured, width, align?) {
  const frame = emptyPlacement()
  measured.draw({ x: 10, y: 20, width, align }, frame)
  const round = ([key, value]) => [key, typeof value === 'number' ? +value.toFixed(3) : value]
  const items = frame.items.map((item) => ({
    ...Object.fromEntries(Object.entries(item).map(round)),
    text: item.spans?.map(({ text }) => text).join(''),
  }))
  return { ...frame, items }
}
