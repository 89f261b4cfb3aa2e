export { fillAddress, isSafeAddress, textInAddress, unsafeAddress } from './address.ts'
export { fillPageValues, type PageLookup } from './bind.ts'
export { escapeCell } from './escape.ts'
export { compileFill, concatenate, type Fill } from './html.ts'
export {
  column,
  text,
  type CatalogOptionDefinition,
  type Definitions,
  type Pair,
} from './options/definition.ts'
export { ROW_OPTIONS, type RowOptions } from './options/rows.ts'
export {
  fillPattern,
  Placeholders,
  placeholdersOf,
  type Cells,
  type Pattern,
} from './placeholders.ts'
export { element, fieldBesideTemplate, type Fields } from './fields.ts'
export { showsFormerPrice, writtenLike } from './former-price.ts'
export { fillTemplate, refused } from './fill-template.ts'
export {
  acceptedBy,
  hasTemplate,
  type CatalogContext,
  type DrawnGroup,
  type FilledRow,
  type Job,
  type Outcome,
  type Renderer,
  type RowWithGaps,
} from './job.ts'
export {
  barcodeIndex,
  barcodesIn,
  barcodeTagName,
  descendantsOf,
  elementsOf,
  picturesIn,
  textIn,
  type Template,
} from './template.ts'
export { fillSpans } from './rich.ts'
export { listRows } from './rows/ranges.ts'
export { findSource } from './rows/source.ts'
