// The `quietzone/print` entry.
import { paintWebPng } from '@quietzone/catalog/drawing'
import { paintPngWith } from '@quietzone/core'

export { toPdf, toPng, type PrintOptions } from './barcode.ts'
export { toCatalog, type CatalogOptions } from './catalog.ts'
export type { Row } from './job.ts'
export { toLabels, type LabelOptions } from './labels.ts'

// With this, `toHtml` and `toHast` can draw `output=png`.
paintPngWith(paintWebPng)
