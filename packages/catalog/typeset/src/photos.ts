// Pictures in a box of a given size. Each is shown whole, so that no product loses an edge.
import type { Item, Size } from '@quietzone/catalog/drawing'
import type { Illustration } from './text.ts'
import { GREY, HAIRLINE } from './measures.ts'
import { box } from './piece.ts'

/** In mm, between pictures that share a box. */
const GAP = 1.5

/** A line just inside the edge of a box. */
export function frameOf({ width, height }: Size, color: string = GREY.rule): Item[] {
  return [
    box(0, 0, width, HAIRLINE, color),
    box(0, height - HAIRLINE, width, HAIRLINE, color),
    box(0, 0, HAIRLINE, height, color),
    box(width - HAIRLINE, 0, HAIRLINE, height, color),
  ]
}

/** Side by side, each in the middle of its part of the box, and as large as that allows. */
export function contained(pictures: readonly Illustration[], size: Size): Item[] {
  const gap = Math.min(GAP, size.width / pictures.length / 4)
  const step = (size.width + gap) / pictures.length
  return pictures.map(({ picture, address, alt, link, tag }, index) => {
    const scale = Math.min((step - gap) / picture.width, size.height / picture.height)
    const [width, height] = [picture.width * scale, picture.height * scale]
    const corner = {
      x: index * step + (step - gap - width) / 2,
      y: (size.height - height) / 2,
    }
    return { kind: 'picture', ...corner, width, height, picture, address, alt, link, tag }
  })
}

/** Without those that could not be fetched or read, which would leave a hole. */
export function printable(pictures: readonly Illustration[]): Illustration[] {
  return pictures.filter(({ picture }) => picture.parts)
}
