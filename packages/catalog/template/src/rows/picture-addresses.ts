// The pictures that the chosen rows will ask for, so that they can be fetched ahead.
import { orRefusal } from '@quietzone/project'
import { fillAddress } from '../address.ts'
import { placeholdersOf, type Cells } from '../placeholders.ts'
import type { PreparedTemplate } from '../prepare.ts'
import { picturesIn } from '../template.ts'
import type { Run } from './run.ts'
import type { Selection } from './selection.ts'

/** A row whose cell is empty or refused has none. The refusal is reported when the row is drawn. */
export function* pictureAddresses(
  { template, placeholders }: PreparedTemplate,
  { bindings }: Run,
  { groups, copies }: Selection,
): Generator<string> {
  const wanted = groups.flatMap(({ rows }) => rows).filter((row) => copies.get(row))
  for (const node of picturesIn(template.nodes)) {
    const pattern = placeholders.pattern(String(node.properties.src ?? ''))
    for (const row of wanted) {
      const cells: Cells = []
      for (const index of placeholdersOf(pattern)) {
        const cell = orRefusal(() => bindings[index]!.read(row))
        cells[index] = typeof cell === 'string' ? cell : ''
      }
      if (!cells.includes('')) yield fillAddress(pattern, cells, 'src', placeholders)
    }
  }
}
