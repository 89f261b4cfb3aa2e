// One Markdown file to a tree.
import { basename } from 'node:path'
import type { Catalog, Config, Format } from '@quietzone/compile'
import { matchFence, type Point } from '@quietzone/core/markup'
import { readFrontmatter, readText } from '@quietzone/project'
import { remarkPlugin } from '@quietzone/remark'
import type { Element, ElementContent, Root } from 'hast'
import type { RootContent } from 'mdast'
import rehypeSlug from 'rehype-slug'
import remarkRehype from 'remark-rehype'
import { unified, type Plugin } from 'unified'
import type { SiteConfig } from './drafts.ts'
import { MARKDOWN } from './input.ts'
import { markdownParser } from './markdown.ts'

/** What a page takes from its frontmatter. */
interface Metadata {
  title?: string
  description?: string
  lang?: string
}

export interface ParsedDocument extends Metadata {
  path: string
  title: string
  /** The Markdown. */
  source: string
  tree: Root
  /** Whether it has a title of its own that the page does not show yet. */
  needsHeading: boolean
  beginsWithLabels: boolean
  /** Those of its catalogs that let some codes through. */
  accepting: Catalog[]
}

export interface SourceDocument extends Omit<ParsedDocument, 'tree'> {
  html: string
}

export interface DocumentHost {
  /** Where the document's page lies below the site's address. */
  pagePath: string
  /** Takes each further file that the document reads. */
  onFile(path: string): void
}

const NO_SITE = 'Add --site, as in --site https://example.com.'

/** Where a document gives this path. One that came from a data file is placed at its catalog. */
export function placeOfPath(path: string, { source }: SourceDocument): Point {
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

/** Gives every catalog the option `drafts`, unless it has its own. */
function includeDraftRows(nodes: readonly RootContent[]): void {
  for (const node of nodes) {
    if ('children' in node) includeDraftRows(node.children)
    if (node.type !== 'code' || !isCatalog(node)) continue
    const meta = node.meta ?? ''
    const unquoted = meta.replace(/"[^"]*"|'[^']*'/g, '')
    if (!/(^|\s)drafts(=|\s|$)/.test(unquoted)) node.meta = `${meta} drafts`
  }
}

function textOf(node: ElementContent): string {
  if (node.type === 'element') return node.children.map(textOf).join('')
  return node.type === 'text' ? node.value : ''
}

export function headings(tree: Root, names: RegExp): Element[] {
  return tree.children
    .filter((node) => node.type === 'element')
    .filter((node) => names.test(node.tagName))
}

const toTree = unified().use(remarkRehype, { allowDangerousHtml: true }).use(rehypeSlug)

function readMetadata(source: string, { onWarning }: Config): Metadata {
  const { data = {}, fault } = readFrontmatter(source) ?? {}
  if (fault) {
    const { cause, ...at } = fault
    onWarning({
      severity: 'error',
      code: 'invalid-syntax',
      message: `The frontmatter ${cause}`,
      ...at,
    })
  }
  const entries = ['title', 'description', 'lang'].map((key) => [key, data[key]])
  return Object.fromEntries(entries.filter(([, value]) => value && typeof value === 'string'))
}

/** @throws {BarcodeError} */
export function parseDocument(
  path: string,
  config: SiteConfig,
  host: DocumentHost,
  format: Format<ElementContent>,
): ParsedDocument {
  const source = readText(path)
  const markdown = markdownParser.parse(source)
  const metadata = markdown.children[0]?.type === 'yaml' ? readMetadata(source, config) : {}
  const beginsWithCatalog = isCatalog(markdown.children.find(isShown))
  if (config.drafts) includeDraftRows(markdown.children)
  const catalogs: Catalog[] = []
  const barcodes: Plugin = remarkPlugin(
    {
      ...config,
      onCatalog: (catalog) => catalogs.push(catalog),
      onFiles: (files) => files.forEach(host.onFile),
    },
    { format, page: () => ({ path: host.pagePath, noSite: NO_SITE }) },
  )
  markdownParser().use(barcodes).runSync(markdown, { path, value: source })
  const tree = toTree.runSync(markdown)
  const [heading] = headings(tree, /^h1$/)
  const title = (heading && textOf(heading).trim()) || basename(path).replace(MARKDOWN, '')
  return {
    title,
    ...metadata,
    path,
    source,
    tree,
    needsHeading: metadata.title !== undefined && !heading,
    beginsWithLabels: beginsWithCatalog && catalogs[0]?.isLabels === true,
    accepting: catalogs.filter(({ accepted }) => accepted?.length),
  }
}
