// The PDFs that a document's catalogs ask for, and the links to them.
import type { PrintOutcome } from '@quietzone/browser/chrome'
import type { Catalog } from '@quietzone/catalog'
import { badOption, escapeHtml, quote, type Notify } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import type { Diagnostic } from '@quietzone/core/markup'
import { emittedName, type ProjectFiles } from '@quietzone/project'
import type { Config } from './options.ts'
import type { DocumentPictures } from './pictures.ts'
import type { Source } from './source.ts'

/** Takes the diagnostics that came up only when a catalog was printed. */
type Report = (diagnostics: Diagnostic[], isMade: boolean) => void

export class Downloads {
  readonly #config: Config
  readonly #source: Source
  readonly #files: ProjectFiles
  readonly #pictures: DocumentPictures
  readonly #names: Set<string>
  #offersWhole = false

  constructor(config: Config, source: Source, files: ProjectFiles, pictures: DocumentPictures) {
    this.#config = config
    this.#source = source
    this.#files = files
    this.#pictures = pictures
    this.#names = source.pdfNames ?? new Set()
  }

  /** @throws {BarcodeError} If the page has another PDF that would be the same file. */
  reserve(name: string): void {
    const key = emittedName(name).toLowerCase()
    if (this.#names.has(key)) {
      throw badOption(`Two catalogs of this page have the pdf ${quote(name)}. Rename one.`)
    }
    this.#names.add(key)
  }

  /**
   * Emits the PDF that a catalog asks for, and gives the link to it, if it can be made.
   * @throws {BarcodeError}
   */
  link({ pdf, html, isLabels }: Catalog, notify: Notify, report: Report): string {
    if (!pdf || this.#config.skipsPdfs) return ''
    const withoutLink = (cause: string): string => {
      notify('missing-pdf', `${quote(pdf.name)} cannot be made. ${cause}`)
      return ''
    }
    if (!this.#config.emit) {
      return withoutLink('This host cannot add a file. Remove pdf, and use the quietzone command.')
    }
    const { wholePdf } = this.#config
    if (wholePdf && !isLabels) {
      // The link stands above the first catalog alone.
      if (this.#offersWhole) return ''
      this.#offersWhole = true
      this.reserve(pdf.name)
      if (wholePdf.failure) return withoutLink(wholePdf.failure)
      // The command reports the errors that have kept it from being made.
      return wholePdf.bytes ? this.#emit(pdf, wholePdf.bytes) : ''
    }
    this.reserve(pdf.name)
    const { bytes, needsBrowser, diagnostics } = pdf.print()
    const ofPdf = diagnostics.map((one) => ({ ...one, message: `${pdf.name}: ${one.message}` }))
    report(ofPdf, bytes !== undefined)
    if (!bytes && !needsBrowser) {
      // Its errors are reported, unless the page has the same ones and has let them through.
      const isExplained = ofPdf.some(({ severity }) => severity === 'error')
      return isExplained ? '' : withoutLink('Correct the rows that are reported.')
    }
    const printed = bytes ? { bytes, notices: [] } : this.#print(pdf.name, html, notify)
    if ('failure' in printed)
      return withoutLink(
        `The catalog has ${needsBrowser}, which needs a browser. ${printed.failure}`,
      )
    for (const { code, message } of printed.notices) notify(code, `${pdf.name}: ${message}`)
    return this.#emit(pdf, printed.bytes)
  }

  #emit(pdf: NonNullable<Catalog['pdf']>, bytes: Uint8Array): string {
    const { file = '', page } = this.#source
    const href = escapeHtml(this.#files.emit(pdf.name, bytes, file, page?.variant)!)
    const name = escapeHtml(pdf.name)
    const text = escapeHtml(pdf.text)
    return `<p class="qz-download"><a href="${href}" download="${name}">${text}</a></p>`
  }

  #print(name: string, catalog: string, notify: Notify): PrintOutcome {
    const { html, files } = this.#pictures.forChrome(catalog, notify)
    const { printablePage, printPdfSync } = onDemand(import('./on-demand.ts'))
    const page = printablePage({ title: name.replace(/\.pdf$/i, ''), content: html })
    return printPdfSync({ page, files, sandbox: this.#config.sandbox })
  }
}
