// The `quietzone/astro/components` entry.
export { default as Barcode } from './Barcode.astro'
export type { BarcodeProps } from './render.js'
