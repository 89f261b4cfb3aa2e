// All documents of an input as one drawing of numbered pages, with no browser.
import { A4, paper as paperReader, type Drawing, type Size } from '@quietzone/catalog/drawing'
import { descendantsOf } from '@quietzone/catalog/template'
import {
  bindBook,
  browserOnly,
  setProse,
  titleStrip,
  Typesetter,
  type Chapter,
  type Cover,
} from '@quietzone/catalog/typeset'
import type { Config } from '@quietzone/compile'
import { BarcodeError, type Accepted, type Notify, type RawOptions } from '@quietzone/core'
import type { Diagnostic, Point } from '@quietzone/core/markup'
import { pathIn, ProjectFiles, publicPath, readFrontmatter } from '@quietzone/project'
import type { Element, ElementContent } from 'hast'
import { byPlace, diagnoseFile, gatherDiagnostics, START } from '../diagnostics.ts'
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
  /** Told how many rows of a catalog are set so far. */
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
  needsBrowser?: NeedOfBrowser & { file: string; lacks: string[]; accepted: Accepted }
}

interface Read extends ParsedDocument {
  standIns: StandIns
}

const NOT_IN_BROWSER = ['cover', 'bleed'] as const

function linksOf({ tree }: Read): string[] {
  return descendantsOf(tree.children as ElementContent[]).flatMap((node) =>
    node.type === 'element' && node.tagName === 'a' ? String(node.properties.href) : [],
  )
}

function needOfBrowser({ tree, standIns }: Read): NeedOfBrowser | undefined {
  const catalog = standIns.catalogs.find(({ needsBrowser }) => needsBrowser)
  const inTemplate = catalog && { ...catalog.at, what: `a template with ${catalog.needsBrowser}` }
  const own = browserOnly(standIns.names.prefix, tree.children as ElementContent[])
  const { line, column } = own?.node.position?.start ?? START
  return [own && { what: own.what, line, column }, inTemplate]
    .filter((one) => one !== undefined)
    .sort(byPlace)[0]
}

/** What the first catalog that says so has for an option. */
function firstGiven<Value>(
  catalogs: PlacedCatalog[],
  pick: (one: PlacedCatalog) => Value,
): Value | undefined {
  return catalogs.map(pick).find((value) => value !== undefined)
}

const isCards = ({ part }: PlacedCatalog): boolean => 'strips' in part

class Typesetting {
  readonly result: Typeset
  readonly linker: Linker
  /** The one that the first document's frontmatter names, where no catalog has brought one. */
  cover: Cover | undefined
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

  read(file: MarkdownFile, paper: unknown, { onRow }: TypesetOptions): Read | undefined {
    const standIns = new StandIns(onRow)
    const host = { pagePath: publicPath(this.linker.pageOf(file.path)), onFile() {} }
    const catalogDefaults = { ...this.#config.catalogDefaults, ...(paper ? { paper } : {}) }
    const parsed = this.#gather(file.path, (config) =>
      parseDocument(file, { ...config, catalogDefaults }, host, standIns.format),
    )
    return parsed && { ...parsed, standIns, tree: withParsedHtml(parsed.tree, parsed.source) }
  }

  chapter(
    read: Read,
    usualPaper: Size,
    sections: Map<string, string>,
    { isFirst, hasCover }: { isFirst: boolean; hasCover: boolean },
  ): Chapter | undefined {
    const { path, tree, standIns, title, description, needsHeading, style, options } = read
    const { accent, font, paper = usualPaper } = style
    const { accept } = options.defaults
    const isOnCover = isFirst && hasCover
    const cards = standIns.catalogs.filter(isCards)
    return this.#gather(path, ({ onWarning, root, allow, publicFolders, site }) => {
      const base = site && new URL(site).pathname
      const files = new ProjectFiles({ root, allow, file: path, site: { base, publicFolders } })
      const setter = new Typesetter(
        { paper, accent, font, locale: read.locale },
        files,
        standIns.names,
      )
      const said = new Set<string>()
      const parts = setProse(tree.children as ElementContent[], setter, {
        prefix: standIns.names.prefix,
        barcodes: standIns.barcodes,
        embedded: (node) => standIns.catalogOf(node)?.part,
        report(notice, { position }: Element) {
          said.add(notice.message)
          diagnoseFile(notice, accept, path, position?.start).forEach(onWarning)
        },
      })
      const notify: Notify = (code, message) => {
        // A title that is also a heading has been reported with its line.
        if (!said.has(message)) diagnoseFile({ code, message }, accept, path).forEach(onWarning)
      }
      if (isOnCover && style.cover !== undefined && !cards.some(({ cover }) => cover)) {
        const picture = setter.pictures.get(style.cover)
        const isMissing = picture instanceof BarcodeError
        const notice = isMissing ? picture : picture.notice
        if (notice) diagnoseFile(notice, accept, path, options.placeOf('cover')).forEach(onWarning)
        this.cover = { picture: isMissing ? undefined : picture, address: style.cover, setter }
      }
      // Cards check the title of their page themselves, and its description if they have the cover.
      if (cards.length === 0 && (isFirst || needsHeading)) setter.checkCharacters(title, notify)
      if (isOnCover && !cards.some(({ cover }) => cover))
        setter.checkCharacters(description, notify)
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
    const lacks = NOT_IN_BROWSER.filter((name) => typed.some((one) => name in one))
    return {
      ...result,
      needsBrowser: {
        ...need,
        file: document.path,
        lacks,
        accepted: document.options.defaults.accept,
      },
    }
  }
  const paper = documents[0]!.style.paper ?? paperReader.read(named) ?? A4
  const {
    style,
    title,
    description,
    lang = firstGiven(cards, (one) => one.options.locale),
  } = documents[0]!
  const cover = firstGiven(cards, (one) => one.cover)
  const sections = new Map(documents.map(({ path }, index) => [path, `#document ${index + 1}`]))
  const chapters = documents.flatMap(
    (document, index) =>
      typesetting.chapter(document, paper, sections, {
        isFirst: index === 0,
        hasCover: Boolean(cover ?? style.cover),
      }) ?? [],
  )
  if (result.errors > 0) return result
  const runningTitle = firstGiven(cards, (one) => one.runningTitle) ?? style.runningTitle ?? title
  const bleed = firstGiven(cards, (one) => one.bleed) ?? style.bleed
  const book = {
    title,
    description,
    lang,
    runningTitle,
    cover: cover ?? typesetting.cover,
    bleed,
    paper,
    chapters,
  }
  return { ...result, drawing: bindBook(book) }
}
