// A cell of HTML or Markdown as rich text. Only paragraphs, lists and emphasis are read from its tags.
import { onDemand } from '@quietzone/core/assets'
import { Parser } from 'htmlparser2'
import { pastLimit } from '../limits.ts'
import { BULLET, type RichBlock, type RichSpan, type RichText } from './rich-text.ts'

const BLOCK =
  /^(p|div|h[1-6]|[uod]l|li|d[td]|table|tr|caption|blockquote|pre|hr|section|article|header|footer|figure|figcaption|details|summary|address)$/
const BOLD = /^(b|strong|h[1-6]|th|dt)$/
const ITALIC = /^(i|em|cite)$/
/** Their content is no text for a reader. */
const UNSHOWN =
  /^(script|style|template|title|iframe|object|noscript|svg|video|audio|canvas|select|textarea)$/
const HAS_LINES = /<(p|div|br|li|tr|h[1-6])[\s/>]/i
/** Lists that are nested deeper stand at this depth. */
const DEEPEST = 4

class RichReader {
  readonly blocks: RichText = []
  /** For each open list, its next number. One of bullets has none. */
  readonly #lists: (number | undefined)[] = []
  readonly #inside = { bold: 0, italic: 0, unshown: 0 }
  #block: RichBlock | undefined
  #marker: string | undefined
  /** The space or line break that is due before the next word. */
  #gap = ''

  /** `step` is 1 where the element opens, and -1 where it closes. */
  tag(name: string, step: 1 | -1, start?: string): void {
    if (BOLD.test(name)) this.#inside.bold += step
    if (ITALIC.test(name)) this.#inside.italic += step
    if (UNSHOWN.test(name)) this.#inside.unshown += step
    if (BLOCK.test(name)) this.#block = undefined
    if (name === 'td' || name === 'th') this.#gap ||= ' '
    if (name === 'br' && step > 0) this.lineBreak()
    if (name === 'li') this.#marker = step > 0 ? this.#nextMarker() : undefined
    if (name !== 'ul' && name !== 'ol') return
    if (step < 0) this.#lists.pop()
    else this.#lists.push(name === 'ol' ? Number(/^\d{1,6}$/.exec(start ?? '') ?? 1) : undefined)
  }

  /** A second one ends the paragraph. */
  lineBreak(): void {
    if (this.#gap === '\n') this.#block = undefined
    this.#gap = '\n'
  }

  text(text: string): void {
    if (this.#inside.unshown > 0) return
    const words = text.trim().replace(/[ \t\n\r\f]+/g, ' ')
    // A no-break space holds two words together, but an editor also leaves it in empty paragraphs.
    const gapOf = (edge = ''): string => (/\s/.test(edge) ? edge.replace(/[^\u00a0]/, ' ') : '')
    this.#gap ||= gapOf(text[0])
    if (words === '') return
    const { bold, italic } = this.#inside
    this.#add({ text: words, ...(bold > 0 && { bold: true }), ...(italic > 0 && { italic: true }) })
    this.#gap = gapOf(text.at(-1))
  }

  #add(span: RichSpan): void {
    if (!this.#block) {
      const depth = Math.min(Math.max(this.#lists.length, 1), DEEPEST)
      this.#block = { spans: [span], ...(this.#marker && { marker: this.#marker, depth }) }
      this.blocks.push(this.#block)
      this.#marker = undefined
      return
    }
    const { spans } = this.#block
    const last = spans.at(-1)!
    if (last.bold === span.bold && last.italic === span.italic) last.text += this.#gap + span.text
    else if (last.bold || last.italic) spans.push({ ...span, text: this.#gap + span.text })
    else {
      last.text += this.#gap
      spans.push(span)
    }
  }

  #nextMarker(): string {
    const number = this.#lists.at(-1)
    if (number === undefined) return BULLET
    this.#lists[this.#lists.length - 1] = number + 1
    return `${number}.`
  }
}

/** With `keepsLines`, the end of a line is a break, as it is in a cell that has no tags for them. */
export function readHtml(html: string, keepsLines: boolean = !HAS_LINES.test(html)): RichText {
  const reader = new RichReader()
  const parser = new Parser({
    onopentag: (name, { start }) => reader.tag(name, 1, start),
    onclosetag: (name) => reader.tag(name, -1),
    ontext(text) {
      for (const [index, line] of (keepsLines ? text.split('\n') : [text]).entries()) {
        if (index > 0) reader.lineBreak()
        reader.text(line)
      }
    },
  })
  // A sign that opens no tag, as in "a<b", would swallow the rest.
  parser.end(html.replace(/<(?![^<]*>|!--)/g, '&lt;').replace(/(<br ?\/?>)\n/gi, '$1'))
  return reader.blocks
}

function markdownConverter(): (markdown: string) => string {
  const processor = onDemand(import('unified'))
    .unified()
    .use(onDemand(import('remark-parse')).default)
    .use(onDemand(import('remark-rehype')).default, { allowDangerousHtml: true })
    .use(onDemand(import('rehype-stringify')).default, { allowDangerousHtml: true })
  return (markdown) => String(processor.processSync(markdown))
}

let toHtml: ReturnType<typeof markdownConverter> | undefined

export function readMarkdown(markdown: string): RichText {
  toHtml ??= markdownConverter()
  try {
    return readHtml(toHtml(markdown), true)
  } catch (error) {
    // The parser recurses, and quotes may be nested without end.
    if (!(error instanceof RangeError)) throw error
    throw pastLimit('This Markdown is nested too deeply. Simplify it.')
  }
}
