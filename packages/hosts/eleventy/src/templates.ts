// Tags in Nunjucks, Liquid and the other templates, which are drawn once the page is finished.
import { Compilation, HTML, replaceTags, type Config, type PageFacts } from '@quietzone/compile'
import { isSecretField, withoutSecrets } from '@quietzone/core'
import { findTags, locator, type Point, type Tag } from '@quietzone/core/markup'
import { savedText } from '@quietzone/project'

const TEMPLATE_SYNTAX = /\{\{[^]*?\}\}|\{%[^]*?%\}|\$\{[^]*?\}/
const MARK = / qz-from-(\d+)(-secret)?/

const SHOWS_SECRET =
  'This file is not HTML, and would show the password of a <Barcode> tag as text. In a feed, ' +
  "pass each post's content through the filter renderTransforms."

interface Template {
  /** Where each tag begins, by its text. */
  starts: Map<string, number>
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

function holdsSecret({ attributes }: Tag, typed: string): boolean {
  const hasField = /^\s*(?:password|secret)\s*:/im.test(typed)
  const values = attributes.map(([, value]) => String(value)).concat(typed)
  const isInValue = values.some((value) => withoutSecrets(value) !== value)
  return hasField || isInValue || attributes.some(([name]) => isSecretField(name))
}

/**
 * Knows which template a tag was written in, also when a list or a feed shows that template's
 * content. This matters for a tag with a page value or a secret.
 */
export class TagOrigins {
  /** Eleventy's list of the addresses that each template becomes. */
  urls: Record<string, string[]> = {}
  readonly #files: string[] = []

  /** Marks each such tag of a template with an attribute that names the template by a number. */
  mark(file: string, template: string): string {
    const marked = (tag: Tag): string => {
      const typed = template.slice(tag.start, tag.end)
      const kind = holdsSecret(tag, typed) ? '-secret' : ''
      if (!kind && !typed.includes('page.')) return typed
      if (!this.#files.includes(file)) this.#files.push(file)
      return typed.replace(tag.name, `$& qz-from-${this.#files.indexOf(file)}${kind}`)
    }
    return replaceTags(template, locator(template), String, marked, 'html')?.join('') ?? template
  }

  /** Only HTML gets its tags drawn. `output` is of any other kind, and `file` is its template. */
  checkSecrets(output: string, file: string, config: Config): void {
    if (![...output.matchAll(new RegExp(MARK, 'g'))].some(([, , secret]) => secret)) return
    const compilation = new Compilation(config, HTML, { file, text: '' })
    compilation.notify('not-drawn', SHOWS_SECRET, { line: 1, column: 1 })
    compilation.finish()
  }

  fileOf(tag: string): string | undefined {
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
      const tags = findTags(text).toReversed()
      const starts = new Map(tags.map(({ start, end }) => [text.slice(start, end), start]))
      templates.set(file, { starts, locate: locator(text), compilation })
    }
    const { starts, locate, compilation } = templates.get(file)!
    const made = withoutMarks(marked)
    const start = starts.get(made) ?? [...starts].findLast(([typed]) => canBecome(typed, made))?.[1]
    const attributes = tag.attributes.filter(([name]) => !MARK.test(` ${name}`))
    return compilation.tag({ ...tag, attributes }, locate(start ?? 0))
  }
  const pieces = replaceTags(html, locator(html), String, draw, 'html')
  for (const { compilation } of templates.values()) compilation.finish()
  return pieces?.join('') ?? html
}
