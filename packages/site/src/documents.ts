// Reads every document of an input, and links them into pages. It neither prints nor exits.
import type { Config } from '@quietzone/compile'
import { BarcodeError, escapeHtml, type Code } from '@quietzone/core'
import { count } from '@quietzone/data'
import type { Diagnostic } from '@quietzone/markup'
import { publicPath, type Emit } from '@quietzone/project'
import { addressesIn } from './addresses.ts'
import { countErrors, warningAt } from './diagnostics.ts'
import { readDocument } from './document-html.ts'
import { placeOfPath, type SourceDocument } from './document.ts'
import type { Input, OnRead } from './input.ts'
import { Linker } from './linker.ts'
import { inReadingOrder, renderNavigation } from './navigation.ts'
import type { SitePage } from './page.ts'

export interface DocumentsOptions {
  /** The name of the one page that all documents will be joined into, if they will. */
  onlyPage?: string | undefined
  /** Whether the PDFs that catalogs ask for with `pdf` are made, and linked to. */
  makesPdfs?: boolean
  onRead?: OnRead
}

const MOST_LINK_WARNINGS = 20

export class Documents {
  /** All problems so far. Those of pictures and links are added when the pages are asked for. */
  readonly diagnostics: Diagnostic[] = []
  /** How many of them stop a build. */
  errors = 0
  readonly linker: Linker
  readonly #documents: SourceDocument[]
  readonly #read: Set<string>

  constructor({ folder, documents }: Input, config: Config, options: DocumentsOptions = {}) {
    const { onlyPage, makesPdfs, onRead } = options
    this.linker = new Linker(folder, config.allow, config.site)
    this.#read = new Set(documents)
    const readable = documents.flatMap((path, index) => {
      onRead?.(path, index, documents.length)
      const emit: Emit = (output, bytes) => this.linker.add(path, output, bytes)
      const { result, diagnostics } = readDocument(
        path,
        { ...config, ...(makesPdfs ? { emit } : { skipsPdfs: true }) },
        {
          pagePath: publicPath(onlyPage ?? this.linker.pageOf(path)),
          onFile: (file) => this.#read.add(file),
        },
      )
      for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic)
      const isTolerated = result !== undefined && config.onError === 'warn'
      if (!isTolerated) this.errors += countErrors(diagnostics)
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
      return { ...document, name, content, navigation: renderNavigation(listed, name) }
    })
  }

  /** All documents as one page. For print, links that lead out of it go to the site, or are dropped. */
  joined(name: string, forPrint: boolean): SitePage {
    const documents = this.#documents
    const fragments = new Map(documents.map(({ path }, index) => [path, `#document-${index + 1}`]))
    const contents = documents.map((document) => {
      const content = this.#content(document, name, forPrint ? fragments : undefined)
      const id = fragments.get(document.path)!.slice(1)
      return documents.length > 1 ? `<article id="${id}">\n${content}\n</article>` : content
    })
    return { ...documents[0]!, name, content: contents.join('\n') }
  }

  #content(document: SourceDocument, page: string, sections?: Map<string, string>): string {
    const { path, title, html, needsHeading, beginsWithLabels } = document
    const note = (message: string, address = ''): void => {
      this.diagnostics.push(warningAt(path, message, placeOfPath(address, document)))
    }
    let warnings = 0
    const notify = (_: Code, message: string, address: string): void => {
      if (++warnings <= MOST_LINK_WARNINGS) note(message, address)
    }
    const linked = this.linker.link(html, { path, page, sections, notify })
    const unlisted = warnings - MOST_LINK_WARNINGS
    if (unlisted > 0) note(`The same goes for ${count(unlisted, 'more file')}.`)
    // Above label sheets, a heading would use up a sheet.
    const showsTitle = needsHeading && !beginsWithLabels
    return showsTitle ? `<h1>${escapeHtml(title)}</h1>\n${linked}` : linked
  }
}
