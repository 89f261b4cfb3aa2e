export { Cards } from '../../cards/src/cards.ts'
export {
  layOut,
  type CatalogContext,
  type CatalogRequest,
  type Outcome,
} from '../../template/src/run/catalog.ts'
export {
  concatenate,
  type DrawnGroup,
  type Item,
  type Layout,
  type LayoutMaker,
} from '../../template/src/run/layout.ts'
export { CATALOG_OPTIONS, type CatalogOptions } from './options/all.ts'
export { badOption, type Pair } from '../../template/src/options/definition.ts'
export { cssString, mm, pageSize, ruleLink } from './page-rule.ts'
export { fillAddress, isSafeAddress, textInAddress } from '../../template/src/address.ts'
export type { LogoLookup } from '../../template/src/barcode.ts'
export type { PageLookup } from '../../template/src/bind.ts'
export { compileFill, escapeCell, type Fill } from '../../template/src/fill.ts'
export {
  fillPattern,
  placeholdersOf,
  type Cells,
  type Pattern,
  type Placeholders,
} from '../../template/src/placeholders.ts'
export { barcodeIndex, barcodesIn, type Template } from '../../template/src/template.ts'
