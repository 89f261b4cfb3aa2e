// Text that is measured once, and can then be broken into lines of any width. Lengths are in em.
import {
  isRightToLeft,
  words,
  type Fonts,
  type Box,
  type Line,
  type Span,
  type TextStyle,
} from '@quietzone/catalog/drawing'
import { graphemes } from '@quietzone/core'
import type { RunStyle } from './blocks/blocks.ts'
import { fieldBehind } from './fields.ts'
import { lastSyllable, takesHyphen } from './hyphen.ts'
import { isEmoji, withoutEmoji } from './missing-characters.ts'

/** A stretch of a paragraph's text. */
export interface Stretch {
  start: number
  end: number
  width: number
  /** Whether a hyphen follows it, which its width includes. */
  hyphen?: boolean
  /** The space before a further line of a list's item, which its width includes. */
  indent?: number
}

/** What becomes of a word that is wider than its line: with `hyphen`, a language's word gets one. */
export type Splits = boolean | 'hyphen'

interface Word extends Stretch {
  /** The width of the space after it. */
  space: number
  endsLine: boolean
}

export interface Wrapping {
  lines: Stretch[]
  /** The first word that had to be broken between two letters. */
  broken?: string | undefined
}

/** The room that a line has above and below its baseline, unless its script needs more. */
const LINE = { above: 0.95, below: 0.25 }
/** About forty pages of text, which bounds the memory of one paragraph. The rest is never measured. */
export const MOST_CHARACTERS = 250_000
/** A longer word that is not all letters is an address or a code, and may break anywhere. */
const LONGEST_WORD = 20
/** In a longer paragraph, a short last line is not noticed. */
const MOST_BALANCED = 4
/** Even the narrowest letters, with marks, are fewer. It limits what is measured for one line. */
const MOST_LETTERS_PER_EM = 12
/** A word is broken at a punctuation mark that stands past this share of its line. */
const LATE_MARK = 0.6
/** In ems: what a word needs of a line if it may be divided. */
const DIVIDED_WORD = 9
/** An address may be divided, and so may whatever is longer than any code that people read. */
const ADDRESS = /^(?=.{20}).*[/@]|^.{41}/
/** What an item of a list begins with. Spaces that do not break indent a nested one. */
const MARKER = /\u00a0*(?:[•–]|(?:\d+|[a-z]|[ivxl]+)\.|\[.\])[ \u00a0]/iy
const ELLIPSIS = '…'
const ROUNDING = 1e-6

