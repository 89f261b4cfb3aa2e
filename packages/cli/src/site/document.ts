// One Markdown file to the HTML of its content.
import { basename } from 'node:path'
import { DocumentError, remarkPlugin, type Config } from '@quietzone/compile'
import { BarcodeError } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/markup'
import type { Element, ElementContent, Root } from 'hast'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified, type Plugin } from 'unified'
import { readTextFile } from '../text-file.ts'
import { readFrontmatter, type Frontmatter } from './frontmatter.ts'
import { MARKDOWN } from './input.ts'

export interface Document extends Frontmatter {
  path: string
  title: string
  html: string
  /** Whether it has a title of its own that the page does not show yet. */
  needsHeading: boolean
}

/** Reads a document and adds what there is to say about it. Gives nothing if it has errors. */
export type DocumentReader = (path: string, diagnostics: Diagnostic[]) => Document | undefined

function textOf(node: ElementContent): string {
  if (node.type === 'element') return node.children.map(textOf).join('')
  return node.type === 'text' ? node.value : ''
}

function headings(tree: Root, names: RegExp): Element[] {
  return tree.children
    .filter((node) => node.type === 'element')
    .filter((node) => names.test(node.tagName))
}

function addAnchors(tree: Root): void {
  for (const { properties, children } of headings(tree, /^h[2-4]$/)) {
    const link = {
      className: ['anchor'],
      href: `#${properties.id}`,
      ariaHidden: 'true',
      tabIndex: -1,
    }
    children.push({ type: 'element', tagName: 'a', properties: link, children: [] })
  }
}

export function documentReader(config: Config): DocumentReader {
  const barcodes: Plugin = remarkPlugin(config, { rawCatalogs: true })
  const processor = unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(barcodes)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeSlug)
    .use(rehypeStringify, { allowDangerousHtml: true })

  function compile(path: string, value: string, report: (one: Diagnostic) => void): Document {
    const markdown = processor.parse(value)
    const frontmatter = readFrontmatter(markdown, report)
    const tree = processor.runSync(markdown, { path, value })
    const [heading] = headings(tree, /^h1$/)
    const title =
      frontmatter.title ??
      ((heading && textOf(heading).trim()) || basename(path).replace(MARKDOWN, ''))
    addAnchors(tree)
    const needsHeading = frontmatter.title !== undefined && !heading
    return { ...frontmatter, path, title, html: processor.stringify(tree), needsHeading }
  }

  return (path, diagnostics) => {
    const report = (diagnostic: Diagnostic): void =>
      void diagnostics.push({ ...diagnostic, file: path })
    const start = { line: 1, column: 1 }
    config.onWarning = report
    try {
      const text = readTextFile(path, (message) =>
        report({ severity: 'warning', code: 'warning', message, ...start }),
      )
      return compile(path, text, report)
    } catch (error) {
      if (error instanceof DocumentError) error.diagnostics.forEach(report)
      else if (!(error instanceof BarcodeError)) throw error
      else report({ severity: 'error', code: error.code, message: error.message, ...start })
      return undefined
    }
  }
}
