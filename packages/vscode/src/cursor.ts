// What is being typed at a place in a document. Half-typed markup is the usual case here, so this
// reads far more leniently than the build does.
import { matchFence } from '@quietzone/core/markup'

/** Options as typed, in kebab-case. One without a value is `true`. */
export type TypedOptions = Record<string, string | true>

/** The fence or tag that the cursor is in. */
export interface Holder {
  kind: 'barcode' | 'barcode-catalog' | 'tag'
  /** Apart from the word at the cursor. */
  options: TypedOptions
}

/** `typed` is the part of the word that stands before the cursor. */
export type Cursor = { typed: string; holder: Holder; catalog: TypedOptions | undefined } & (
  | { in: 'name'; isFirst: boolean }
  | { in: 'value'; name: string; isQuoted: boolean }
  | { in: 'body' }
  | { in: 'placeholder' }
)

/** With whatever a list or a quote puts before it. */
const FENCE_LINE = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?(`{3,}(?!.*`)|~{3,})(.*)$/
const WORD = /([^\s="']+)(?:(=)(?:"([^"]*)("?)|'([^']*)('?)|(\S*)))?/g
const OPEN_TAG = /<(?:code39-)?barcode(\s(?:"[^"]*"|'[^']*'|[^"'<>])*(?:"[^"]*|'[^']*)?)$/i
const OPEN_PLACEHOLDER = /\{([^{}\n]*)$/
/** No tag is looked for further from the cursor than this many characters. */
const LONGEST_TAG = 2000

function optionsIn(text: string, except = -1): TypedOptions {
  const words = [...text.matchAll(WORD)].filter(({ index }) => index !== except)
  return Object.fromEntries(
    words.map(([, name, , double, , single, , bare]) => [name, double ?? single ?? bare ?? true]),
  )
}

/** `before` and `after` are the options on either side of the cursor. */
function amongOptions(
  kind: Holder['kind'],
  before: string,
  after: string,
  outer?: TypedOptions,
): Cursor | undefined {
  const words = [...before.matchAll(WORD)]
  const word = words.find(({ 0: text, index }) => index + text.length === before.length)
  const [, name = '', equals, double, doubleEnd, single, singleEnd, bare] = word ?? []
  if (doubleEnd || singleEnd) return undefined
  const options = optionsIn(before + after, word?.index)
  const common = {
    holder: { kind, options },
    catalog: kind === 'barcode-catalog' ? options : outer,
  }
  if (!equals)
    return { ...common, in: 'name', typed: name, isFirst: words.length === (word ? 1 : 0) }
  const typed = double ?? single ?? bare!
  const placeholder = OPEN_PLACEHOLDER.exec(typed)?.[1]
  const isQuoted = bare === undefined
  if (placeholder === undefined) return { ...common, in: 'value', name, typed, isQuoted }
  // In a tag, a brace outside quotes begins one of MDX's expressions.
  return kind === 'tag' && !isQuoted
    ? undefined
    : { ...common, in: 'placeholder', typed: placeholder }
}

function inTag(text: string, offset: number, catalog?: TypedOptions): Cursor | undefined {
  const paragraph = text
    .slice(Math.max(0, offset - LONGEST_TAG), offset)
    .split(/\n\s*?\n/)
    .at(-1)!
  const tag = OPEN_TAG.exec(paragraph)
  if (!tag) return undefined
  const lineStart = paragraph.slice(0, tag.index).split('\n').at(-1)!
  const isInCode = (lineStart.match(/`+/g)?.length ?? 0) % 2 === 1
  const [after = ''] = text.slice(offset, offset + LONGEST_TAG).split(/\/?>|<|\n\s*?\n/, 1)
  return isInCode ? undefined : amongOptions('tag', tag[1]!, after, catalog)
}

/** The opening line of the fence that is still open after these lines. */
function openFenceAfter(lines: readonly string[]): string | undefined {
  let open: { mark: string; opening: string } | undefined
  for (const line of lines) {
    const [, mark, opening = ''] = FENCE_LINE.exec(line) ?? []
    if (mark === undefined) continue
    if (!open) open = { mark, opening }
    else if (mark.startsWith(open.mark) && opening.trim() === '') open = undefined
  }
  return open?.opening
}

export function cursorAt(text: string, offset: number): Cursor | undefined {
  const lines = text.slice(0, offset).split(/\r?\n/)
  const line = lines.pop()!
  const opening = openFenceAfter(lines)
  if (opening === undefined) {
    const fence = matchFence(FENCE_LINE.exec(line)?.[2] ?? '')
    if (!fence) return inTag(text, offset)
    const isInLanguage = fence.info === '' && !/\s$/.test(line)
    const [after = ''] = /^.*/.exec(text.slice(offset))!
    return isInLanguage ? undefined : amongOptions(fence.language, fence.info, after)
  }
  const fence = matchFence(opening)
  if (!fence) return undefined
  const holder = { kind: fence.language, options: optionsIn(fence.info) }
  const catalog = fence.language === 'barcode-catalog' ? holder.options : undefined
  const inner = catalog && inTag(text, offset, catalog)
  if (inner) return inner
  const placeholder = OPEN_PLACEHOLDER.exec(line)?.[1]
  if (placeholder !== undefined) return { holder, catalog, in: 'placeholder', typed: placeholder }
  const field = /^[ \t>]*([\w-]*)$/.exec(line)?.[1]
  return field === undefined || catalog ? undefined : { holder, catalog, in: 'body', typed: field }
}
