import { rowName, type Row } from '@quietzone/catalog/data'

/** Names every row, in the order of the file: `2, 5-9, 12`. Those of a folder go by their files. */
export function listRows(rows: Iterable<Row>): string {
  const stretches: Row[][] = []
  for (const row of [...rows].sort((a, b) => a.number - b.number)) {
    const last = stretches.at(-1)
    if (!row.file && last?.at(-1)!.number === row.number - 1) last.push(row)
    else stretches.push([row])
  }
  const names = stretches.flatMap((stretch) =>
    stretch.length > 2 ? `${stretch[0]!.number}-${stretch.at(-1)!.number}` : stretch.map(rowName),
  )
  return names.join(', ')
}
