import type { Notice } from '@quietzone/core'
import type { Image, Outline } from '../paint/canvas.ts'

export interface Picture {
  /** Its own size, of which only the ratio matters. */
  width: number
  height: number
  /** What to tell the user, in whole sentences, wherever the picture is placed. */
  notice?: Notice | undefined
  /**
   * Its pixels, in the picture's own coordinates. Without them only a browser may show the
   * picture: it keeps its place, which is blank in print.
   */
  parts?: readonly Image[] | undefined
  /** The same picture for a canvas that keeps outlines, in the order of painting. */
  outlines?: readonly (Outline | Image)[] | undefined
}
