// The files around a document's barcodes: the logos and pictures it reads, and the PDFs it links to.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { onDemand } from '@quietzone/assets'
import { BarcodeError, escapeHtml, quote } from '@quietzone/core'
import type { Catalog } from '@quietzone/catalog'
import type { Source } from './compilation.ts'
import { emittedPath } from '@quietzone/project'
import { mapImages, picturesIn } from './images.ts'
import { isAllowed, readLogo } from './logos.ts'
import type { Config } from './options.ts'
import type { Printed } from './print-cards.ts'

const PICTURE = /\.(?:a?png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i
/** Where hosts keep the files that a page names from the site's root. */
const PUBLIC_FOLDERS = ['public', 'static', '.']

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

export class Attachments {
  readonly #config: Config
  readonly #source: Source
  readonly #files: Set<string>
  readonly #pdfPaths = new Set<string>()

  /** Each file that is read joins `files`. */
  constructor(config: Config, source: Source, files: Set<string>) {
    this.#config = config
    this.#source = source
    this.#files = files
  }

  /** The plugin's own `logo` is relative to the root, and a barcode's to its document. */
  logo(given: string): string {
    const { root, allow, defaults } = this.#config
    const file = given === defaults.logo ? undefined : this.#source.file
    return readLogo(given, { file, root, allow }, this.#files)
  }

  /** A catalog whose pictures are emitted, if the host would not otherwise publish them. */
  withPictures(html: string): string {
    const { root, emit, emitsPictures } = this.#config
    if (!emit || !emitsPictures) return html
    const addresses = new Map<string, string>()
    return mapImages(html, (given) => {
      const path = this.#picture(given)
      if (!path) return undefined
      if (!addresses.has(path)) {
        addresses.set(path, escapeHtml(emit(emittedPath(root, path, path), readFileSync(path))))
      }
      return addresses.get(path)
    })
  }

  /**
   * Emits the PDF that a catalog asks for, and gives the link to it, or else a warning.
   * @throws {BarcodeError} If the document has another PDF of that name.
   */
  download({ pdf, html }: Catalog, warn: (message: string) => void): string {
    if (!pdf || this.#config.skipsPdfs) return ''
    const { root, emit } = this.#config
    const { file = '', page } = this.#source
    const withoutLink = (cause: string): string => {
      warn(`${quote(pdf.name)} is not made, and the page has no link to it. ${cause}`)
      return ''
    }
    if (!emit) return withoutLink('This host cannot add a file: use the quietzone command for it.')
    const path = emittedPath(root, file, pdf.name, page?.variant)
    if (this.#pdfPaths.has(path.toLowerCase())) {
      const message = `Two catalogs of this page have the pdf ${quote(pdf.name)}. Rename one.`
      throw new BarcodeError('invalid-option', message)
    }
    this.#pdfPaths.add(path.toLowerCase())
    const printed = pdf.bytes ? { bytes: pdf.bytes(), warnings: [] } : this.#print(pdf.name, html)
    if ('failure' in printed) return withoutLink(printed.failure)
    for (const warning of printed.warnings) warn(`${pdf.name}: ${warning}`)
    const link = `<a href="${escapeHtml(emit(path, printed.bytes))}" download="${escapeHtml(pdf.name)}">`
    return `<p class="qz-download">${link}${escapeHtml(pdf.name)}</a></p>`
  }

  #print(name: string, html: string): Printed {
    const pictures = new Map<string, string>()
    for (const given of picturesIn(html)) {
      const path = this.#picture(given)
      if (path) pictures.set(given, path)
    }
    return onDemand(import('./on-demand.ts')).printCards({
      title: name.replace(/\.pdf$/i, ''),
      html,
      pictures,
    })
  }

  /** The file of a picture, if it is one that the project may publish. */
  #picture(given: string): string | undefined {
    const { root = '.' } = this.#config
    const { file } = this.#source
    const candidates = given.startsWith('/')
      ? PUBLIC_FOLDERS.map((folder) => join(resolve(root, folder), given))
      : [resolve(file ? dirname(file) : root, given)]
    const path = candidates.find(
      (one) => PICTURE.test(one) && isAllowed(one, this.#config) && isFile(one),
    )
    if (path) this.#files.add(path)
    return path
  }
}
