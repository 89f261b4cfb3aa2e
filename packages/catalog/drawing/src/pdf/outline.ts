// A PDF's bookmarks as the tree that its file holds, whoever writes that file.

/** One dictionary of the tree. `Id` names an object of the file. */
export interface OutlineEntry<Id, Mark> {
  id: Id
  /** The root has none. */
  mark: Mark | undefined
  /** By their keys in the dictionary. */
  relatives: Partial<Record<'Parent' | 'Prev' | 'Next' | 'First' | 'Last', Id>>
  descendants: number
}

/** The root comes first. A mark's `level` is as of a heading: 1 is the outermost. */
export function outlineOf<Id, Mark extends { level: number }>(
  marks: readonly Mark[],
  reserve: () => Id,
): OutlineEntry<Id, Mark>[] {
  const entries: OutlineEntry<Id, Mark>[] = [
    { id: reserve(), mark: undefined, relatives: {}, descendants: 0 },
  ]
  const open = [...entries]
  for (const mark of marks) {
    let previous: OutlineEntry<Id, Mark> | undefined
    while ((open.at(-1)!.mark?.level ?? 0) >= mark.level) previous = open.pop()
    const [id, parent] = [reserve(), open.at(-1)!]
    const relatives = { Parent: parent.id, ...(previous && { Prev: previous.id }) }
    if (previous) previous.relatives.Next = id
    parent.relatives.First ??= id
    parent.relatives.Last = id
    for (const ancestor of open) ancestor.descendants++
    open.push({ id, mark, relatives, descendants: 0 })
    entries.push(open.at(-1)!)
  }
  return entries
}
