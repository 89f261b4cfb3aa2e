// A header of two rows, where "Price" stands over "Net" and "Gross".
import type { Row } from '../table.ts'
import type { Merge } from '../workbooks/sheet.ts'

export interface JoinedHeader {
  columns: string[]
  groups: (string | undefined)[]
}

const hasDigit = (cell = ''): boolean => /\d/.test(cell)

/** For each column, the upper cell that stands over it and a neighbour. A CSV file shows no merges. */
function groupsOf(top: Row, bottom: Row, merges: readonly Merge[]): (string | undefined)[] {
  const groups: (string | undefined)[] = []
  const across = merges.filter((merge) => merge.top === top.number && merge.right > merge.left)
  top.cells.forEach((name, left) => {
    if (!name || !bottom.cells[left] || groups[left]) return
    const edge =
      across.find((merge) => merge.left === left)?.right ?? (across.length > 0 ? left : Infinity)
    const continues = (at: number): boolean =>
      at <= edge && Boolean(bottom.cells[at]) && (top.cells[at] || name) === name
    for (let at = left + 1; continues(at); at++) groups[left] = groups[at] = name
  })
  return groups
}

/** Nothing unless these two rows are one header. `next` is the row below them. */
export function joinHeader(
  top: Row | undefined,
  bottom: Row | undefined,
  next: Row | undefined,
  merges: readonly Merge[],
): JoinedHeader | undefined {
  if (!top || !bottom || !next || bottom.number !== top.number + 1) return undefined
  const groups = groupsOf(top, bottom, merges)
  const places = Array.from(
    { length: Math.max(top.cells.length, bottom.cells.length) },
    (_, at) => at,
  )
  const isMergedDown = merges.some(
    (merge) => merge.top === top.number && merge.bottom === bottom.number,
  )
  // A row of data would have numbers where the next one has, and no gap beside the groups.
  const looksSo =
    !bottom.cells.some(hasDigit) &&
    places.some((at) => groups[at] && hasDigit(next.cells[at])) &&
    places.some(
      (at) => !groups[at] && next.cells[at] && Boolean(top.cells[at]) !== Boolean(bottom.cells[at]),
    )
  if (!isMergedDown && !looksSo) return undefined
  const columns = places.map(
    (at) => (groups[at] ? bottom.cells[at] : top.cells[at] || bottom.cells[at]) ?? '',
  )
  return { columns, groups }
}
