// `output=png`. Painting needs fonts and Node, which browsers' bundles must not carry, so the
// entries that have them lend the core a painter.
import type { Element } from 'hast'
import { badOption } from '../errors.ts'
import type { Barcode } from '../prepare.ts'
import { accessibleName } from './caption.ts'
import { classList, element } from './tree.ts'

/** The size is in CSS pixels. */
export type PngPainter = (barcode: Barcode) => { src: string; width: number; height: number }

let painter: PngPainter | undefined

export function paintPngWith(given: PngPainter): void {
  painter = given
}

/** @throws {BarcodeError} If there is no painter, or it cannot draw the logo or the text. */
export function pngElement(barcode: Barcode): Element {
  if (!painter) {
    throw badOption(
      "output=png is drawn only on Node. There, import 'quietzone/print' first; in a browser, use output=svg.",
    )
  }
  const { id, class: extraClass = '' } = barcode.settings
  const className = classList(`qz-png ${extraClass}`)
  const image = element('img', { className, ...painter(barcode), id })
  // An empty name is kept: it marks a picture as decoration.
  image.properties.alt = accessibleName(barcode)
  return image
}