const PLAIN = /^[ -~]*$/
/** One line that needs no tidying, no other font and no more height than usual. */
export const ORDINARY: RegExp = /^[!-~€£¥]+(?: [!-~€£¥]+)*$/
const BREAKS_OR_TRAILS = /\n|[\s\u200b]$/
const CONTROLS = /\x1b\[[\d;]*m|[\0-\x08\x0b-\x1f\x7f-\x9f\xad]/g
const NUMBER_THEN_UNIT = /^[\d.,]+ (?:[a-zµ]{1,2}|%|\p{Sc})[.,]?$/iu

/** Without control characters, blank lines or runs of spaces. */
function tidy(spans: readonly Span[]): Span[] {
  const tidied: Span[] = []
  for (const span of spans) {
    let text = span.text.slice(0, MOST_CHARACTERS)
    if (!PLAIN.test(text)) text = text.normalize().replace(CONTROLS, '')
    text = text.replace(/[ \t\n\u2028\u2029]{2,}|[\t\u2028\u2029]/g, (blank) =>
      /[^ \t]/.test(blank) ? '\n' : ' ',
    )
    if (/[ \n]$/.test(tidied.at(-1)?.text ?? ' ')) text = text.replace(/^ /, '')
    if (text !== '') tidied.push({ ...span, text })
  }
  return tidied
}

export class Paragraph {
  readonly text: string
  readonly rtl: boolean = false
  readonly above: number = LINE.above
  readonly below: number = LINE.below
  /** The characters that no font has. */
  readonly missing: readonly string[] = []
  /** The width of its longest line if none wraps. */
  longestLine = 0
  /** How many lines it has if none wraps. */
  leastLines = 0
  readonly #spans: readonly Span[]
  readonly #fonts: Fonts
  /** A span, and where in the text it begins. */
  readonly #cursor = { index: 0, offset: 0 }
  #foundWords: Word[] | undefined
  #longestWord = 0
  /** Text without a line break mostly fits one line, so its words are found only when needed. */
  readonly #isOneLine: boolean = false
  readonly #hasLists: boolean

  /** With `hasLists`, the further lines of an item hang under its text. */
  constructor(spans: readonly Span[], fonts: Fonts, hasLists = false) {
    this.#hasLists = hasLists
    this.#fonts = fonts
    const only = spans.length === 1 ? spans[0]! : undefined
    if (only && only.text.length < MOST_CHARACTERS && ORDINARY.test(only.text)) {
      this.#spans = spans
      this.text = only.text
      this.longestLine = fonts.width(only.text, only)
      this.leastLines = 1
      this.#isOneLine = true
      return
    }
    let tidied = tidy(spans)
    const given = tidied.map(({ text }) => text.replaceAll('\n', ' ')).join('')
    if (!PLAIN.test(given)) this.missing = fonts.missing(given, tidied[0]?.bold)
    if (this.missing.some(isEmoji)) {
      tidied = tidy(
        tidied.map((span) => ({ ...span, text: withoutEmoji(span.text, this.missing) })),
      )
    }
    this.#spans = tidied
    this.text = this.#spans.map(({ text }) => text).join('')
    if (!PLAIN.test(this.text)) {
      const inOneLine = tidied.map((one) => ({ ...one, text: one.text.replaceAll('\n', ' ') }))
      const { width, above, below } = fonts.extent(inOneLine)
      this.above = Math.max(above, LINE.above)
      this.below = Math.max(below, LINE.below)
      this.rtl = isRightToLeft(this.text)
      if (!BREAKS_OR_TRAILS.test(this.text)) {
        this.longestLine = width
        this.leastLines = 1
        this.#isOneLine = true
        return
      }
    }
    let length = 0
    for (const { width, space, endsLine } of this.#words) {
      this.longestLine = Math.max(this.longestLine, length + width)
      length = endsLine ? 0 : length + width + space
      if (endsLine) this.leastLines++
    }
  }

  get longestWord(): number {
    return this.#words.length > 0 ? this.#longestWord : 0
  }

  /** The width that keeps its numbers and codes whole, though a long word or address is divided. */
  get leastWidth(): number {
    let least = Math.min(this.longestWord, DIVIDED_WORD)
    for (const { start, end, width } of this.#words) {
      if (width <= least) continue
      const text = this.text.slice(start, end)
      if (!takesHyphen(text) && !ADDRESS.test(text)) least = width
    }
    return least
  }

  /** The bullet or number with which a line begins here, and the spaces around it. */
  markerAt(start: number): string {
    MARKER.lastIndex = start
    return MARKER.exec(this.text)?.[0] ?? ''
  }

  /** What is drawn behind one of its lines. */
  fieldsBehind(line: Line): Box[] {
    if (!line.spans.some((span: RunStyle) => span.field)) return []
    return fieldBehind(line, this.#fonts)
  }

  get #words(): Word[] {
    if (this.#foundWords) return this.#foundWords
    const found: Word[] = []
    let start = 0
    for (const line of this.text.split('\n')) {
      this.#addLine(line, start, found)
      start += line.length + 1
    }
    return (this.#foundWords = found)
  }

  spans({ start, end, hyphen }: Omit<Stretch, 'width'>): Span[] {
    const found: Span[] = []
    // Lines and words are asked for in order, so the search goes on from the last one's span.
    const at = this.#cursor
    while (at.offset > start) at.offset -= this.#spans[--at.index]!.text.length
    for (let { index, offset } = at; offset < end && index < this.#spans.length; index++) {
      if (offset <= start) Object.assign(at, { index, offset })
      const span = this.#spans[index]!
      const text = span.text.slice(Math.max(0, start - offset), end - offset)
      if (text !== '') found.push(text === span.text ? span : { ...span, text })
      offset += span.text.length
    }
    if (hyphen) found.push({ ...found.at(-1), text: '-' })
    return found
  }

  /** Gives nothing if a word is too long, unless it is a code or `splits` is set. */
  wrap(width: number, splits: Splits): Wrapping | undefined {
    if (this.#isOneLine && this.longestLine <= width + ROUNDING) {
      return { lines: [{ start: 0, end: this.text.length, width: this.longestLine }] }
    }
    const wrapping: Wrapping = { lines: [] }
    let line: Stretch | undefined
    let space = 0
    let indent = 0
    for (const word of this.#words) {
      if (!line && this.#hasLists)
        indent = this.#measure(word.start, word.start + this.markerAt(word.start).length)
      if (line && line.width + space + word.width <= width + ROUNDING) {
        line.end = word.end
        line.width += space + word.width
      } else if (line && indent > 0 && indent + word.width <= width) {
        line = { start: word.start, end: word.end, width: indent + word.width, indent }
        wrapping.lines.push(line)
      } else if (word.width <= width + ROUNDING) {
        line = { start: word.start, end: word.end, width: word.width }
        wrapping.lines.push(line)
      } else {
        if (!this.#split(word, width, splits, wrapping)) return undefined
        line = wrapping.lines.at(-1)
      }
      space = word.space
      if (word.endsLine) line = undefined
    }
    return wrapping
  }

  /** As many lines as `wrapping` has, but of more even lengths. */
  balance(wrapping: Wrapping, width: number): Wrapping {
    const count = wrapping.lines.length
    if (count === this.leastLines || count > MOST_BALANCED) return wrapping
    if (this.longestWord > width) return this.#splitEvenly(wrapping, width)
    let even = wrapping
    for (;;) {
      const narrower = Math.max(...even.lines.map((line) => line.width)) - 0.01
      const next = narrower >= this.longestWord && this.wrap(narrower, false)
      if (!next || next.lines.length > count) return even
      even = next
    }
  }

  /** As much as fits from the start of a line on, and an ellipsis. */
  ending(line: Stretch, width: number): { spans: Span[]; width: number } {
    const style: TextStyle = this.spans(line).at(-1) ?? {}
    const added = (line.indent ?? 0) + this.#fonts.width(ELLIPSIS, style)
    const rest = this.text.slice(line.start, line.end + LONGEST_WORD).split('\n')[0]!
    const fitting = this.#fitting(line.start, rest, width - added)
    const end = line.start + this.text.slice(line.start, fitting).trimEnd().length
    const spans = [...this.spans({ start: line.start, end }), { ...style, text: ELLIPSIS }]
    return { spans, width: this.#measure(line.start, end) + added }
  }

  #splitEvenly(wrapping: Wrapping, width: number): Wrapping {
    const count = wrapping.lines.length
    if (this.#words.length > 1) return wrapping
    for (let narrower = this.longestWord / count + 0.5; narrower < width; narrower += 0.5) {
      const even = this.wrap(narrower, wrapping.lines[0]!.hyphen ? 'hyphen' : true)
      if (even?.lines.length === count) return even
    }
    return wrapping
  }

  #measure(start: number, end: number): number {
    const [only] = this.#spans
    if (this.#spans.length === 1) return this.#fonts.width(this.text.slice(start, end), only)
    let width = 0
    for (const span of this.spans({ start, end })) width += this.#fonts.width(span.text, span)
    return width
  }

  #addLine(line: string, lineStart: number, found: Word[]): void {
    let start = lineStart
    let last: Word | undefined
    for (const piece of words(line)) {
      const end = start + piece.replace(/[ \u2000-\u200b\u3000]+$/, '').length
      const next = start + piece.length
      if (end > start) {
        const width = this.#measure(start, end)
        const space = next > end ? this.#measure(end, next) : 0
        if (last && end - start < 4 && NUMBER_THEN_UNIT.test(this.text.slice(last.start, end))) {
          Object.assign(last, { end, width: last.width + last.space + width, space })
        } else {
          last = { start, end, width, space, endsLine: false }
          found.push(last)
        }
        this.#longestWord = Math.max(this.#longestWord, last.width)
      }
      start = next
    }
    if (last) last.endsLine = true
  }

  /** Where the most of `text`, which begins at `start`, ends that fits the width. */
  #fitting(start: number, text: string, width: number): number {
    let end = start
    let used = 0
    const ends = [start]
    for (const { length } of graphemes(text)) {
      used += this.#measure(end, end + length)
      if (used > width) break
      ends.push((end += length))
    }
    // Letters are not always as wide together as apart.
    return ends.findLast((at) => at === start || this.#measure(start, at) <= width) ?? start
  }

  /** Breaks a word over lines, after a punctuation mark where there is one near the end. */
  #split(word: Word, width: number, always: Splits, wrapping: Wrapping): boolean {
    const text = this.text.slice(word.start, word.end)
    const isCode = text.length > LONGEST_WORD && /[\d/@_:]/.test(text)
    if (!always && !isCode) return false
    const style = this.spans(word)[0]!
    const isWord = always === 'hyphen' && !style.code && !style.mono && takesHyphen(text)
    const dash = isWord ? this.#fonts.width('-', style) : 0
    for (let start = word.start; start < word.end;) {
      const window = this.text.slice(
        start,
        Math.min(word.end, start + Math.ceil(width * MOST_LETTERS_PER_EM)),
      )
      let end = this.#fitting(start, window, width)
      let hyphen = false
      if (end === start) return false
      if (end < word.end) {
        const mark = /^.*[-/:._@,;=&?) ]/s.exec(this.text.slice(start, end))?.[0].length ?? 0
        if (mark > (end - start) * LATE_MARK) end = start + mark
        else if (isWord && end - start > 2) {
          const most = Math.max(start + 1, this.#fitting(start, window, width - dash)) - start
          end = start + lastSyllable(this.text.slice(start, word.end), most)
          hyphen = this.text[end - 1] !== '-'
        } else if (!isCode) wrapping.broken ??= text
      }
      const line = { start, end, width: this.#measure(start, end) }
      wrapping.lines.push(hyphen ? { ...line, width: line.width + dash, hyphen } : line)
      start = end
    }
    return true
  }
}
