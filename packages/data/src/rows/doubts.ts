import type { Column } from '../cells/columns.ts'
import type { Row } from '../table.ts'

/** Why a row cannot simply be kept, dropped or placed. */
export interface Doubt {
  row: Row
  column: Column
  message: string
  /** Set if the result would be a guess. Otherwise the message says what became of the row. */
  isError: boolean
}

export type ReportDoubt = (doubt: Doubt) => void
