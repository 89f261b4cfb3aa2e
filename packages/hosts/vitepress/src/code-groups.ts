// VitePress has words of its own for a fence, and makes tabs of the fences in a code group.
import { withoutWords } from '@quietzone/compile'
import { escapeHtml } from '@quietzone/core'
import type { StateCore, Token } from 'markdown-it'

const OUR_FENCE = /^\s*barcode(?:-catalog)?(?![\w-])/i
const HOST_WORD = /^(?:\[.*\]|\{[\d, -]+\})$/
/** These may follow the language or the type without a space. */
const LINE_MARKS = /^([^="']*?)(?::(?:no-)?line-numbers(?:=\d+)?|\{[\d, -]+\})+/

/** Takes VitePress's words off our fences, and puts each that is a tab into the block for one. */
export function prepareFences(state: StateCore): void {
  const html = (content: string): Token =>
    Object.assign(new state.Token('html_block', '', 0), { content })
  let groupStart: number | undefined
  state.tokens = state.tokens.flatMap((token, index) => {
    if (token.type === 'container_code-group_open') groupStart = index
    if (token.type === 'container_code-group_close') groupStart = undefined
    if (token.type !== 'fence' || !OUR_FENCE.test(token.info)) return token
    const title = /\s\[([^\]]*)\](?=[^"']*$)/.exec(token.info)?.[1] ?? 'barcode'
    token.info = withoutWords(token.info.replace(LINE_MARKS, '$1'), HOST_WORD)
    if (groupStart === undefined) return token
    const classes = index === groupStart + 1 ? 'vp-block active' : 'vp-block'
    return [
      html(`<div class="${classes}" data-title="${escapeHtml(title)}">`),
      token,
      html('</div>'),
    ]
  })
}
