// Tells the documents that we set ourselves from those that only a browser can.
import { element } from '@quietzone/catalog/template'
import type { Point } from '@quietzone/core/markup'
import type { ElementContent, Literal, Parents } from 'hast'
import { START } from '../diagnostics.ts'

/** `what` follows "The document has". */
export interface OwnHtml extends Point {
  what: string
}

const COMMENT = /<!--[^]*?-->/g
/** Markdown has no other way to break a line in a table's cell. */
const BREAK = /^<br\s*\/?>$/i

function describe(html: string, { position }: Literal, source: string): OwnHtml {
  const tag = /<\/?([a-z][^\s/>]*)/i.exec(html)?.[1]?.toLowerCase()
  const isCss = tag === 'style' || tag === 'link' || /^<[^>]*\sstyle\s*=/i.test(html)
  const what = isCss ? 'its own CSS' : `its own HTML${tag ? `, the tag <${tag}>` : ''}`
  const offset = source.indexOf(html.split('\n')[0]!, position?.start.offset ?? 0)
  if (offset < 0) return { what, line: position?.start.line ?? START.line, column: 1 }
  const lines = source.slice(0, offset).split('\n')
  return { what, line: lines.length, column: lines.at(-1)!.length + 1 }
}

/** Gives the first HTML in the tree. On the way it drops comments, and makes elements of line breaks. */
export function findOwnHtml(parent: Parents, source: string): OwnHtml | undefined {
  const children = parent.children as ElementContent[]
  for (const [index, node] of children.entries()) {
    if (node.type === 'element') {
      const found = findOwnHtml(node, source)
      if (found) return found
    } else if (node.type === 'raw') {
      const html = node.value.replace(COMMENT, '').trim()
      if (html !== '' && !BREAK.test(html)) return describe(html, node, source)
      children[index] = html ? element('br', {}) : { type: 'text', value: '' }
    }
  }
  return undefined
}
