export { megabytes } from '@quietzone/project'
export { Columns, type Column } from './cells/columns.ts'
export { checkIntact, isBlank, isEmpty, plainDigits, shownText } from './cells/damage.ts'
export { knownLocale, type Locales } from './cells/locale.ts'
export { CellReader, type ColumnCell } from './cells/reader.ts'
export { PRICE_WORD } from './cells/units.ts'
export { readDataFile } from './files/read.ts'
export { readRows } from './files/values.ts'
export { compileFormat, findFormat, textFormat, type Format } from './formats/format.ts'
export {
  BULLET,
  spansOf,
  type RichBlock,
  type RichSpan,
  type RichText,
} from './formats/rich-text.ts'
export { count, LIMITS, pastLimit } from './limits.ts'
export { isCount, readCopies } from './rows/copies.ts'
export type { Doubt } from './rows/doubts.ts'
export { draftsNote, draftTest } from './rows/drafts.ts'
export { fillDown, fillVariants, offerFill } from './rows/fill.ts'
export { arrangeRows, parseSort, type Group } from './rows/order.ts'
export { groupLevels } from './rows/groups.ts'
export { gatherProducts } from './rows/products.ts'
export { readRange } from './rows/range.ts'
export { withoutTotals } from './rows/totals.ts'
export { filterRows, mayMeet, parseWhere, type Condition } from './rows/where.ts'
export { recogniseShop, shopColumn } from './shops/recognise.ts'
export { furtherPictureTest } from './shops/shopify.ts'
export {
  cellAt,
  headingOf,
  findColumn,
  fold,
  hasColumn,
  listNames,
  rowName,
  splitFormat,
  splitNames,
  type Row,
  type Table,
} from './table.ts'
export { isEnglish, wordsFor, type Words } from './words.ts'
