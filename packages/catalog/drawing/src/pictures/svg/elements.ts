import { Parser } from 'htmlparser2'

export type Attributes = Record<string, string | undefined>

export interface SvgElement {
  name: string
  own: Attributes
  children: SvgElement[]
  /** The text right inside it. */
  text: string
  /** Where its start tag begins and ends in the source. */
  start: number
  end: number
}

/** Every element, in the order of the source. Entities stay as they are written. */
export function elementsOf(source: string): SvgElement[] {
  const all: SvgElement[] = []
  const open: SvgElement[] = []
  const parser: Parser = new Parser(
    {
      onopentag(tag, own) {
        const [start, end] = [source.indexOf(`<${tag}`, parser.startIndex), parser.endIndex + 1]
        const element = { name: tag.replace(/^svg:/, ''), own, children: [], text: '', start, end }
        open.at(-1)?.children.push(element)
        open.push(element)
        all.push(element)
      },
      ontext(text) {
        if (open.length > 0) open.at(-1)!.text += text
      },
      onclosetag: () => open.pop(),
    },
    { xmlMode: true, decodeEntities: false },
  )
  parser.end(source)
  return all
}

export function numbersIn(list = ''): number[] {
  return (list.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number)
}
