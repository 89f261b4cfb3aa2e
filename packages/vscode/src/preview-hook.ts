// VS Code says which file a text comes from only when it renders the tokens, and it keeps those
// from one rendering to the next. So a text with barcodes is parsed once more as it is rendered.
import type { MarkdownIt, Token } from 'markdown-it'
import { mayHaveBarcodes } from './may-have-barcodes.ts'

export function parseAgainToRender(
  md: MarkdownIt,
  parseWithBarcodes: (text: string, env: object) => Token[],
): MarkdownIt {
  const texts = new WeakMap<object, string>()
  const parse = md.parse.bind(md)
  const render = md.renderer.render.bind(md.renderer)
  md.parse = (text, env) => {
    const tokens = parse(text, env)
    if (mayHaveBarcodes(text)) texts.set(tokens, text)
    return tokens
  }
  md.renderer.render = (tokens, options, env) => {
    const text = texts.get(tokens)
    return render(text === undefined ? tokens : parseWithBarcodes(text, { ...env }), options, env)
  }
  return md
}
