export type { CardOptions, PrintContext } from '@quietzone/catalog/cards'
export type { CatalogContext, Outcome } from '@quietzone/catalog/template'
export { readDocumentStyle, type DocumentStyle } from './defaults.ts'
export { renderCatalog, type Catalog } from './fence.ts'
export { isForCatalog } from './offers.ts'
export {
  BOOK_PICTURES,
  CATALOG_OPTIONS,
  OPTIONS_OF,
  readDocumentOption,
  type CatalogOptions,
} from './options.ts'
export { drawCatalog, lostInBrowser, pdfBytes, setCatalog, type CatalogPages } from './pdf.ts'
export { readRecords, type RowRecord } from './records.ts'
export { runLabels, type CatalogRequest } from './run.ts'
