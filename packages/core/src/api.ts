// The `quietzone` entry.
import type { Element } from 'hast'
import { toModules, type EncodedBarcode } from './modules.ts'
import type { BarcodeOptions, BarcodeValue } from './options/types.ts'
import { prepareInPlace } from './prepare.ts'
import { renderHast } from './render/hast.ts'
import { renderHtml } from './render/html.ts'
import { renderSvg } from './render/svg.ts'

export { BarcodeError, type BarcodeErrorCode } from './errors.ts'
export type { BarcodeOptions, BarcodeValue, EncodedBarcode }

/**
 * Validates and encodes a value, without drawing it.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function encode(value: BarcodeValue, options?: BarcodeOptions): EncodedBarcode {
  return toModules(prepareInPlace(value, options))
}

/**
 * Draws a value as HTML for `quietzone/style.css`, or as inline SVG with `output: 'svg'`.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toHtml(value: BarcodeValue, options?: BarcodeOptions): string {
  return renderHtml(prepareInPlace(value, options))
}

/**
 * Draws a value as an SVG that needs no stylesheet.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toSvg(value: BarcodeValue, options?: BarcodeOptions): string {
  return renderSvg(prepareInPlace(value, options))
}

/**
 * The element that `toHtml` writes, as a hast tree.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toHast(value: BarcodeValue, options?: BarcodeOptions): Element {
  return renderHast(prepareInPlace(value, options))
}
