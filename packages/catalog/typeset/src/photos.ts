// Pictures in a box of a given size: whole, or cropped to fill it.
import type { Item, PlacedPicture, Rectangle, Size } from '@quietzone/catalog/drawing'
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

/** What a picture's item needs besides its place. */
export type ShownPicture = Pick<PlacedPicture, 'picture' | 'address' | 'alt' | 'link' | 'tag'>

export function pictureAt(shown: ShownPicture, { x, y, width, height }: Rectangle): PlacedPicture {
  const { picture, address, alt, link, tag } = shown
  return { kind: 'picture', x, y, width, height, picture, address, alt, link, tag }
}

/** In the middle of a box that begins `left` mm in. With `Math.max` as `choose`, it fills the box. */
export function fittedPicture(
  shown: ShownPicture,
  room: Size,
  choose: typeof Math.min = Math.min,
  left = 0,
): PlacedPicture {
  const { picture } = shown
  const scale = choose(room.width / picture.width, room.height / picture.height)
  const [width, height] = [picture.width * scale, picture.height * scale]
  const corner = { x: left + (room.width - width) / 2, y: (room.height - height) / 2 }
  return pictureAt(shown, { ...corner, width, height })
}

/** Side by side, each in the middle of its part of the box, and as large as that allows. */
export function contained(pictures: readonly ShownPicture[], size: Size): Item[] {
  const gap = Math.min(GAP, size.width / pictures.length / 4)
  const step = (size.width + gap) / pictures.length
  const part = { width: step - gap, height: size.height }
  return pictures.map((shown, index) => fittedPicture(shown, part, Math.min, index * step))
}

/** Without those that could not be fetched or read, which would leave a hole. */
export function printablePictures(pictures: readonly ShownPicture[]): ShownPicture[] {
  return pictures.filter(({ picture }) => picture.parts)
}
