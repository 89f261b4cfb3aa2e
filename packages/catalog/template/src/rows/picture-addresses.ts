// The pictures that the chosen rows will ask for, so that they can be fetched ahead.
import type { Row } from '@quietzone/catalog/data'
import { BarcodeError } from '@quietzone/core'
import { fillAddress } from '../address.ts'
import { placeholdersOf, type Cells, type Pattern, type Placeholders } from '../placeholders.ts'
import { picturesIn, type Template } from '../template.ts'
import type { Run } from './run.ts'
import type { Selection } from './selection.ts'

/** Nothing if a cell is empty, or is refused, which is reported when its row is drawn. */
function cellsFor(pattern: Pattern, row: Row, { bindings }: Run): Cells | undefined {
  const cells: Cells = []
  try {
    for (const index of placeholdersOf(pattern)) cells[index] = bindings[index]!.read(row)
  } catch (error) {
    if (error instanceof BarcodeError) return undefined
    throw error
  }
  return cells.includes('') ? undefined : cells
}

export function* pictureAddresses(
  { template, placeholders }: { template: Template; placeholders: Placeholders },
  run: Run,
  { groups, copies }: Selection,
): Generator<string> {
  for (const node of picturesIn(template.nodes)) {
    const pattern = placeholders.pattern(String(node.properties.src ?? ''))
    for (const row of groups.flatMap(({ rows }) => rows)) {
      const cells = copies.get(row)! > 0 && cellsFor(pattern, row, run)
      if (cells) yield fillAddress(pattern, cells, 'src', placeholders)
    }
  }
}
