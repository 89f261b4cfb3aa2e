// A list of contents. Its page numbers are added once the pages are known.
import type { Tag } from '@quietzone/catalog/drawing'
import { GREY, HAIRLINE, TEXT } from '../measures.ts'
import { box } from '../piece.ts'
import { indexTarget } from './alphabetical-index.ts'
import { moved, placed, type Entry, type Strip } from './strip.ts'
import { textStrip } from './text.ts'
import type { Typesetter } from './typesetter.ts'

/**
 * In mm: the least width of a column, the gutter, the room for a page number, and the space above
 * and below an entry. A column is cut after `rows` entries, so that a page can end there.
 */
const CONTENTS = { column: 50, gutter: 8, number: 10, padding: 1.3, rows: 20, space: 6, indent: 5 }

/** An entry of the contents. `id` is that of the strip that it leads to. */
export type Target = { id: string; title: string; depth?: number }

/** The headings of a document, its catalogs' groups and its index. A lone first level is its title. */
export function targetsIn(strips: readonly Strip[], setter: Typesetter): Target[] {
  const all = strips.filter(({ bookmark }) => bookmark)
  const below = all.filter(({ bookmark }) => bookmark!.level > 1)
  const headings = all.length - below.length > 1 ? all : below
  const top = Math.min(...headings.map(({ bookmark }) => bookmark!.level))
  const targets = headings.map((strip, index) => {
    // No id of an element has a space.
    const id = `heading ${index}`
    strip.ids = [...(strip.ids ?? []), id]
    return { id, title: strip.bookmark!.title, depth: strip.bookmark!.level - top }
  })
  const hasIndex = strips.some(({ terms }) => terms)
  return hasIndex ? [...targets, { ...indexTarget(setter), depth: 0 }] : targets
}

/** In columns that are read from top to bottom. Entries that have a `depth` make one column. */
export function contentsStrips(setter: Typesetter, targets: readonly Target[]): Strip[] {
  const { column, gutter, number, padding, rows, space } = CONTENTS
  const room = setter.area.width
  const isNested = targets[0]?.depth !== undefined
  const hasLevels = targets.some(({ depth }) => depth)
  const across = isNested ? 1 : Math.max(1, Math.floor((room + gutter) / (column + gutter)))
  const width = (room + gutter) / across - gutter
  const list: Tag = { role: 'TOC' }
  const strips: Strip[] = []
  for (let first = 0; first < targets.length; first += across * rows) {
    const some = targets.slice(first, first + across * rows)
    const down = Math.ceil(some.length / across)
    const tags = some.map((): Tag => ({ role: 'TOCI', parent: list }))
    for (let row = 0; row < down; row++) {
      const inRow = some.filter((_, index) => index % down === row)
      const texts = inRow.map(({ title, depth = 0 }, index) => {
        const tag = tags[index * down + row]!
        const indent = Math.min(depth * CONTENTS.indent, width / 4)
        const style = { size: TEXT.body, leading: 1.25, tag }
        const span = { text: title, bold: hasLevels && depth === 0 }
        const text = textStrip(setter, span, width - number - indent, style)
        return { ...text, tag, indent }
      })
      const height = Math.max(...texts.map((text) => text.height)) + 2 * padding
      const entries: Entry[] = []
      const groups = texts.flatMap((text, index) => {
        const x = index * (width + gutter)
        const baseline = padding + (text.groups[0]?.items[0]?.y ?? 0)
        entries.push({ id: inRow[index]!.id, x, y: 0, width, height, baseline, tag: text.tag })
        const rule = placed([box(0, height - HAIRLINE, width, HAIRLINE, GREY.rule)], x)
        return [...moved(text.groups, x + text.indent, padding), rule]
      })
      // Entries are painted across, and read in the order in which their tags first appear.
      if (row === 0 && across > 1) groups.unshift(...tags.map((tag) => placed([], 0, 0, tag)))
      const isFirst = row === 0 && (first === 0 || !isNested)
      const isLast = row === down - 1 && (some.at(-1) === targets.at(-1) || !isNested)
      const [above, below] = [isFirst ? space / 2 : 0, isLast ? space : 0]
      strips.push({ height, groups, entries, above, below })
    }
  }
  return strips
}
