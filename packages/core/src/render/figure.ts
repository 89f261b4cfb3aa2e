// A symbol's geometry, which knows no output format. SVG, PDF, PNG and ZPL are all made from it.
import { badOption } from '../errors.ts'
import { fullHeight, fullWidth, leftMargin } from '../extent.ts'
import { cssLength, trimmed } from '../length.ts'
import type { Barcode } from '../prepare.ts'
import type { Shape } from '../symbologies/symbology.ts'
import { surround } from './caption.ts'
import { darkAreas } from './dark-areas.ts'
import { overlayOf, type Overlay } from './inset.ts'
import { lettering, type Lettering } from './lettering.ts'

/** In modules, with the quiet zones and the text, and before `rotate` turns it. */
export interface Figure {
  width: number
  height: number
  /** The dark areas, as x, y, width, height, x, …. */
  rectangles: number[]
  /** Dark areas that are not rectangles, as in MaxiCode and DotCode. */
  shapes: Shape[]
  texts: Lettering[]
  overlay: Overlay | undefined
}

/** What `reduce` takes from each edge of a bar, in modules. */
function trimOf({ settings: { reduce = 0 } }: Barcode, module: number): number {
  if (reduce <= module / 2 + 1e-6) return reduce / module / 2
  throw badOption(
    `reduce=${cssLength(reduce)} would take more than half of the narrowest bar, which is ` +
      `${cssLength(module)} wide. Reduce by less, or raise the module.`,
  )
}

function place(shape: Shape, margin: number, trim: number): Shape {
  const moved = { ...shape, x: shape.x + margin, y: shape.y + margin, radius: shape.radius - trim }
  return moved.kind === 'ring' ? { ...moved, inner: moved.inner + trim } : moved
}

/** A figure's size without the work of drawing it, and the top and the height of its bars. */
export function figureSize(
  barcode: Barcode,
  module: number,
  barHeight: number | undefined,
): Record<'width' | 'height' | 'above' | 'bars', number> {
  const { encoded } = barcode
  const bars = fullHeight(encoded) || (barHeight ? barHeight / module : encoded.look.height)
  const { above, below } = surround(barcode, module)
  return { width: fullWidth(encoded), height: trimmed(above + bars + below), above, bars }
}

/**
 * The symbol with a module of `module` mm, and bars of `barHeight` mm if it is linear.
 * @throws {BarcodeError} If `reduce` is too much for the module.
 */
export function figure(
  barcode: Barcode,
  module: number,
  barHeight: number | undefined = barcode.settings.height,
): Figure {
  const { encoded } = barcode
  const { width, height, above, bars } = figureSize(barcode, module, barHeight)
  const trim = trimOf(barcode, module)
  return {
    width,
    height,
    rectangles: darkAreas(encoded, above, bars, trim),
    shapes: encoded.artwork?.shapes.map((shape) => place(shape, leftMargin(encoded), trim)) ?? [],
    texts: lettering(barcode, module, above, above + bars, height),
    overlay: overlayOf(encoded),
  }
}
