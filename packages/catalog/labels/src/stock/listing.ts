// Stock as lines of text, each with its equivalents.
import { searchStock } from './find.ts'
import { describeLabel, describeLayout, type Stock } from './stock.ts'
import { allStock } from './table.ts'

function measuresOf({ page, label, grid, margin, pitch, printer, round }: Stock): string {
  return JSON.stringify([page, label, grid, margin, pitch, printer, Boolean(round)])
}

/** A line for each stock that fits the query. The first of those that are alike names the others. */
export function listStock(query: string): string[] {
  const equivalents = new Map<string, string[]>()
  for (const stock of allStock()) {
    const measures = measuresOf(stock)
    if (!equivalents.get(measures)?.push(stock.name)) equivalents.set(measures, [stock.name])
  }
  const { compare } = new Intl.Collator('en', { numeric: true })
  const found = searchStock(query)
  const leaders = new Map(found.toReversed().map((stock) => [measuresOf(stock), stock.name]))
  return found
    .sort((one, other) => compare(one.name, other.name))
    .map((stock) => {
      const measures = measuresOf(stock)
      const leader = leaders.get(measures)
      const others = equivalents.get(measures)!.filter((name) => name !== stock.name)
      const also = leader === stock.name ? `, also ${others.join(', ')}` : `, as ${leader}`
      const columns = [
        stock.name.padEnd(21),
        describeLabel(stock).padEnd(19),
        describeLayout(stock),
      ]
      return columns.join(' ') + (others.length > 0 ? also : '')
    })
}
