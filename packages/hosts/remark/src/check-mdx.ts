// Checks MDX without its host.
import type { Config, PageFacts } from '@quietzone/compile'
import type { Root } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { unified, type Plugin } from 'unified'
import type { Node } from './mdast/nodes.ts'
import { remarkPlugin } from './plugin.ts'

const parser = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkMdx)

/** A tag with an expression is left to the host, which may have a component for it. */
const component = {
  module: 'quietzone/astro/components',
  importNode: (): Node => ({ type: 'text', value: '' }),
}

/** Docusaurus takes these, though MDX does not. Spaces in their place keep every position true. */
function withoutHostSyntax(text: string): string {
  return text.replace(/(?<=^#+ .*)\{#[^\s}]+\}$|^<!--[^]*?-->/gm, (found) =>
    found.replace(/./g, ' '),
  )
}

type SyntaxFault = Error & { line?: number; column?: number }

function parse(text: string): { tree: Root; value: string } | SyntaxFault {
  try {
    return { tree: parser.parse(text), value: text }
  } catch (error) {
    const plain = withoutHostSyntax(text)
    return plain === text ? (error as SyntaxFault) : parse(plain)
  }
}

/** What there is to say goes where `config` sends it. */
export function compileMdx(
  file: string | undefined,
  text: string,
  config: Config,
  page: PageFacts,
): void {
  const parsed = parse(text)
  if (parsed instanceof Error) {
    const { line = 1, column = 1 } = parsed
    const message = `This cannot be read as MDX, so its barcodes are not checked: ${parsed.message}.`
    return config.onWarning({ severity: 'warning', code: 'warning', message, file, line, column })
  }
  const barcodes: Plugin = remarkPlugin(config, { component, page: () => page })
  parser().use(barcodes).runSync(parsed.tree, { path: file, value: parsed.value })
}
