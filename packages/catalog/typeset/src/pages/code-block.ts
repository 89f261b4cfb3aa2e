// A block of code: its lines as typed, on a grey field.
import { element } from '@quietzone/catalog/template'
import type { Element } from 'hast'
import type { Part } from '../parts.ts'
import { Text } from '../text.ts'
import { GREY, HAIRLINE, TEXT } from './measures.ts'
import { box, moved, placed, type Strip } from './strip.ts'
import { lineStrips } from './text.ts'
import { textOf } from './tree.ts'

/** In mm. */
const PADDING = 2.5

/** `fill` measures a line. */
export function codeStrips(
  node: Element,
  width: number,
  leading: number,
  fill: (line: Element) => Part[],
): Strip[] {
  const padding = (): Strip => ({ height: PADDING, labels: [] })
  const look = { size: TEXT.compact, leading, align: 'left' as const }
  const lines = textOf(node)
    .replace(/\n$/, '')
    .replaceAll('\t', '    ')
    .split('\n')
    .flatMap((line) => {
      // A paragraph keeps one space of several, and drops an empty line.
      const text = line.replace(/^ | (?= )|^$/g, '\u00a0')
      const code = element('span', {}, element('code', {}, { type: 'text', value: text }))
      const [part] = fill({ ...code, position: node.position })
      return part instanceof Text ? lineStrips(part.paragraph, width - 2 * PADDING, look) : []
    })
  const strips = [{ ...padding(), keepsWithNext: true }, ...lines, padding()]
  strips.at(-2)!.keepsWithNext = true
  for (const strip of strips) {
    // The fields overlap, or a reader shows a seam between them.
    const field = placed([box(0, 0, width, strip.height + HAIRLINE, GREY.tint)])
    strip.labels = [field, ...moved(strip.labels, PADDING, 0)]
  }
  return strips
}
