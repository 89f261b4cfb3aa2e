// The `quietzone/print` entry.
export { toPdf, toPng, type PrintOptions } from './barcode.ts'
export { toCatalog, type CatalogOptions } from './catalog.ts'
export type { Row } from './job.ts'
export { toLabels, type LabelOptions } from './labels.ts'
