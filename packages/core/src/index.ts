// What the other workspace packages use. Users get only api.ts.
export * from './api.ts'
export type { Bars, Grid } from './bridge.ts'
export { ERROR_CODES, refusal } from './errors.ts'
export * from './extent.ts'
export { hasCheckDigit } from './gs1/check-digit.ts'
export * from './length.ts'
export * from './looks.ts'
export { moduleAt } from './modules.ts'
export { OPTIONS } from './options/definitions.ts'
export * as readers from './options/readers.ts'
export type { Reader } from './options/readers.ts'
export { readDefaults, resolveOptions } from './options/resolve.ts'
export type { RawOptions, Settings, TypeOption } from './options/types.ts'
export type { Written, WrittenOptions } from './options/written.ts'
export { prepare, type Barcode } from './prepare.ts'
export * from './render/caption.ts'
export { escapeHtml } from './render/escape.ts'
export { asFolder, sitePath } from './site-path.ts'
export { figure, figureSize, type Figure } from './render/figure.ts'
export { fitsFont } from './render/fits-font.ts'
export type { Overlay, Patch } from './render/inset.ts'
export type { Lettering } from './render/lettering.ts'
export * from './render/metrics.ts'
export { renderHast } from './render/hast.ts'
export { renderHtml } from './render/html.ts'
export { renderSvg } from './render/svg.ts'
export * from './secrets.ts'
export { suggest } from './suggest.ts'
export {
  addTypes,
  DEFAULT_TYPE,
  findSymbology,
  getSymbology,
  SYMBOLOGIES,
} from './symbologies/registry.ts'
export type * from './symbologies/symbology.ts'
export * from './wording.ts'
export { encoderBytes, loadEncoderEarly } from './bridge.ts'
