// Reads every document of an input, and links them into pages. It neither prints nor exits.
import { count } from '@quietzone/catalog/data'
import type { Config } from '@quietzone/compile'
import { BarcodeError, quote, type Code, type Notice } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { encodePath, publicPath, type Emit } from '@quietzone/project'
import { addressesIn, rewriteAddresses } from './addresses.ts'
import { countErrors, diagnoseFile } from './diagnostics.ts'
import { readDocument } from './document-html.ts'
import { placeOfPath, type SourceDocument } from './document.ts'
import { leadsToDraft, noteDrafts } from './drafts.ts'
import type { Input, OnRead } from './input.ts'
import { Linker } from './linker.ts'
import { inReadingOrder, renderNavigation } from './navigation.ts'
import { cssOf } from './page-css.ts'
import type { SitePage } from './page.ts'

/** A whole document's PDF. Without bytes, it has errors, or a failure of Chrome's. */
export interface OfferedPdf extends NonNullable<Config['wholePdf']> {
  diagnostics: Diagnostic[]
  /** The rows that were read for it, which the page need not read again. */
  tables: Config['tables']
}

export interface DocumentsOptions {
  /** The name of the one page that all documents will be joined into, if they will. */
  onlyPage?: string | undefined
  /** Set if `pdf` is to give links. It has the PDFs of whole documents; a catalog makes its own. */
  pdfs?: ReadonlyMap<string, OfferedPdf>
  /** Whether Chrome is to print them. Links that lead out of the PDF then go to the site, or are dropped. */
  forPrint?: boolean
  onRead?: OnRead
}

/** Of one document's notices with the same code, the rest are only counted. */
const MOST_ALIKE = 20

/** A catalog's own `accept` holds for the files that it names. */
function acceptedInCatalogs({ accepting }: SourceDocument): (code: Code, path: string) => boolean {
  const named: Set<string>[] = []
  return (code, path) =>
    accepting.some(
      ({ accepted, html }, index) =>
        accepted!.includes(code) &&
        (named[index] ??= new Set(addressesIn(html))).has(encodePath(path)),
    )
}

export class Documents {
  /** All problems so far. Those of pictures and links are added when the pages are asked for. */
  readonly diagnostics: Diagnostic[]
  /** How many of them stop a build. */
  errors = 0
  readonly linker: Linker
  readonly #documents: SourceDocument[]
  readonly #read: Set<string>
  readonly #input: Input
  readonly #config: Config
  readonly #forPrint: boolean

  constructor(input: Input, config: Config, options: DocumentsOptions = {}) {
    const { folder, documents, drafts = [] } = input
    this.#input = input
    this.#config = config
    this.diagnostics = noteDrafts(input, config.defaults.accept)
    const { onlyPage, pdfs, forPrint = false, onRead } = options
    this.#forPrint = forPrint
    this.linker = new Linker(folder, config.allow, config.site)
    this.#read = new Set([...documents, ...drafts])
    const linked: Config = {
      ...config,
      pictures: 'linked',
      publicFolders: this.linker.publicFolders,
    }
    const readable = documents.flatMap((path, index) => {
      onRead?.(path, index, documents.length)
      const emit: Emit = (output, bytes) => this.linker.add(path, output, bytes)
      const wholePdf = pdfs?.get(path)
      const { result, diagnostics, errors } = readDocument(
        path,
        {
          ...linked,
          ...(pdfs ? { emit, wholePdf, tables: wholePdf?.tables } : { skipsPdfs: true }),
        },
        {
          pagePath: publicPath(onlyPage ?? this.linker.pageOf(path)),
          onFile: (file) => this.#read.add(file),
          forPrint,
        },
      )
      for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic)
      this.errors += errors
      if (wholePdf) this.#reportPdf(wholePdf, diagnostics)
      return result ?? []
    })
    this.#documents = inReadingOrder(readable, folder, ({ html }) => addressesIn(html))
  }

  /**
   * The absolute path of every file that the pages depend on, missing ones included: documents and
   * data, and once the pages are linked, pictures, stylesheets and downloads.
   */
  get files(): Set<string> {
    return new Set([...this.#read, ...this.linker.sources])
  }

  /** A page for each document that could be read. Each call links them anew, so call it once. */
  pages(): SitePage[] {
    const listed = this.#documents.map(({ path, title }) => ({
      name: this.linker.pageOf(path),
      title,
    }))
    if (new Set(listed.map(({ name }) => name)).size < listed.length) {
      throw new BarcodeError(
        'cannot-write',
        'Two documents differ only in their extension, and would be one page. Rename one.',
      )
    }
    return this.#documents.map((document, index) => {
      const { name } = listed[index]!
      const content = this.#content(document, name)
      return {
        ...document,
        css: cssOf([document], () => 'main'),
        name,
        content,
        navigation: renderNavigation(listed, name, document.locale),
      }
    })
  }

  /** All documents as one page. */
  joined(name: string): SitePage {
    const documents = this.#documents
    const fragments = new Map(documents.map(({ path }, index) => [path, `#document-${index + 1}`]))
    const contents = documents.map((document) => {
      const content = this.#content(document, name, fragments)
      const id = fragments.get(document.path)!.slice(1)
      return documents.length > 1 ? `<article id="${id}">\n${content}\n</article>` : content
    })
    const css = cssOf(documents, (path) => (documents.length > 1 ? fragments.get(path)! : 'main'))
    return { ...documents[0]!, name, css, content: contents.join('\n') }
  }

  /** Adds the problems that the PDF has, and the page does not. */
  #reportPdf({ diagnostics, bytes }: OfferedPdf, ofPage: Diagnostic[]): void {
    const known = new Set(ofPage.map(({ message }) => message))
    const own = diagnostics.filter(({ message }) => !known.has(message))
    for (const one of own) this.diagnostics.push({ ...one, message: `In the PDF: ${one.message}` })
    if (!bytes && this.#config.onError !== 'warn') this.errors += countErrors(own)
  }

  #notify(document: SourceDocument, notice: Notice, address: string): void {
    const { onError } = this.#config
    const found = diagnoseFile(
      notice,
      document.options.defaults.accept,
      document.path,
      placeOfPath(address, document),
    ).map((one) => document.options.tolerated(one))
    this.diagnostics.push(...found)
    if (onError !== 'warn') this.errors += countErrors(found)
  }

  /** A link to a draft keeps its text. */
  #withoutDraftLinks(document: SourceDocument): string {
    if (!this.#input.drafts?.length) return document.html
    return rewriteAddresses(document.html, (address) => {
      if (!leadsToDraft(this.#input, document.path, address)) return undefined
      const message = `${quote(address)} is a draft, so links to it are only text.`
      this.#notify(document, { code: 'left-out', message }, address)
      return null
    })
  }

  #content(document: SourceDocument, page: string, sections?: Map<string, string>): string {
    const { path } = document
    const isAccepted = acceptedInCatalogs(document)
    const times = new Map<Code, number>()
    const notify = (code: Code, message: string, address: string): void => {
      if (isAccepted(code, address)) return
      times.set(code, (times.get(code) ?? 0) + 1)
      if (times.get(code)! <= MOST_ALIKE) this.#notify(document, { code, message }, address)
    }
    const html = this.#withoutDraftLinks(document)
    const linked = this.linker.link(html, {
      path,
      page,
      sections,
      forPrint: this.#forPrint,
      notify,
    })
    for (const [code, all] of times) {
      if (all <= MOST_ALIKE) continue
      const message = `The same goes for ${count(all - MOST_ALIKE, 'more file')}.`
      this.#notify(document, { code, message }, '')
    }
    return linked
  }
}
