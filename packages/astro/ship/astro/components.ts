// The `quietzone/astro/components` entry.
export { default as Barcode } from './Barcode.astro'
export { default as Catalog } from './Catalog.astro'
export type { BarcodeProps } from './render.js'
