// Whether a picture would be lost on white paper, as a logo made for a dark ground is.
import { BarcodeError } from '@quietzone/core'
import { orRefusal } from '@quietzone/project'
import { channelsOf, type Image, type Outline } from '../paint/canvas.ts'
import type { Picture } from './picture.ts'
import { decode } from './pixels.ts'

/** Of 255: a colour whose red, green and blue all reach this is hardly seen on white. */
const NEARLY_WHITE = 240
/** A larger PNG takes too long to decode for the sake of this check. */
const MOST_PIXELS = 1e6

function isWhiteColor(color: string): boolean {
  const [red, green, blue] = channelsOf(color)
  return Math.min(red, green, blue) >= NEARLY_WHITE
}

function isWhitePart(part: Outline | Image): boolean {
  if ('paint' in part) return typeof part.paint === 'string' && isWhiteColor(part.paint)
  const { format, width, height } = part.bitmap
  if (format !== 'PNG' || width * height > MOST_PIXELS) return false
  const pixels = orRefusal(() => decode(part.bitmap))
  if (pixels instanceof BarcodeError) return false
  const { rgba } = pixels
  for (let at = 0; at < rgba.length; at += 4) {
    const darkest = Math.min(rgba[at]!, rgba[at + 1]!, rgba[at + 2]!)
    const onWhite = 255 - ((255 - darkest) * rgba[at + 3]!) / 255
    if (onWhite < NEARLY_WHITE) return false
  }
  return true
}

/** It is known of an SVG's outlines and of a small PNG. Any other picture is taken to show. */
export function isAllWhite({ outlines, parts }: Picture): boolean {
  return (outlines ?? parts)?.every(isWhitePart) ?? false
}
