// Tags in Nunjucks, Liquid and the other templates, which are drawn once the page is finished.
import { Compilation, HTML, replaceTags, type Config, type PageFacts } from '@quietzone/compile'
import { findTags, locator, type Point, type Tag } from '@quietzone/core/markup'
import { savedText } from '@quietzone/project'

const TEMPLATE_SYNTAX = /\{\{[^]*?\}\}|\{%[^]*?%\}|\$\{[^]*?\}/
const MARK = / qz-from-(\d+)/

interface Template {
  text: string
  tags: Tag[]
  locate(offset: number): Point
  compilation: Compilation<string>
}

/** Whether `typed` can have become `made`, by the text that it has outside a template's braces. */
function canBecome(typed: string, made: string): boolean {
  let from = 0
  return typed.split(TEMPLATE_SYNTAX).every((piece) => {
    const at = made.indexOf(piece, from)
    from = at + piece.length
    return at >= 0
  })
}

/** The templates that have page values, which stay their own when another page shows their content. */
export class Authors {
  /** Eleventy's list of the addresses that each template becomes. */
  urls: Record<string, string[]> = {}
  readonly #files: string[] = []

  /** Marks each such tag of a template with an attribute that names the template by a number. */
  mark(file: string, template: string): string {
    const tags = findTags(template, 'html').filter(({ start, end }) =>
      template.slice(start, end).includes('page.'),
    )
    if (tags.length > 0 && !this.#files.includes(file)) this.#files.push(file)
    let marked = template
    for (const { start, name } of tags.toReversed()) {
      const at = start + 1 + name.length
      marked = `${marked.slice(0, at)} qz-from-${this.#files.indexOf(file)}${marked.slice(at)}`
    }
    return marked
  }

  of(tag: string): string | undefined {
    return this.#files[Number(MARK.exec(tag)?.[1])]
  }
}

export function withoutMarks(text: string): string {
  return text.replace(new RegExp(MARK, 'g'), '')
}

/** A message gives the tag's place in its template, or 1:1 of the page if it came from a layout. */
export function drawTags(
  html: string,
  sourceOf: (tag: string) => { file: string; page: PageFacts },
  config: Config,
): string {
  const templates = new Map<string, Template>()
  const draw = (tag: Tag): string => {
    const marked = html.slice(tag.start, tag.end)
    const { file, page } = sourceOf(marked)
    if (!templates.has(file)) {
      const text = savedText(file)
      const compilation = new Compilation(config, HTML, { file, text, page })
      templates.set(file, { text, tags: findTags(text), locate: locator(text), compilation })
    }
    const { text, tags, locate, compilation } = templates.get(file)!
    const made = withoutMarks(marked)
    const typed = tags.find(({ start, end }) => canBecome(text.slice(start, end), made))
    const attributes = tag.attributes.filter(([name]) => !MARK.test(` ${name}`))
    return compilation.tag({ ...tag, attributes }, locate(typed?.start ?? 0))
  }
  const pieces = replaceTags(html, locator(html), String, draw, 'html')
  for (const { compilation } of templates.values()) compilation.finish()
  return pieces?.join('') ?? html
}
