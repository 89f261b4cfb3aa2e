// A sale counts only between its dates.
import { quote } from '@quietzone/core'
import type { Cell, Row, Table } from '../table.ts'

/** In milliseconds. A date that can be read in several ways gives several times. */
export interface Period {
  starts: number[]
  ends: number[]
}

/** The time of the build, which a reproducible one sets. */
function now(): number {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? ''
  return /^\d+$/.test(epoch) ? Number(epoch) * 1000 : Date.now()
}

/** Nothing if the dates cannot be read, or can be read either way. */
function isRunning({ starts, ends }: Period): boolean | undefined {
  const time = now()
  const answers = new Set(
    starts.flatMap((start) => ends.map((end) => start <= time && time <= end)),
  )
  const isRead = answers.size === 1 && ![...starts, ...ends].some(Number.isNaN)
  return isRead ? answers.has(true) : undefined
}

/** Changes the table: a sale price outside its period is emptied. `dates` are those of the period. */
export function endSale(
  table: Table,
  row: Row,
  sale: number,
  period: Period,
  dates: readonly Cell[],
): void {
  // A later build may find the sale begun or ended.
  if (period.ends.some((end) => end >= Math.min(now(), Date.now()))) table.isDated = true
  const running = isRunning(period)
  if (running) return
  const written = dates.flatMap(({ text }) => (text ? quote(text) : [])).join(' and ')
  const fault = `${written} cannot tell whether the sale is on. Write dates as in 2027-11-30.`
  row.cells[sale] = ''
  row.stored ??= []
  row.stored[sale] = running === undefined ? { fault } : undefined
}
