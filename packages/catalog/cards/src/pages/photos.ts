// The box that a run's photos share, and the badge on it.
import type { ItemGroup, Size, Tag } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  box,
  contained,
  fittedPicture,
  GREY,
  isLight,
  placed,
  printablePictures,
  shifted,
  sum,
  Text,
  TEXT,
  type Drawn,
  type Part,
  type ShownPicture,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import type { Element } from 'hast'
import { BADGE } from '../measures.ts'
import type { Plan } from '../plan.ts'
import { SYMBOLS } from './design.ts'

/** A box's height over its width: if no photo is known, and its limits. */
const RATIO = { usual: 0.8, least: 0.6, most: 1.25 }
/** Photos are of one shape if all but a few differ by no more than this share. */
const ALIKE = { tolerance: 0.06, share: 0.9 }
/** The size of a badge's text, where that of a card's is 1. */
const BADGE_SCALE = 0.82

export type Photo = readonly ShownPicture[]

export function photoIn(parts: readonly Part[]): Photo {
  return printablePictures(parts.flatMap((part) => (part instanceof Text ? part.pictures : [])))
}

export class PhotoBox {
  /** The height over the width that suits the photos best. */
  readonly ratio: number
  /** Whether photos are made to fill the box, whatever its shape. */
  readonly crops: boolean
  /** Whether the box has a grey ground. Without one, photos of mixed shapes would look ragged. */
  readonly isTinted: boolean

  constructor({ options }: Plan, photos: readonly Photo[]) {
    const ratios = photos.flat().map(({ picture }) => picture.height / picture.width)
    const median = ratios.toSorted((one, other) => one - other)[ratios.length >> 1] ?? RATIO.usual
    const alike = ratios.filter((ratio) => Math.abs(ratio / median - 1) <= ALIKE.tolerance)
    this.crops = options.imageFit === 'cover'
    this.isTinted = alike.length < ratios.length * ALIKE.share
    // The geometric mean is as fair to a tall photo as to a wide one.
    const mean = Math.exp(sum(ratios.map(Math.log)) / ratios.length)
    this.ratio = Math.min(RATIO.most, Math.max(RATIO.least, this.isTinted ? mean : median))
  }

  /** Where a product has no photo to print, the field keeps its place. */
  draw(photo: Photo, x: number, y: number, size: Size, tag: Tag): ItemGroup {
    const { width, height } = size
    if (this.crops && photo.length === 1) {
      const item = fittedPicture(photo[0]!, size, Math.max)
      return { ...placed([item], x, y, tag), width, height, clips: true }
    }
    const field = this.isTinted || photo.length === 0 ? [box(0, 0, width, height, GREY.tint)] : []
    return placed([...field, ...contained(photo, size)], x, y, tag)
  }
}

export function badgeFiller(setter: Typesetter, node: Element): (row: RowWithGaps) => Part[] {
  const color = isLight(setter.accent ?? '#000000') ? '#000000' : '#ffffff'
  const blocks = setter.blocks(node.children, { bold: true, scale: BADGE_SCALE, color })
  return setter.filler(blocks, SYMBOLS.card)
}

/** Its text on a field of the accent. `room` is the width of the photo. */
export function drawBadge(setter: Typesetter, parts: readonly Part[], room: number): Drawn {
  const { inset, side, end } = BADGE
  const left = parts.map((part) => (part instanceof Text ? part.with({ align: 'left' }) : part))
  const text = setter.draw(left, room - 2 * (inset + side), TEXT.compact)
  if (text.height === 0) return text
  const [width, height] = [text.width + 2 * side, text.height + 2 * end]
  const moved = shifted(text.items, side, end)
  return { ...text, width, height, items: [box(0, 0, width, height, setter.accent), ...moved] }
}
