// A round label has more room than any rectangle in it: a short line can stand below a symbol.
import {
  symbolSize,
  type Fonts,
  type Item,
  type Rectangle,
  type Size,
} from '@quietzone/catalog/drawing'
import { emptyPlacement, type Measured, type Room } from '@quietzone/catalog/typeset'

/** The shares of the label's width that content is tried in. */
const WIDTHS = [0.9, 0.75, 0.6]

/** Rooms of the label's whole height. They reach past its edge, so content must be confined. */
export function roomsAround(inner: Size, room: Room): Room[] {
  return WIDTHS.map((share) => ({ ...room, width: inner.width * share, height: inner.height }))
}

function boxOf(item: Item, fonts: Fonts): Rectangle {
  if (item.kind === 'symbol')
    return { x: item.x, y: item.y, ...symbolSize(item.barcode, item.module, item.bars) }
  if (item.kind !== 'line') return item
  const { width, above, below } = fonts.extent(item.spans)
  const { x, y, size } = item
  return { x, y: y - above * size, width: width * size, height: (above + below) * size }
}

/** The content, moved up or down to where all of it lies inside the ellipse, if there is such a place. */
export function inEllipse(
  measured: Measured,
  room: Room,
  inner: Size,
  fonts: Fonts,
): Measured | undefined {
  const placement = emptyPlacement()
  // The middle of the label is the origin.
  const corner = { x: -room.width / 2, y: -measured.height / 2 }
  measured.draw({ ...corner, width: room.width, align: 'center' }, placement)
  let [least, most] = [-Infinity, Infinity]
  for (const item of placement.items) {
    const { x, y, width, height } = boxOf(item, fonts)
    const across = Math.max(-x, x + width) / (inner.width / 2)
    const reach = (inner.height / 2) * Math.sqrt(Math.max(0, 1 - across ** 2))
    least = Math.max(least, -reach - y)
    most = Math.min(most, reach - y - height)
  }
  if (least > most) return undefined
  const { width, height, penalty } = measured
  const draw: Measured['draw'] = (place, target) =>
    measured.draw({ ...place, y: place.y + (least + most) / 2, align: 'center' }, target)
  return { width, height, penalty, draw }
}
