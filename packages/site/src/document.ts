// One Markdown file to the HTML of its content.
import { basename } from 'node:path'
import { DocumentError, type Catalog, type Config } from '@quietzone/compile'
import { BarcodeError } from '@quietzone/core'
import type { Drawing } from '@quietzone/drawing'
import { matchFence, type Diagnostic, type Point } from '@quietzone/markup'
import { remarkPlugin } from '@quietzone/remark'
import type { Element, ElementContent, Root } from 'hast'
import type { RootContent } from 'mdast'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified, type Plugin } from 'unified'
import { readTextFile } from '../../cli/src/text-file.ts'
import { readFrontmatter, type Frontmatter } from './frontmatter.ts'
import { MARKDOWN } from './input.ts'

export interface Document extends Frontmatter {
  path: string
  title: string
  /** The Markdown. */
  source: string
  html: string
  /** Whether it has a title of its own that the page does not show yet. */
  needsHeading: boolean
  beginsWithLabels: boolean
  /** If it holds nothing but labels, and they need no browser. */
  labels: Drawing[] | undefined
}

/** Reads a document and adds what there is to say about it. Gives nothing if it has errors. */
export type DocumentReader = (path: string, diagnostics: Diagnostic[]) => Document | undefined

export interface DocumentHost {
  /** Where a document's page lies below the site's address. */
  pathOf(document: string): string
  /** Takes a file that a document adds to the site, and gives its address. Without it, none is made. */
  emit: ((document: string, output: string, bytes: Uint8Array) => string) | undefined
  /** Takes each further file that a document reads. */
  onFile(path: string): void
}

const NO_SITE = 'Add --site, as in --site https://example.com.'

/** Where a document gives this path. One that came from a data file is placed at its catalog. */
export function placeOf(path: string, { source }: Document): Point {
  const forms = path === '' ? [] : [path, path.replaceAll(' ', '%20')]
  const offsets = [...forms, 'barcode-catalog'].map((form) => source.indexOf(form))
  const lines = source.slice(0, offsets.find((offset) => offset >= 0) ?? 0).split('\n')
  return { line: lines.length, column: lines.at(-1)!.length + 1 }
}

function isShown(node: RootContent): boolean {
  if (node.type === 'html') return node.value.replace(/<!--[^]*?-->/g, '').trim() !== ''
  return node.type !== 'yaml' && node.type !== 'definition'
}

function isCatalog(node: RootContent | undefined): boolean {
  if (node?.type !== 'code') return false
  return matchFence(`${node.lang} ${node.meta ?? ''}`)?.language === 'barcode-catalog'
}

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

export function documentReader(config: Config, host: DocumentHost): DocumentReader {
  const { emit } = host
  config.skipsPdfs = !emit
  const barcodes: Plugin = remarkPlugin(config, {
    rawCatalogs: true,
    page: ({ path }) => ({ path: host.pathOf(path!), noSite: NO_SITE }),
    onFiles: (files) => files.forEach(host.onFile),
  })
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
    const blocks = markdown.children.filter(isShown)
    const catalogs: Catalog[] = []
    const beginsWithCatalog = isCatalog(blocks[0])
    const isOnlyCatalogs = blocks.every(isCatalog)
    config.onCatalog = (catalog) => catalogs.push(catalog)
    config.emit = emit && ((output, bytes) => emit(path, output, bytes))
    const tree = processor.runSync(markdown, { path, value })
    const [heading] = headings(tree, /^h1$/)
    const title =
      frontmatter.title ??
      ((heading && textOf(heading).trim()) || basename(path).replace(MARKDOWN, ''))
    addAnchors(tree)
    const needsHeading = frontmatter.title !== undefined && !heading
    const drawings = catalogs.flatMap(({ drawing }) => drawing ?? [])
    return {
      ...frontmatter,
      path,
      title,
      source: value,
      html: processor.stringify(tree),
      needsHeading,
      beginsWithLabels: beginsWithCatalog && catalogs[0]?.isLabels === true,
      labels: isOnlyCatalogs && drawings.length === blocks.length ? drawings : undefined,
    }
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
