// Stands a plain word in for each `{column}`, so that Markdown and HTML parsers carry it unharmed
// to wherever it belongs. Cells are put in only after all parsing.
import { crc32 } from 'node:zlib'

/** A `{column}`, by its index in the template's list of columns. */
export type Placeholder = number

/** Literal text and placeholders. */
export type Pattern = readonly (string | Placeholder)[]

/** The cells of one row, in the order of the template's list of columns. */
export type Cells = string[]

/** Text that is shown only if each of `needs` names a cell that is filled. */
export interface Separator {
  text: string
  needs: string[][]
}

const BRACES = /\\[{}]|\{\{([^{}\n]+)\}\}|\{([^{}\n]+)\}/g

const STYLE_ELEMENT = /(<style\b[^>]*>[^]*?<\/style\s*>)/i
/** Braces around declarations. Where a value begins, they are meant for a cell, and are refused later. */
const CSS_BLOCK = /(?<![\\"'(]|:\s*)(\{[^{}\n]*:[^{}\n]*\})/

/** A format or arithmetic whose result a locale can change. */
const LOCALISED = /:(?!\s*(digits|url|@)$)| [-+*/] /i

const prefixOf = (number: number): string => `qz${number.toString(16).padStart(12, '0')}`

export class Placeholders {
  /** The names of the columns in use, as typed. */
  readonly columns: string[] = []
  /** Begins every stand-in. It is chosen so that the template does not contain it. */
  readonly prefix: string
  /** Each is listed in `columns` too, under a name that no real column can have. */
  readonly separators: Map<string, Separator> = new Map()
  /** The columns that are only passed on, where a spreadsheet's error is text like any other. */
  readonly passedOn: Set<string> = new Set()
  readonly #standIn: RegExp
  readonly #indexes = new Map<string, Placeholder>()
  readonly #found: { source: string; name: string | undefined }[] = []

  constructor(template: string) {
    let number = crc32(template)
    while (template.includes(prefixOf(number))) number++
    this.prefix = prefixOf(number)
    this.#standIn = new RegExp(String.raw`${this.prefix}c(\d+)x`)
  }

  /** The names in all that has been marked, whether or not they are in use yet. */
  get mentioned(): string[] {
    return this.#found.flatMap(({ name }) =>
      name === undefined || this.separators.has(name) ? [] : name,
    )
  }

  /** The stand-in for a column, whatever characters its name has. */
  standIn(name: string | undefined, source: string = `{${name}}`): string {
    return `${this.prefix}c${this.#found.push({ source, name: name?.trim() }) - 1}x`
  }

  /** The stand-in for a separator. */
  separator(separator: Separator): string {
    const name = `\0${this.separators.size}`
    this.separators.set(name, separator)
    return this.standIn(name, separator.text)
  }

  /** Cuts marked text around each stand-in, and gives the name of its column. */
  pieces(marked: string): { text: string; name?: string | undefined }[] {
    const pieces = marked
      .split(this.#standIn)
      .map((text, index) =>
        index % 2 ? { text: `${this.prefix}c${text}x`, name: this.#found[+text]!.name } : { text },
      )
    return pieces.filter(({ text }) => text !== '')
  }

  mark(text: string): string {
    return text.replace(BRACES, (source, doubled?: string, single?: string) => {
      const name = doubled ?? single
      return name?.trim() === '' ? source : this.standIn(name, source)
    })
  }

  /** As `mark`, for an option that takes a column's name, or text with placeholders. */
  markField(field: string): string {
    return hasPlaceholder(field) ? this.mark(field) : this.standIn(field)
  }

  /** As `mark`, but the braces of CSS in a `<style>` stay. */
  markTemplate(template: string): string {
    const markStyle = (style: string): string[] =>
      style.split(CSS_BLOCK).map((text, index) => (index % 2 ? text : this.mark(text)))
    const parts = template.split(STYLE_ELEMENT)
    return parts.flatMap((part, index) => (index % 2 ? markStyle(part) : this.mark(part))).join('')
  }

  /** Marked text as it was typed. */
  unmark(marked: string): string {
    const pieces = marked.split(this.#standIn)
    return pieces.map((piece, index) => (index % 2 ? this.#found[+piece]!.source : piece)).join('')
  }

  /**
   * Splits marked text, and adds the columns in it to the list. With `hasOwnLocale`, a cell that a
   * locale can change is listed apart from the same one in other text.
   */
  pattern(marked: string, hasOwnLocale = false): Pattern {
    const pieces = marked.split(this.#standIn).map((piece, index) => {
      if (index % 2 === 0) return piece
      const { name, source } = this.#found[Number(piece)]!
      if (name === undefined) return source.slice(1)
      const key = hasOwnLocale && LOCALISED.test(name) ? `${name}\0` : name
      if (!this.#indexes.has(key)) this.#indexes.set(key, this.columns.push(name) - 1)
      return this.#indexes.get(key)!
    })
    return pieces.filter((piece) => piece !== '')
  }

  /**
   * Makes a text such as `png/{sku}.png` ready to be filled, each cell passed through `escape`.
   * Call it while the renderer is made, so that its columns are read too.
   */
  filler(text: string, escape: (cell: string) => string = String): (cells: Cells) => string {
    const pattern = this.pattern(this.mark(text))
    return (cells) =>
      pattern.map((piece) => (typeof piece === 'number' ? escape(cells[piece]!) : piece)).join('')
  }
}

export function hasPlaceholder(text: string): boolean {
  return /\{.*\}/.test(text)
}

export function placeholdersOf(pattern: Pattern): Placeholder[] {
  return pattern.filter((piece) => typeof piece === 'number')
}

export function fillPattern(pattern: Pattern, cells: Cells): string {
  let text = ''
  for (const piece of pattern) text += typeof piece === 'number' ? cells[piece] : piece
  return text
}
