import type { Notice } from '@quietzone/core'
import type { Column } from '../cells/columns.ts'
import type { Row } from '../table.ts'

/** Why a row cannot simply be kept, dropped or placed. */
export interface Doubt extends Notice {
  row: Row
  /** Missing if it is about the whole row. */
  column?: Column | undefined
}

export type ReportDoubt = (doubt: Doubt) => void
