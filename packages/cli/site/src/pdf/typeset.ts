// All documents of an input as one drawing of numbered pages, with no browser.
import { lostInBrowser } from '@quietzone/catalog'
import { A4, paper as paperReader, type Drawing, type Size } from '@quietzone/catalog/drawing'
import { elementsOf } from '@quietzone/catalog/template'
import {
  bindBook,
  browserOnly,
  mergedStyle,
  readBookStyle,
  setProse,
  titleStrip,
  Typesetter,
  type Chapter,
  type BookStyle,
} from '@quietzone/catalog/typeset'
import type { Config } from '@quietzone/compile'
import { type Accepted, type Notice, type Notify, type RawOptions } from '@quietzone/core'
import { START, type Diagnostic, type Point } from '@quietzone/core/markup'
import { pathIn, ProjectFiles, publicPath, readFrontmatter } from '@quietzone/project'
import type { ElementContent } from 'hast'
import { byPlace, diagnoseFile, gatherDiagnostics } from '../diagnostics.ts'
import {
  optionsOfCards,
  parseDocument,
  readMarkdown,
  type MarkdownFile,
  type ParsedDocument,
} from '../document.ts'
import { leadsToDraft, noteDrafts } from '../drafts.ts'
import type { Input, OnRead } from '../input.ts'
import { Linker } from '../linker.ts'
import { inReadingOrder } from '../navigation.ts'
import { withParsedHtml } from './raw-html.ts'
import { StandIns, type PlacedCatalog } from './stand-ins.ts'

export interface TypesetOptions {
  /** As typed, for documents whose catalogs name none. */
  paper?: string | undefined
  onRead?: OnRead | undefined
  /** Called with how many rows of a catalog are set so far. */
  onRow?: ((count: number) => void) | undefined
}

/** `what` follows "The document has". */
interface NeedOfBrowser extends Point {
  what: string
}

export interface Typeset {
  diagnostics: Diagnostic[]
  /** How many of them stop a build. */
  errors: number
  /** Missing if there are errors, or if a browser is needed. */
  drawing?: Drawing
  /** The first thing that only a browser sets, and the options that a browser cannot follow. */
  needsBrowser?: NeedOfBrowser & { file: string; lacks: Notice[]; accepted: Accepted }
}

interface ReadDocument extends ParsedDocument {
  standIns: StandIns
}

function linksOf({ tree }: ReadDocument): string[] {
  return elementsOf(tree.children as ElementContent[]).flatMap((node) =>
    node.tagName === 'a' ? String(node.properties.href) : [],
  )
}

function needOfBrowser({ tree, standIns }: ReadDocument): NeedOfBrowser | undefined {
  const catalog = standIns.catalogs.find(({ needsBrowser }) => needsBrowser)
  const inTemplate = catalog && { ...catalog.at, what: `a template with ${catalog.needsBrowser}` }
  const own = browserOnly(standIns.names.prefix, tree.children as ElementContent[])
  const { line, column } = own?.node.position?.start ?? START
  return [own && { what: own.what, line, column }, inTemplate]
    .filter((one) => one !== undefined)
    .sort(byPlace)[0]
}

const isCards = ({ part }: PlacedCatalog): boolean => 'strips' in part

class Typesetting {
  readonly result: Typeset
  readonly linker: Linker
  /** The first document's style, which is the whole PDF's, and that document's typesetter. */
  front: { style: BookStyle; setter: Typesetter } | undefined
  readonly #input: Input
  readonly #config: Config

  constructor(input: Input, config: Config) {
    this.result = { diagnostics: noteDrafts(input, config.defaults.accept), errors: 0 }
    this.#input = input
    this.linker = new Linker(input.folder, config.allow, config.site)
    this.#config = { ...config, publicFolders: this.linker.publicFolders }
  }

  open(path: string): MarkdownFile | undefined {
    return this.#gather(path, () => readMarkdown(path))
  }

  read(file: MarkdownFile, paper: unknown, { onRow }: TypesetOptions): ReadDocument | undefined {
    const standIns = new StandIns(onRow)
    const host = { pagePath: publicPath(this.linker.pageOf(file.path)), onFile() {} }
    const catalogDefaults = { ...this.#config.catalogDefaults, ...(paper ? { paper } : {}) }
    const parsed = this.#gather(file.path, (config) =>
      parseDocument(file, { ...config, catalogDefaults }, host, standIns.format),
    )
    return parsed && { ...parsed, standIns, tree: withParsedHtml(parsed.tree, parsed.source) }
  }

