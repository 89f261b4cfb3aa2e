// Tags in Nunjucks, Liquid and the other templates, which are drawn once the page is finished.
import { Compilation, HTML, replaceTags, type Config, type PageFacts } from '@quietzone/compile'
import { findTags, locator, type Tag } from '@quietzone/markup'
import { savedText } from '@quietzone/project'

const TEMPLATE_SYNTAX = /\{\{[^]*?\}\}|\{%[^]*?%\}|\$\{[^]*?\}/

/** Whether `typed` can have become `made`, by the text that it has outside a template's braces. */
function canBecome(typed: string, made: string): boolean {
  let from = 0
  return typed.split(TEMPLATE_SYNTAX).every((piece) => {
    const at = made.indexOf(piece, from)
    from = at + piece.length
    return at >= 0
  })
}

/** A message gives the tag's place in the page's own file, or 1:1 if it came from a layout. */
export function drawTags(html: string, file: string, page: PageFacts, config: Config): string {
  const text = savedText(file)
  const typedTags = findTags(text)
  const locate = locator(text)
  const compilation = new Compilation(config, HTML, { file, text, page })
  const draw = (tag: Tag): string => {
    const made = html.slice(tag.start, tag.end)
    const typed = typedTags.find(({ start, end }) => canBecome(text.slice(start, end), made))
    return compilation.tag(tag, locate(typed?.start ?? 0))
  }
  const pieces = replaceTags(html, locator(html), String, draw, 'html')
  if (!pieces) return html
  compilation.finish()
  return pieces.join('')
}
