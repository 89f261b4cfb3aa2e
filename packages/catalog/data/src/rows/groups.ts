// The option `group`: one or two levels of headings.
import { badOption } from '@quietzone/core'
import type { Column, Columns } from '../cells/columns.ts'
import { splitNames, withoutBraces } from '../table.ts'

const LEVELS = /\s+>\s+/

function levelOf(column: Column, level: number): Column {
  return {
    indexes: column.indexes,
    cell(row) {
      const cell = column.cell(row)
      return { ...cell, text: cell.text.split(LEVELS)[level] ?? '' }
    },
  }
}

/**
 * The column of each level. A shop's category has both, as in `Tea > Green`.
 * @throws {BarcodeError}
 */
export function groupLevels(columns: Columns, group: string | undefined): Column[] {
  if (group === undefined) return []
  // A column may have a comma in its own name.
  const names = columns.has(withoutBraces(group)) ? [group] : splitNames(group)
  const named = names.map((name) => columns.findForOption(name))
  if (named.length > 2) {
    throw badOption('The option group takes at most two columns. Remove one.')
  }
  const [own, added] = columns.table.shop?.categories ?? []
  return named.flatMap((column) => {
    const [index, ...more] = column.indexes
    if (more.length > 0 || index === undefined || (index !== own && index !== added)) return column
    // A list of categories goes by its first, which the added column has.
    const isList = columns.table.shop!.unescapes?.has(index)
    const path = isList ? { ...columns.at(added!), indexes: [index] } : column
    return named.length > 1 ? levelOf(path, 0) : [levelOf(path, 0), levelOf(path, 1)]
  })
}
