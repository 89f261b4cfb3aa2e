// Finds barcode tags in HTML, in one pass.
import { isSecretField, quote, type Notice } from '@quietzone/core'
import { decodeHTMLStrict } from 'entities/decode'
import { QuoteType, Tokenizer, type TokenizerCallbacks } from 'htmlparser2'
import { CURLY_QUOTE, curlyQuotes, type Attribute } from './attributes.ts'
import { dedent } from './lines.ts'
import { CODE_ELEMENTS, isTagName, nextTag } from './tag-names.ts'

/** What a tag says, whichever parser found it. */
export interface TagParts {
  /** As typed. */
  name: string
  /** With entities decoded. */
  attributes: Attribute[]
  /** The text between a pair of tags, decoded and without its indentation. */
  content?: string
  /** Why the tag cannot be used, and the fix. `readTag` throws it. */
  fault?: string
  /** Why it may not say what was meant, though it can be used. */
  doubt?: Notice
}

/** In HTML, the slash of `value=a/>` is part of the value. In Markdown, parsers disagree on it. */
export type TagSyntax = 'markdown' | 'html'

export interface Tag extends TagParts {
  /** `open` has neither `/>` nor a closing tag, and `closing` has no opening tag. */
  form: 'self-closing' | 'paired' | 'open' | 'closing'
  /** Offsets of the first `<` and after the last `>`. */
  start: number
  end: number
}

/** Faults that HTML would accept, but that would put something other than was meant in the bars. */
function unquotedFault(name: string, value: string, isUnclear: boolean): string | undefined {
  if (CURLY_QUOTE.test(value)) return curlyQuotes(name)
  if (value.startsWith('{')) {
    return `${name}={…} is an expression, which only MDX and .astro files have. Write ${name}="…".`
  }
  if (/["']/.test(value) || isUnclear) {
    return `It is not clear where ${isSecretField(name) ? `the ${name}` : quote(value)} ends. Put it in quotes: ${name}="…".`
  }
  return undefined
}

function nameFault(name: string): string | undefined {
  if (/^(:|v-bind)/.test(name)) {
    return (
      `${quote(name)} is a Vue binding, but barcodes are drawn at build time. Write the value ` +
      'itself, or use <quietzone-barcode> for one that is known only in the browser.'
    )
  }
  if (!/["'<]/.test(name)) return undefined
  return `This tag cannot be read near ${quote(name)}. Close every quote, and end the tag with />.`
}

/** The tag with the source text between it and its closing tag as its content. */
export function withContent<Open extends TagParts>(tag: Open, source: string): Open {
  if (!/<[a-z/!]/i.test(source)) return { ...tag, content: decodeHTMLStrict(dedent(source)) }
  const fault = `Only text can stand inside <${tag.name}>. Write &lt; for <, or use value="…".`
  return { fault, ...tag }
}

/** As a minifier leaves a tag whose quotes it has taken off. */
const CLOSED_AT_ONCE = /^><\/(?:code39-)?barcode/i

const ignore = (): void => {}

class TagCollector implements TokenizerCallbacks {
  readonly tags: Tag[] = []
  readonly #html: string
  readonly #syntax: TagSyntax
  #tag: Tag | undefined
  #name = ''
  #value = ''
  #codeDepth = 0

  constructor(html: string, syntax: TagSyntax) {
    this.#syntax = syntax
    this.#html = html
  }

  onopentagname(start: number, end: number): void {
    const name = this.#html.slice(start, end)
    if (CODE_ELEMENTS.has(name.toLowerCase())) this.#codeDepth++
    if (this.#codeDepth > 0 || !isTagName(name)) return
    this.#tag = { name, attributes: [], form: 'open', start: start - 1, end }
  }

  onattribname(start: number, end: number): void {
    this.#name = this.#html.slice(start, end)
    this.#value = ''
  }

  onattribdata(start: number, end: number): void {
    this.#value += this.#html.slice(start, end)
  }

  onattribend(quoting: QuoteType, end: number): void {
    if (!this.#tag) return
    const value = this.#value.replace(/\r\n?/g, '\n')
    const unquoted = quoting === QuoteType.Unquoted
    const endsInSlash = unquoted && value.endsWith('/') && this.#html[end] === '>'
    const isUnclear = endsInSlash && this.#syntax === 'markdown'
    if (
      endsInSlash &&
      !value.includes('://') &&
      !CLOSED_AT_ONCE.test(this.#html.slice(end, end + 20))
    ) {
      const message = `HTML reads the last / as part of ${this.#name}. Put its value in quotes.`
      this.#tag.doubt = { code: 'stray-character', message }
    }
    const fault = nameFault(this.#name) ?? (unquoted && unquotedFault(this.#name, value, isUnclear))
    if (fault) this.#tag.fault ??= fault
    const isFlag = quoting === QuoteType.NoValue
    // HTML would also decode an entity without its semicolon, as in `?a=1&copy`.
    this.#tag.attributes.push([this.#name, isFlag || decodeHTMLStrict(value)])
  }

  onopentagend(last: number): void {
    if (this.#tag) this.tags.push({ ...this.#tag, end: last + 1 })
    this.#tag = undefined
  }

  onselfclosingtag(last: number): void {
    if (this.#tag) this.#tag.form = 'self-closing'
    this.onopentagend(last)
  }

  onclosetag(nameStart: number, nameEnd: number): void {
    const name = this.#html.slice(nameStart, nameEnd)
    if (this.#codeDepth > 0) {
      if (CODE_ELEMENTS.has(name.toLowerCase())) this.#codeDepth--
    } else if (isTagName(name)) {
      const end = this.#html.indexOf('>', nameEnd) + 1 || this.#html.length
      this.#close(name, this.#html.lastIndexOf('<', nameStart), end)
    }
  }

  #close(name: string, start: number, end: number): void {
    const open = this.tags.at(-1)
    if (open?.form === 'open') {
      const paired = withContent(open, this.#html.slice(open.end, start))
      this.tags.splice(-1, 1, { ...paired, form: 'paired', end })
    } else {
      const fault = `This </${name}> closes nothing. Remove it, or any blank line inside the pair.`
      this.tags.push({ name, attributes: [], fault, form: 'closing', start, end })
    }
  }

  onend(): void {
    if (!this.#tag) return
    const fault = `This <${this.#tag.name}> never ends. Close every quote, and end the tag with />.`
    this.tags.push({ ...this.#tag, fault })
  }

  readonly onattribentity: () => void = ignore
  readonly oncdata: () => void = ignore
  readonly oncomment: () => void = ignore
  readonly ondeclaration: () => void = ignore
  readonly onprocessinginstruction: () => void = ignore
  readonly ontext: () => void = ignore
  readonly ontextentity: () => void = ignore
}

/** Every barcode tag in `html`, in order, apart from those in comments, scripts and code. */
export function findTags(html: string, syntax: TagSyntax = 'markdown'): Tag[] {
  if (nextTag(html) < 0) return []
  const collector = new TagCollector(html, syntax)
  const tokenizer = new Tokenizer({ decodeEntities: false }, collector)
  tokenizer.write(html)
  tokenizer.end()
  return collector.tags
}
