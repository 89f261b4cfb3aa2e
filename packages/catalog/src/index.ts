export type { CatalogContext, Outcome } from '@quietzone/template'
export { renderCatalog, type Catalog } from './fence.ts'
export { CATALOG_OPTIONS, OPTIONS_OF, type CatalogOptions } from './options.ts'
export { runLabels, type CatalogRequest } from './run.ts'
