// Docusaurus takes a page's description from its first line of text. It passes over fences of
// backticks, but not over what stands between two tags, which may be a network's password.
import { findTags } from '@quietzone/core/markup'

export type Parse = (input: object) => Promise<{ content: string }>

const FENCE = /^[ \t>]*(`{3,}|~{3,}) *barcode[^]*?^[ \t>]*\1[`~]*[ \t]*$/gim

export function withoutBarcodes(markdown: string): string {
  let text = markdown.replace(FENCE, '')
  for (const { start, end } of findTags(text).toReversed()) {
    text = text.slice(0, start) + text.slice(end)
  }
  return text
}

/** The content that this parser gives is used for the description, and is not what is compiled. */
export function hidingBarcodes(parse: Parse): Parse {
  return async (input) => {
    const parsed = await parse(input)
    return /barcode/i.test(parsed.content)
      ? { ...parsed, content: withoutBarcodes(parsed.content) }
      : parsed
  }
}
