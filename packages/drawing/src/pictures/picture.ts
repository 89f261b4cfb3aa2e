import type { Area, Image } from '../paint/canvas.ts'

export interface Picture {
  /** Its own size, of which only the ratio matters. */
  width: number
  height: number
  /** What messages begin with, such as 'The picture "logo.svg"'. */
  name?: string
  /** What to tell the user, in whole sentences, wherever the picture is placed. */
  warning?: string | undefined
  /** What it has that only a browser draws, such as "a filter". */
  unsupported?: string
  /** What is painted, in order, in the picture's own coordinates. */
  parts?: readonly (Area | Image)[]
}
