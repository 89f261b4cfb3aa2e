export { fillAddress, isSafeAddress, textInAddress } from './address.ts'
export type { LogoLookup } from './barcode.ts'
export { fillPageValues, type PageLookup } from './bind.ts'
export { compileFill, escapeCell, type Fill } from './fill.ts'
export {
  badOption,
  column,
  text,
  type CatalogOptionDefinition,
  type Definitions,
  type Pair,
} from './options/definition.ts'
export { ROW_OPTIONS, type RowOptions } from './options/rows.ts'
export {
  fillPattern,
  placeholdersOf,
  type Cells,
  type Pattern,
  type Placeholders,
} from './placeholders.ts'
export { layOut, type CatalogContext, type CatalogRequest, type Outcome } from './run/catalog.ts'
export {
  concatenate,
  type DrawnGroup,
  type Item,
  type Item as FilledRow,
  type Layout,
  type Layout as Renderer,
} from './run/layout.ts'
export { barcodeIndex, barcodesIn, type Template } from './template.ts'