  chapter(
    read: ReadDocument,
    usualPaper: Size,
    sections: Map<string, string>,
    { isFirst, hasCover, locale }: { isFirst: boolean; hasCover: boolean; locale?: string },
  ): Chapter | undefined {
    const { path, tree, standIns, title, description, needsHeading, style, options } = read
    const { accent, font, paper = usualPaper } = style
    const { accept } = options.defaults
    const isOnCover = isFirst && hasCover
    return this.#gather(path, ({ onWarning, root, allow, publicFolders, site }) => {
      const base = site && new URL(site).pathname
      const files = new ProjectFiles({ root, allow, file: path, site: { base, publicFolders } })
      const setter = new Typesetter(
        { paper, accent, font, locale: read.locale ?? locale },
        files,
        standIns.names,
      )
      const { said } = standIns
      const tell = (notice: Notice, at: Point | undefined): void => {
        said.add(notice.message)
        for (const one of diagnoseFile(notice, accept, path, at)) onWarning(options.tolerated(one))
      }
      const parts = setProse(tree.children as ElementContent[], setter, {
        prefix: standIns.names.prefix,
        barcodes: standIns.barcodes,
        embedded: (node) => standIns.catalogOf(node)?.part,
        report: (notice, { position }) => tell(notice, position?.start),
      })
      // A title that is also a heading has been reported with its line, and so has what cards use.
      const report = (notice: Notice, option?: string): void => {
        const at = option === undefined ? undefined : options.placeOf(option)
        if (!said.has(notice.message)) tell(notice, at)
      }
      const notify: Notify = (code, message) => report({ code, message })
      if (isFirst) this.front = { style: readBookStyle(style, setter, report), setter }
      if (isFirst || needsHeading) setter.checkCharacters(title, notify)
      if (isOnCover) setter.checkCharacters(description, notify)
      // Above label sheets, a heading would use up a sheet.
      if (needsHeading && !isOnCover && !(parts[0] && 'sheets' in parts[0])) {
        parts.unshift({ paper, fonts: setter.fonts, strips: [titleStrip(setter, title, 1)] })
      }
      const resolve = (address: string) =>
        leadsToDraft(this.#input, path, pathIn(address))
          ? undefined
          : this.linker.printedLink(address, path, sections)
      return { id: sections.get(path)!.slice(1), parts, resolve }
    })
  }

  #gather<Result>(path: string, work: (config: Config) => Result): Result | undefined {
    const { result, diagnostics, errors } = gatherDiagnostics(path, this.#config, work)
    for (const diagnostic of diagnostics) this.result.diagnostics.push(diagnostic)
    this.result.errors += errors
    return result
  }
}

/** What its frontmatter and its catalogs of cards say, unchecked. */
function typedOptions({ source, markdown }: MarkdownFile): RawOptions[] {
  const own = markdown.children[0]?.type === 'yaml' && readFrontmatter(source)?.data.quietzone
  return [{ ...(own as RawOptions) }, ...optionsOfCards(markdown.children)]
}

export function typeset(input: Input, config: Config, options: TypesetOptions = {}): Typeset {
  const typesetting = new Typesetting(input, config)
  const { result } = typesetting
  const files = input.documents.flatMap((path) => typesetting.open(path) ?? [])
  // The paper must be known before the first catalog is set, whichever of them names it.
  const typed = inReadingOrder(files, input.folder, () => []).flatMap(typedOptions)
  const named = typed.find(({ paper }) => paperReader.read(paper))?.paper ?? options.paper
  const readable = files.flatMap((file, index) => {
    options.onRead?.(file.path, index, files.length)
    return typesetting.read(file, named, options) ?? []
  })
  if (readable.length === 0) return result
  const documents = inReadingOrder(readable, input.folder, linksOf)
  const cards = documents.flatMap(({ standIns }) => standIns.catalogs).filter(isCards)
  for (const document of documents) {
    const need = needOfBrowser(document)
    if (!need) continue
    // A catalog whose picture is missing has not been set, so its options are taken as typed.
    const given = [...documents.map((one) => one.style), ...typed]
    const lacks = lostInBrowser(given, need.what)
    const accepted = document.options.defaults.accept
    return { ...result, needsBrowser: { ...need, file: document.path, lacks, accepted } }
  }
  const paper = documents[0]!.style.paper ?? paperReader.read(named) ?? A4
  const locale = cards.map((one) => one.options.locale).find(Boolean)
  const { style, title, description, lang = locale } = documents[0]!
  const ofCards = mergedStyle(cards.map((one) => one.style ?? {}))
  const sections = new Map(documents.map(({ path }, index) => [path, `#document ${index + 1}`]))
  const chapters = documents.flatMap(
    (document, index) =>
      typesetting.chapter(document, paper, sections, {
        isFirst: index === 0,
        hasCover: Boolean(ofCards.cover ?? style.cover),
        locale,
      }) ?? [],
  )
  if (result.errors > 0) return result
  const { style: own, setter } = typesetting.front!
  const merged = mergedStyle([ofCards, own, { runningTitle: title }])
  const book = { ...merged, title, description, lang, setter, paper, chapters }
  return { ...result, drawing: bindBook(book) }
}
