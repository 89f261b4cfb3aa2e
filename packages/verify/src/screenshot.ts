// Reads Chrome's screenshots.
import type { DecodedPng } from '@quietzone/drawing'
import type { Edges, GreyImage } from './grey-image.ts'

/** The part of a screenshot that a box covers, and at least one pixel. */
export function cutOut(screenshot: DecodedPng, box: Edges): GreyImage {
  const [left, top] = [Math.max(0, Math.round(box.left)), Math.max(0, Math.round(box.top))]
  const width = Math.max(1, Math.min(screenshot.width, Math.round(box.right)) - left)
  const height = Math.max(1, Math.min(screenshot.height, Math.round(box.bottom)) - top)
  const rgba = screenshot.pixels({ left, top, width, height })
  const grey = new Uint8Array(width * height)
  for (let at = 0, from = 0; at < grey.length; at++, from += 4) {
    // The weights of ITU-R BT.601, in 256ths.
    grey[at] = (77 * rgba[from]! + 150 * rgba[from + 1]! + 29 * rgba[from + 2]!) >> 8
  }
  return { width, height, grey }
}
