export { readDataFile } from './files/read.ts'
export { readRows } from './files/values.ts'
export { compileFormat, type Format, type Locales } from './formats/format.ts'
export { knownLocale } from './formats/locale.ts'
export { count, LIMITS, megabytes, pastLimit } from './limits.ts'
export * from './rows/cell-value.ts'
export { isAmount, readCopies } from './rows/copies.ts'
export { fillDown, offerFill } from './rows/fill.ts'
export { fillerOf } from './rows/shops.ts'
export { withoutTotals } from './rows/totals.ts'
export { arrangeRows, parseSort, type Group } from './rows/order.ts'
export { readRange } from './rows/range.ts'
export { filterRows, parseWhere } from './rows/where.ts'
export {
  dataError,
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
