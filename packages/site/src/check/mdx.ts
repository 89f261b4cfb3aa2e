// Checks an .mdx file without its host.
import type { Config } from '@quietzone/compile'
import type { Diagnostic } from '@quietzone/markup'
import { readText } from '@quietzone/project'
import { remarkPlugin, type MdastNode } from '@quietzone/remark'
import type { Root } from 'mdast'
import type { Plugin } from 'unified'
import { gatherDiagnostics, warningAt } from '../diagnostics.ts'
import { markdownParser } from '../markdown.ts'

// Imported without its types, which would add MDX's nodes to every tree in the project.
const remarkMdx: Plugin = (await import('remark-mdx' as string)).default

const parser = markdownParser().use(remarkMdx)

/** A tag with an expression is left to the host, which may have a component for it. */
const component = {
  module: 'quietzone/astro/components',
  importNode: (): MdastNode => ({ type: 'text', value: '' }),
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

function compile(file: string, config: Config): void {
  const text = readText(file, (message) => config.onWarning(warningAt(file, message)))
  if (!/barcode|```|~~~/i.test(text)) return
  const parsed = parse(text)
  if (parsed instanceof Error) {
    const { message, line = 1, column = 1 } = parsed
    const warning = `This cannot be read as MDX, so its barcodes are not checked: ${message}.`
    return config.onWarning(warningAt(file, warning, { line, column }))
  }
  // Only the host knows a page's address, so a made-up path stands in for that.
  const barcodes: Plugin = remarkPlugin(config, { component, page: () => ({ path: 'page/' }) })
  parser().use(barcodes).runSync(parsed.tree, { path: file, value: parsed.value })
}

export function checkMdx(file: string, config: Config): Diagnostic[] {
  return gatherDiagnostics(file, config, (gathering) => compile(file, gathering)).diagnostics
}
