// Finds the barcodes in a component's source, or in Markdown that is to become one.
import { Compilation, type Config, type Source } from '@quietzone/compile'
import { onDemand } from '@quietzone/core/assets'
import {
  bindingOf,
  findComputed,
  findTags,
  locator,
  tagAt,
  type Fence,
  type Point,
  type TagParts,
} from '@quietzone/core/markup'
import { parseMarkdown, rawFormat, rewrite, scriptOf, type MdastNode } from '@quietzone/remark'
import type { ElementContent, Literal } from 'hast'
import type { Processor } from 'unified'

/** A stretch of the source, and the HTML that is to stand there. */
export interface Found {
  start: number
  end: number
  html: string
  isBlock: boolean
}

/** An opening `<script>` tag at the start of a line, whose quoted attributes may hold a `>`. */
const SCRIPT = /^[ \t]*<script((?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?)>/gm
const NOT_INSTANCE = /\b(?:module|src)\b|type=["']?application/
const EXPRESSION_FAULT =
  'This barcode has an {expression}, whose value is not known at build time. Write the value ' +
  'in quotes, or {page.NAME} for frontmatter, or put the tag in a .svelte file, and add ' +
  "barcode() from 'quietzone/vite' to Vite's plugins."
const IMPORT_FAULT =
  'Nothing would draw this tag. Remove the import of Barcode, or put the tag in a .svelte file, ' +
  "and add barcode() from 'quietzone/vite' to Vite's plugins."

/** Notes where in the source each barcode stands that it is asked to draw. */
export class Finder extends Compilation<ElementContent> {
  readonly found: Found[] = []
  /** Where the code of the component's own `<script>` begins, if it has one. */
  scriptStart: number | undefined
  readonly #text: string
  readonly #lineStarts: number[]

  constructor(config: Config, source: Source) {
    super(config, rawFormat, source)
    this.#text = source.text
    const ends = Array.from(source.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)
    this.#lineStarts = [0, ...ends]
  }

  searchComponent(): void {
    const text = this.#text
    this.#findScript(text, 0)
    this.#checkImport(text)
    const locate = locator(text)
    for (const tag of findTags(text)) {
      if (bindingOf(tag.name, text) !== undefined) continue
      const hasExpression = /=\s*\{|\s\{/.test(text.slice(tag.start, tag.end)) && tag.fault
      const drawn = super.tag(
        hasExpression ? { ...tag, fault: EXPRESSION_FAULT } : tag,
        locate(tag.start),
      )
      this.#note(tag.start, tag.end, drawn, false)
    }
  }

  searchMarkdown(): void {
    const frontmatter = onDemand(import('remark-frontmatter')).default
    const root = parseMarkdown(this.#text, [frontmatter, withoutIndentedCode])
    for (const { type, value, position } of root.children!) {
      if (type === 'html') this.#findScript(value!, position!.start.offset!)
    }
    const script = scriptOf(root)
    this.#checkImport(script)
    this.#noteComputed(root, script)
    rewrite(root, this.#text, this, { parse: (text) => parseMarkdown(text, [withoutIndentedCode]) })
  }

  override tag(tag: TagParts, at: Point): ElementContent {
    const start = this.#offset(at)
    const end = tagAt(this.#text, start)?.end ?? this.#tagEnd(start)
    return this.#note(start, end, super.tag(tag, at), false)
  }

  override fence(fence: Fence): ElementContent {
    return this.#noteFence(fence, super.fence(fence))
  }

  override catalog(fence: Fence): ElementContent {
    return this.#noteFence(fence, super.catalog(fence))
  }

  /** The Vite plugin has replaced this import in every file that it compiles. */
  #checkImport(script: string): void {
    if (bindingOf('Barcode', script) !== 'quietzone/svelte') return
    const at = locator(this.#text)(this.#text.indexOf('quietzone/svelte'))
    this.notify('not-drawn', IMPORT_FAULT, at)
  }

  #noteComputed({ type, value, position, children = [] }: MdastNode, script: string): void {
    for (const child of children) this.#noteComputed(child, script)
    if (type !== 'html' && type !== 'text') return
    const locate = locator(value!, position!.start)
    for (const { offset, names } of findComputed(value!, script)) {
      this.leftToComponent(names, locate(offset))
    }
  }

  #findScript(html: string, offset: number): void {
    const script = [...html.matchAll(SCRIPT)].find(([, more]) => !NOT_INSTANCE.test(more!))
    if (script) this.scriptStart ??= offset + script.index + script[0].length
  }

  #offset({ line, column }: Point): number {
    return this.#lineStarts[line - 1]! + column - 1
  }

  /** For a tag of several lines in a quote, where `>` begins each line. */
  #tagEnd(start: number): number {
    const end = /\/>|<\/[\w-]+\s*>/.exec(this.#text.slice(start))
    return end ? start + end.index + end[0].length : start + 1
  }

  #noteFence(fence: Fence, drawn: ElementContent): ElementContent {
    const lineCount = fence.typed!.split(/\r\n?|\n/).length
    const lastLine = this.#lineStarts[fence.line + lineCount - 2]!
    const end = lastLine + this.#text.slice(lastLine).search(/[\r\n]|$/)
    return this.#note(this.#offset(fence), end, drawn, true)
  }

  #note(start: number, end: number, drawn: ElementContent, isBlock: boolean): ElementContent {
    this.found.push({ start, end, html: (drawn as Literal).value, isBlock })
    return drawn
  }
}

/** mdsvex has none, so that markup can be indented. */
function withoutIndentedCode(this: Processor): undefined {
  const data = this.data() as { micromarkExtensions?: object[] }
  ;(data.micromarkExtensions ??= []).push({ disable: { null: ['codeIndented'] } })
}
