// Drops the signs of `{size} / {colour}` or `{name} ({size})` that would stand alone beside an empty
// cell, and the words that lead to such a cell.
import { fold } from '@quietzone/catalog/data'
import type { Element, ElementContent, Text } from 'hast'
import type { Binding } from './bind.ts'
import { fillPattern, type Placeholders, type Separator } from './placeholders.ts'
import { descendantsOf } from './template.ts'

const BETWEEN = /^[^\S\n]*[/|·•,;–—-][^\S\n]*$/
/** A sign, and then words, as in ` · was ` or ` | Size: `. */
const LEADING = /^([^\S\n]*[/|·•,;–—-][^\S\n]*)(([\p{L} ]+):?[^\S\n]*)$/u
const OPENING = /[^\S\n]*\($/
const INLINE = new Set('a b del em i mark s small span strong sub sup u'.split(' '))

/** Literal text, or a placeholder with its name. It is written back to `node`. */
interface Token {
  node: Text
  text: string
  name?: string | undefined
}

/** Words go with a cell only if they are its column's name. Any others may be meant for every row. */
function leadTo(text: string, name: string): [sign: string, words: string] | undefined {
  if (BETWEEN.test(text)) return [text, '']
  const [, sign, words, bare = ''] = LEADING.exec(text) ?? []
  const column = name.replace(/:.*/, '').replaceAll('_', ' ')
  return sign && fold(bare) === fold(column) ? [sign, words!] : undefined
}

/** A `<span>` without attributes, or a former price, whose currency sign must not stand alone. */
function goesWithItsCells({ tagName, properties }: Element): boolean {
  if (String(properties.className) === 'qz-was') return true
  return tagName === 'span' && Object.keys(properties).length === 0
}

/** Marks a span's words, so that they are shown only if a cell in the span is filled. */
function markSpan(span: Element, placeholders: Placeholders): void {
  const texts = descendantsOf(span.children).filter((node) => node.type === 'text')
  const names = texts
    .flatMap(({ value }) => placeholders.pieces(value).flatMap(({ name }) => name ?? []))
    .filter((name) => !placeholders.separators.has(name))
  if (names.length === 0) return
  const marked = ({ text, name }: Omit<Token, 'node'>): string =>
    name === undefined
      ? placeholders.separator({
          text: fillPattern(placeholders.pattern(text), []),
          needs: [names],
        })
      : text
  for (const node of texts) node.value = placeholders.pieces(node.value).map(marked).join('')
}

function markRun(tokens: Token[], placeholders: Placeholders): void {
  let chain: string[] = []
  tokens.forEach((token, index) => {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]]
    if (token.name === undefined) {
      const lead = previous?.name && next?.name && leadTo(token.text, next.name)
      if (lead) {
        const [sign, words] = lead
        token.text = placeholders.separator({ text: sign, needs: [chain, [next.name!]] })
        if (words) token.text += placeholders.separator({ text: words, needs: [[next.name!]] })
      } else if (!/^[^\S\n]+$/.test(token.text)) chain = []
      return
    }
    chain = [...chain, token.name]
    if (!previous || !OPENING.test(previous.text) || !next?.text.startsWith(')')) return
    const bracket = (text: string): string =>
      placeholders.separator({ text, needs: [[token.name!]] })
    previous.text = previous.text.replace(OPENING, bracket)
    next.text = bracket(')') + next.text.slice(1)
  })
  for (const { node } of tokens) node.value = ''
  for (const { node, text } of tokens) node.value += text
}

/** Gives each such sign in the nodes' text a placeholder of its own. */
export function markSeparators(nodes: readonly ElementContent[], placeholders: Placeholders): void {
  const runs: Token[][] = [[]]
  const spans: Element[] = []
  const visit = (node: ElementContent): void => {
    if (node.type === 'text')
      runs.at(-1)!.push(...placeholders.pieces(node.value).map((piece) => ({ node, ...piece })))
    if (node.type !== 'element') return
    if (goesWithItsCells(node)) spans.push(node)
    const isBlock = !INLINE.has(node.tagName)
    if (isBlock) runs.push([])
    if (node.tagName !== 'code') node.children.forEach(visit)
    if (isBlock) runs.push([])
  }
  nodes.forEach(visit)
  for (const run of runs) markRun(run, placeholders)
  for (const span of spans.reverse()) markSpan(span, placeholders)
}

export function bindSeparator(
  { text, needs }: Separator,
  bindName: (name: string) => Binding,
): Binding {
  const sides = needs.map((names) => names.map(bindName))
  const isEmpty: Binding['isEmpty'] = (row) =>
    sides.some((side) => side.every((one) => one.isEmpty(row)))
  return { isEmpty, read: (row) => (isEmpty(row) ? '' : text) }
}
