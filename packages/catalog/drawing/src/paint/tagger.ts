import type { Tag } from '../drawing.ts'
import type { Matrix } from '../geometry.ts'
import type { GlyphRun } from '../text/face.ts'

/** Is given the role of each item before it is painted, for a format with tags, such as PDF. */
export interface Tagger {
  /** An item begins, with its own tag and that of its label. With neither it is decoration. */
  item(own?: Tag, label?: Tag): void
  /** The matrix places an em, as that of `Canvas.text` does. */
  text(run: GlyphRun, matrix: Matrix): void
  /** `box` takes the unit square to the symbol's or picture's place on the page. */
  figure(name: string, box: Matrix): void
  /** No item is open. Items must not reach into a clip or out of it. */
  end(): void
}
