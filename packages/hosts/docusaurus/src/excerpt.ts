// Docusaurus takes a page's description from its first line of text. It passes over fences of
// backticks, but not over what stands between two tags, which may be a network's password.
import { replaceTags } from '@quietzone/compile'
import { locator } from '@quietzone/core/markup'

export type Parse = (input: object) => Promise<{ content: string }>

const FENCE = /^[ \t>]*(`{3,}|~{3,}) *barcode[^]*?^[ \t>]*\1[`~]*[ \t]*$/gim

export function withoutBarcodes(markdown: string): string {
  const text = markdown.replace(FENCE, '')
  return replaceTags(text, locator(text), String, () => '')?.join('') ?? text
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
