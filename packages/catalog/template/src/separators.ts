// In `{size} / {colour}` or `{name} ({size})`, signs that would stand alone beside an empty cell.
import type { ElementContent, Text } from 'hast'
import type { Binding } from './bind.ts'
import type { Placeholders, Separator } from './placeholders.ts'

const BETWEEN = /^[^\S\n]*[/|·•,;–—-][^\S\n]*$/
const OPENING = /[^\S\n]*\($/
const INLINE = new Set('a b del em i mark s small span strong sub sup u'.split(' '))

/** Literal text, or a placeholder with its name. It is written back to `node`. */
interface Token {
  node: Text
  text: string
  name?: string | undefined
}

function markRun(tokens: Token[], placeholders: Placeholders): void {
  let chain: string[] = []
  tokens.forEach((token, index) => {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]]
    if (token.name === undefined) {
      const isBetween = previous?.name && next?.name && BETWEEN.test(token.text)
      if (isBetween)
        token.text = placeholders.separator({ text: token.text, needs: [chain, [next.name!]] })
      else if (!/^[^\S\n]+$/.test(token.text)) chain = []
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
  const visit = (node: ElementContent): void => {
    if (node.type === 'text')
      runs.at(-1)!.push(...placeholders.pieces(node.value).map((piece) => ({ node, ...piece })))
    if (node.type !== 'element') return
    const isBlock = !INLINE.has(node.tagName)
    if (isBlock) runs.push([])
    if (node.tagName !== 'code') node.children.forEach(visit)
    if (isBlock) runs.push([])
  }
  nodes.forEach(visit)
  for (const run of runs) markRun(run, placeholders)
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
