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

/** Where a picture stands in its box: the shares of the spare room that lie left of it and above it. */
export type Anchor = readonly [across: number, down: number]

/** Side by side, each as large as its part of the box allows. */
export function contained(
  pictures: readonly Illustration[],
  size: Size,
  [across, down]: Anchor = [0.5, 0.5],
): Item[] {
  const gap = Math.min(GAP, size.width / pictures.length / 4)
  const step = (size.width + gap) / pictures.length
  return pictures.map(({ picture, address, alt, link, tag }, index) => {
    const scale = Math.min((step - gap) / picture.width, size.height / picture.height)
    const [width, height] = [picture.width * scale, picture.height * scale]
    const corner = {
      x: index * step + (step - gap - width) * across,
      y: (size.height - height) * down,
    }
    return { kind: 'picture', ...corner, width, height, picture, address, alt, link, tag }
  })
}

/** Without those that could not be fetched or read, which would leave a hole. */
export function printable(pictures: readonly Illustration[]): Illustration[] {
  return pictures.filter(({ picture }) => picture.parts)
}

/** A product's photo. Where it has none to print, a grey field keeps the place. */
export function photo(pictures: readonly Illustration[], size: Size, anchor: Anchor): Item[] {
  const shown = printable(pictures)
  if (shown.length === 0) return [box(0, 0, size.width, size.height, GREY.tint)]
  return contained(shown, size, anchor)
}
