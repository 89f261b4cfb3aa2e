// What a generator's finished page holds: its barcode fences, and the place for our stylesheet.
import { Parser } from 'htmlparser2'

/** A code block whose language is ours. Offsets are those of its outermost element. */
export interface CodeBlock {
  language: 'barcode' | 'barcode-catalog'
  /** Those of all its elements, wherever the generator put them. */
  attributes: Record<string, string>
  text: string
  start: number
  end: number
  /** Python-Markdown took the fence for inline code, so its first line is the fence's own. */
  inline: boolean
}

export interface ParsedPage {
  blocks: CodeBlock[]
  /** Where a `<link>` may go. */
  headEnd: number
  linksStylesheet: boolean
  hasBase: boolean
  canonical?: string | undefined
  articles: number
  /** The offsets of the `<barcode>` tags that stand in running text, and not in the page's frame. */
  tagsInText: Set<number>
}

export const STYLESHEET = 'quietzone.css'

const WRAPPERS = new Set(['div', 'figure', 'pre', 'code'])
const TEXT = new Set(['p', 'li', 'td'])
const FRAME = new Set(['header', 'footer', 'nav', 'aside'])
const IN_HEAD = /^(html|head|meta|title|link|base|style|script|noscript)$/
/** Its opening line and more, or attributes that could not be read, as the whole of a paragraph. */
const INLINE_FENCE = /^(?:\{ ?\.(?=.*=)|(?=.*\n))(barcode(?:-catalog)?) /

function languageOf(
  name: string,
  attributes: Record<string, string>,
): CodeBlock['language'] | undefined {
  if (!WRAPPERS.has(name)) return undefined
  // Only a <pre> is ours by the bare word, as Pandoc writes it: a site may style a div.barcode.
  const prefix = name === 'pre' ? '(?:lang(?:uage)?-)?' : 'lang(?:uage)?-'
  const found = new RegExp(`(?:^|\\s)${prefix}(barcode(?:-catalog)?)(?:\\s|$)`).exec(
    attributes.class ?? '',
  )
  const language = found?.[1] ?? attributes['data-lang'] ?? attributes['data-language']
  return language === 'barcode' || language === 'barcode-catalog' ? language : undefined
}

interface Open {
  name: string
  start: number
  attributes: Record<string, string>
}

class PageParser {
  readonly found: ParsedPage = {
    blocks: [],
    headEnd: -1,
    linksStylesheet: false,
    hasBase: false,
    articles: 0,
    tagsInText: new Set(),
  }
  readonly #parser = new Parser(this)
  readonly #open: Open[] = []
  readonly #html: string
  /** The block being read, and how many elements stand open outside it. */
  #block: { found: CodeBlock; depth: number } | undefined

  constructor(html: string) {
    this.#html = html
    this.#parser.end(html)
    if (this.found.headEnd < 0) this.found.headEnd = html.length
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    const start = this.#parser.startIndex
    this.#noteHead(name, attributes, start)
    if (name === 'article') this.found.articles++
    if (name === 'barcode' && this.#isInText()) this.found.tagsInText.add(start)
    if (this.#block && WRAPPERS.has(name)) Object.assign(this.#block.found.attributes, attributes)
    this.#block ??= this.#begin({ name, start, attributes })
    this.#open.push({ name, start, attributes })
  }

  ontext(text: string): void {
    if (this.#block && this.#open.some(({ name }) => name === 'pre' || name === 'code'))
      this.#block.found.text += text
  }

  onclosetag(name: string, implied: boolean): void {
    if (name === 'head' && !implied && this.found.headEnd < 0)
      this.found.headEnd = this.#parser.startIndex
    this.#open.pop()
    if (this.#block?.depth !== this.#open.length) return
    const block = { ...this.#block.found, end: this.#parser.endIndex + 1 }
    this.#block = undefined
    const fillsParagraph = /^\s*<(?!code)/.test(this.#html.slice(block.end, block.end + 20))
    const inlined = fillsParagraph ? INLINE_FENCE.exec(block.text)?.[1] : undefined
    const language = block.inline ? inlined : block.language
    if (language) this.found.blocks.push({ ...block, language: language as CodeBlock['language'] })
  }

  #isInText(): boolean {
    const names = this.#open.map(({ name }) => name)
    if (names.includes('article')) return true
    return names.some((name) => TEXT.has(name)) && !names.some((name) => FRAME.has(name))
  }

  #noteHead(name: string, { rel, href = '' }: Record<string, string>, start: number): void {
    const { found } = this
    if (found.headEnd < 0 && !IN_HEAD.test(name) && this.#open.at(-1)?.name !== 'noscript')
      found.headEnd = start
    if (name === 'base' && href) found.hasBase = true
    if (name !== 'link') return
    if (rel === 'canonical') found.canonical = href
    if (href.split(/[?#]/)[0]!.split('/').at(-1) === STYLESHEET) found.linksStylesheet = true
  }

  #begin({ name, start, attributes }: Open): { found: CodeBlock; depth: number } | undefined {
    const parent = this.#open.at(-1)
    const depth = this.#open.length
    const language = languageOf(name, attributes)
    const found = {
      language: language ?? 'barcode',
      attributes: { ...attributes },
      text: '',
      start,
      end: start,
      inline: false,
    }
    if (name === 'code' && parent?.name !== 'pre') {
      const beginsParagraph = parent?.name === 'p' && this.#html[start - 1] === '>'
      return beginsParagraph ? { found: { ...found, inline: true }, depth } : undefined
    }
    if (!language) return undefined
    if (name !== 'code') return { found, depth }
    const all = { ...parent!.attributes, ...attributes }
    return { found: { ...found, start: parent!.start, attributes: all }, depth: depth - 1 }
  }
}

export function parsePage(html: string): ParsedPage {
  return new PageParser(html).found
}
