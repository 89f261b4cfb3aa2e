// One Markdown file to a tree.
import { basename } from 'node:path'
import { readDocumentStyle, type DocumentStyle } from '@quietzone/catalog'
import { isEnglish, knownLocale, wordsFor } from '@quietzone/catalog/data'
import { textIn } from '@quietzone/catalog/template'
import {
  sharedOptions,
  type Catalog,
  type Config,
  type DocumentOptions,
  type Format,
} from '@quietzone/compile'
import { BarcodeError, type RawOptions } from '@quietzone/core'
import { matchFence, parseOptions, type Point } from '@quietzone/core/markup'
import { hasFrontmatterKey, orRefusal, readFrontmatter, readText } from '@quietzone/project'
import { remarkPlugin } from '@quietzone/remark'
import type { Element, ElementContent, Literal, Nodes, Root } from 'hast'
import type { Root as MarkdownRoot, RootContent } from 'mdast'
import rehypeSlug from 'rehype-slug'
import remarkRehype from 'remark-rehype'
import { unified, type Plugin } from 'unified'
import { markAlerts } from './alerts.ts'
import { MARKDOWN } from './input.ts'
import { markdownParser } from './markdown.ts'

/** What a page takes from its frontmatter. */
interface Metadata {
  title?: string
  description?: string
  lang?: string | undefined
}

/** A file whose barcodes are not drawn yet. */
export interface MarkdownFile {
  path: string
  source: string
  markdown: MarkdownRoot
}

export interface ParsedDocument extends Metadata {
  path: string
  title: string
  /** The Markdown. */
  source: string
  tree: Root
  /** Whether it has a title of its own that the page does not show yet. */
  needsHeading: boolean
  options: DocumentOptions
  style: DocumentStyle
  /** Its option `locale`, or else its `lang` if that is one. */
  locale: string | undefined
}

/** A document's own look, as CSS. */
export interface PageCss {
  /** For the element that holds the document. */
  declarations: string
  fontFaces: string
  /** Of several documents on one page, only the first gives these. */
  pageRules: string
}

export interface SourceDocument extends Omit<ParsedDocument, 'tree'> {
  html: string
  /** Those of its catalogs that let some codes through. */
  accepting: Catalog[]
  pageCss?: PageCss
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

/** What follows the language, if this is a catalog's fence. */
function catalogInfo(node: RootContent | undefined): string | undefined {
  const fence = node?.type === 'code' ? matchFence(`${node.lang} ${node.meta ?? ''}`) : undefined
  return fence?.language === 'barcode-catalog' ? fence.info : undefined
}

export function beginsWithCatalog({ markdown }: MarkdownFile): boolean {
  return catalogInfo(markdown.children.find(isShown)) !== undefined
}

/** The options of each catalog of cards, as typed. A fault in them is reported when it is drawn. */
export function optionsOfCards(nodes: readonly RootContent[]): RawOptions[] {
  return nodes.flatMap((node): RawOptions[] => {
    if ('children' in node) return optionsOfCards(node.children)
    const info = catalogInfo(node)
    if (info === undefined) return []
    const options = orRefusal(() => parseOptions(info))
    return options instanceof BarcodeError || 'stock' in options ? [] : [options]
  })
}

/** The look that any catalog gives holds for all of them. A bad value is left for its own catalog to report. */
function sharedLook(markdown: MarkdownRoot): RawOptions {
  const shared = sharedOptions(optionsOfCards(markdown.children))
  const checked = readDocumentStyle(shared, undefined)
  return Object.fromEntries(Object.entries(shared).filter(([name]) => name in checked))
}

export function headings(tree: Root, names: RegExp): Element[] {
  return tree.children
    .filter((node) => node.type === 'element')
    .filter((node) => names.test(node.tagName))
}

function isComment(node: Nodes, word: string): boolean {
  return node.type === 'raw' && node.value.replace(/\s/g, '').toLowerCase() === `<!--${word}-->`
}

export function asksForContents<Node extends Nodes>(node: Node): node is Node & Literal {
  return isComment(node, 'toc')
}

function toTree(markdown: MarkdownRoot, locale: string | undefined): Root {
  const words = wordsFor(locale)
  const converter = unified().use(remarkRehype, {
    allowDangerousHtml: true,
    // An empty label would give the English one.
    footnoteLabel: words.footnotes || '*',
    footnoteBackLabel: isEnglish(locale) ? undefined : (index: number) => `↩ ${index + 1}`,
  })
  const tree = converter.use(rehypeSlug).runSync(markdown)
  markAlerts(tree, words)
  // Other tools write their own list between these two comments.
  if (tree.children.some((node) => isComment(node, 'tocstop')))
    tree.children = tree.children.filter((node) => !asksForContents(node))
  return tree
}

function readMetadata(source: string, { onWarning }: Config): Metadata {
  const { data = {}, fault } = readFrontmatter(source) ?? {}
  // With our own key in it, the plugin reports that.
  if (fault && !hasFrontmatterKey(source, 'quietzone')) {
    const { cause, ...at } = fault
    onWarning({
      severity: 'error',
      code: 'invalid-syntax',
      message: `The frontmatter ${cause}`,
      ...at,
    })
  }
  const entries = ['title', 'description', 'lang'].flatMap((key) => {
    const value = data[key]
    // YAML reads a title such as 2027 as a number.
    const isGiven = typeof value === 'number' || (value && typeof value === 'string')
    return isGiven ? [[key, String(value)]] : []
  })
  return Object.fromEntries(entries)
}

/** @throws {BarcodeError} */
export function readMarkdown(path: string): MarkdownFile {
  const source = readText(path)
  return { path, source, markdown: markdownParser.parse(source) }
}

/** @throws {BarcodeError} */
export function parseDocument(
  { path, source, markdown }: MarkdownFile,
  config: Config,
  host: DocumentHost,
  format: Format<ElementContent>,
): ParsedDocument {
  const metadata = markdown.children[0]?.type === 'yaml' ? readMetadata(source, config) : {}
  let options!: DocumentOptions
  const barcodes: Plugin = remarkPlugin(
    {
      ...config,
      catalogDefaults: { ...config.catalogDefaults, ...sharedLook(markdown) },
      onOptions: (read) => (options = read),
      onFiles: (files) => files.forEach(host.onFile),
    },
    { format, page: () => ({ path: host.pagePath, noSite: NO_SITE }) },
  )
  markdownParser().use(barcodes).runSync(markdown, { path, value: source })
  const { style } = options
  const locale = style.locale ?? knownLocale(metadata.lang ?? '')
  const tree = toTree(markdown, locale)
  const [heading] = headings(tree, /^h1$/)
  const title = (heading && textIn([heading]).trim()) || basename(path).replace(MARKDOWN, '')
  return {
    title,
    lang: locale,
    ...metadata,
    options,
    style,
    locale,
    path,
    source,
    tree,
    needsHeading: metadata.title !== undefined && !heading,
  }
}
