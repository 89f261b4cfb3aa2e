// The `quietzone` entry.
import type { Element } from 'hast'
import { toModules, type EncodedBarcode } from './modules.ts'
import type { BarcodeOptions, BarcodeValue } from './options/types.ts'
import type { WrittenOptions } from './options/written.ts'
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
export function encode<Type extends string = string, Level extends string = string>(
  value: BarcodeValue,
  options?: WrittenOptions<Type, Level>,
): EncodedBarcode {
  return toModules(prepareInPlace(value, options))
}

/**
 * Draws a value as HTML for `quietzone/style.css`, or as the `output` says: inline SVG, or an `<img>`.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toHtml<Type extends string = string, Level extends string = string>(
  value: BarcodeValue,
  options?: WrittenOptions<Type, Level>,
): string {
  return renderHtml(prepareInPlace(value, options))
}

/**
 * Draws a value as an SVG that needs no stylesheet.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toSvg<Type extends string = string, Level extends string = string>(
  value: BarcodeValue,
  options?: WrittenOptions<Type, Level>,
): string {
  return renderSvg(prepareInPlace(value, options))
}

/**
 * The element that `toHtml` writes, as a hast tree.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function toHast<Type extends string = string, Level extends string = string>(
  value: BarcodeValue,
  options?: WrittenOptions<Type, Level>,
): Element {
  return renderHast(prepareInPlace(value, options))
}
