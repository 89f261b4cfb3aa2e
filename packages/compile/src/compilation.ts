import {
  alsoAccepted,
  BarcodeError,
  judge,
  prepare,
  resolveOptions,
  type Accepted,
  type Code,
  type Notice,
  type Notify,
  type RawOptions,
} from '@quietzone/core'
import { inlineStylesheet, onDemand } from '@quietzone/core/assets'
import {
  checkClosed,
  FENCE_IN_HTML,
  fillRequest,
  findFenceInHtml,
  hasOnlyPageValues,
  misspeltLanguage,
  optionName,
  parseOptions,
  readFence,
  readTag,
  START,
  withWindowsPaths,
  type Diagnostic,
  type Fence,
  type PageLookup,
  type Point,
  type Request,
  type TagParts,
} from '@quietzone/core/markup'
import { ProjectFiles } from '@quietzone/project'
import { DocumentDiagnostics } from './diagnostics.ts'
import { DocumentOptions } from './document-options.ts'
import { Downloads } from './downloads.ts'
import type { Format } from './formats.ts'
import { withoutWords } from './host-words.ts'
import type { Config } from './options.ts'
import { acceptedFor, optionsOf } from './own-options.ts'
import { keysWithLostZeros, MissingPageValue, pageLookup } from './page/lookup.ts'
import { addressSlips } from './page/slips.ts'
import { DocumentPictures } from './pictures.ts'
import { pngPublisher, publishEmbedded } from './png-files.ts'
import type { Postponed, Source } from './source.ts'
import { checkDecoded, isMisreadUtf16, UTF16_FAULT } from './misread-text.ts'

const OPTION_CODES = new Set(['unknown-option', 'invalid-option'])
const PAGE_BREAK = /^\s*<!--\s*pagebreak\s*-->\s*$/i

let stylesheet: string | undefined

/** Draws the barcodes of one document, and gathers their diagnostics. */
export class Compilation<Output> {
  /** The files that it depends on. */
  readonly files: Set<string> = new Set()
  readonly #project: ProjectFiles
  readonly #config: Config
  readonly #options: DocumentOptions
  readonly #format: Format<Output>
  readonly #source: Source
  readonly #diagnostics: DocumentDiagnostics
  readonly #page: PageLookup
  readonly #pictures: DocumentPictures
  readonly #downloads: Downloads
  #drawn = false
  #isDated = false

  constructor(config: Config, format: Format<Output>, source: Source) {
    this.#format = format
    this.#source = source
    const { root, allow, publicFolders, emit, site, unsaved, offline } = config
    this.#page = pageLookup(unsaved ? { ...source, file: undefined } : source, site)
    const base = config.base ?? source.page?.base ?? (site && new URL(site).pathname)
    const project = {
      root,
      allow,
      unsaved,
      offline,
      file: source.file,
      site: { base, publicFolders, emit },
    }
    this.#project = new ProjectFiles(project, this.files)
    this.#options = new DocumentOptions(config, source, this.#page, this.#project)
    const { defaults, catalogDefaults } = this.#options
    this.#config = { ...config, defaults, catalogDefaults }
    this.#diagnostics = new DocumentDiagnostics(this.#config, source, this.#options)
    config.onOptions?.(this.#options)
    this.#pictures = new DocumentPictures(config, this.#project)
    this.#downloads = new Downloads(config, source, this.#project, this.#pictures)
    if (isMisreadUtf16(source.text)) {
      this.#diagnostics.refuse({ code: 'invalid-character', message: UTF16_FAULT }, START)
    }
  }

  /** Whether anything was drawn that needs the stylesheet. */
  get needsStyles(): boolean {
    return this.#drawn
  }

  /** A tag, as phrasing content. */
  tag(tag: TagParts, at: Point): Output {
    const standIn = this.#postpone({ ...at, kind: 'tag', tag })
    if (standIn) return standIn
    try {
      return this.#draw(readTag(tag, this.#config.defaults.type), at, new Set(), tag.doubt)
    } catch (error) {
      return this.refuse(error, at)
    }
  }

  /** A `barcode` fence, as a paragraph. */
  fence(given: Fence): Output {
    const fence = withWindowsPaths(given)
    const standIn = this.#postpone({ ...fence, kind: 'fence' })
    if (standIn) return standIn
    try {
      checkClosed(fence)
      const info = withoutWords(fence.info, this.#config.hostWord)
      const { options, values, doubt } = readFence(
        { ...fence, info },
        this.#config.defaults.type,
        this.#options.each,
      )
      const isList = values.length > 1
      const said = new Set<string>()
      const barcodes = values.map(({ value, ...at }, index) => {
        // An id must be unique, so it goes to the first barcode alone.
        const request = { value, options: index > 0 ? { ...options, id: undefined } : options }
        try {
          return this.#draw(request, at, said, index === 0 ? doubt : undefined)
        } catch (error) {
          if (error instanceof BarcodeError && OPTION_CODES.has(error.code)) throw error
          return this.refuse(error, at)
        }
      })
      if (!isList) return this.#format.element('p', undefined, barcodes)
      // Without the spaces, a search index would take all the values for one word.
      const spaced = barcodes.flatMap((barcode) => [this.#format.text(' '), barcode]).slice(1)
      return this.#format.element('p', 'qz-list', spaced)
    } catch (error) {
      return this.#format.element('p', undefined, [this.refuse(error, fence)])
    }
  }

  /** A `barcode-catalog` fence, as a block. A program may give its options and rows itself. */
  catalog(given: Fence & { options?: RawOptions }, rows?: readonly unknown[]): Output {
    const fence = withWindowsPaths(given)
    try {
      checkClosed(fence)
      const standIn = this.#postpone({ ...fence, kind: 'catalog' })
      if (!standIn) return this.#drawCatalog(fence, rows)
      const { pdf } = parseOptions(fence.info)
      if (typeof pdf === 'string') this.#downloads.reserve(pdf)
      return standIn
    } catch (error) {
      return this.#format.element('p', undefined, [this.refuse(error, fence)])
    }
  }

  /** Draws what an earlier compilation has postponed. */
  resume(barcodes: Postponed): Output {
    return barcodes.kind === 'tag'
      ? this.tag(barcodes.tag, barcodes)
      : this[barcodes.kind](barcodes)
  }

  acceptedFor(barcodes: Postponed): Accepted {
    return acceptedFor(barcodes, this.#config)
  }

  /** Reports what a tag loses of the frontmatter if it is drawn as the page runs. `code` is its source. */
  leftToComponent(attributes: readonly string[], at: Point, code = ''): void {
    for (const key of keysWithLostZeros(code, this.#source)) {
      const message = `frontmatter.${key} is read as a number, without its leading zeros. Put it in quotes.`
      this.notify('ambiguous-number', message, at)
    }
    const own = attributes.map(optionName)
    const lost = this.#options.ofBarcodes.filter((name) => name !== 'accept' && !own.includes(name))
    if (lost.length === 0) return
    const cause = "A barcode with an {expression} cannot take defaults from the page's frontmatter."
    this.notify('ignored-option', `${cause} Give it ${lost.join(', ')} itself.`, at)
  }

  /** Reports a fence whose language looks like a slip for ours. `opening` follows its backticks. */
  otherFence(opening: string, place: () => Point): void {
    const doubt = misspeltLanguage(opening)
    if (doubt) this.notify(doubt.code, doubt.message, place())
  }

  /** Reports a fence that a block of HTML in Markdown has swallowed. */
  htmlBlock(html: string, locate: (offset: number) => Point): void {
    const offset = findFenceInHtml(html)
    if (offset >= 0) this.notify(FENCE_IN_HTML.code, FENCE_IN_HTML.message, locate(offset))
  }

  /** What is to replace a block of HTML in Markdown, if it asks for a new page. */
  pageBreak(html: string): Output | undefined {
    if (!PAGE_BREAK.test(html)) return undefined
    return this.#format.markup('<div style="break-after:page"></div>')
  }

  notify(
    code: Code,
    message: string,
    at: Point,
    accepted: Accepted = this.#config.defaults.accept,
  ): void {
    this.#diagnostics.notify({ code, message }, accepted, at)
  }

  /** Reports a `BarcodeError` and gives what stands in the barcode's place. Rethrows any other. */
  refuse(error: unknown, at: Point): Output {
    if (!(error instanceof BarcodeError)) throw error
    const standIn = error instanceof MissingPageValue && this.#source.page?.standIn?.(error.key)
    if (standIn) return this.#format.markup(standIn)
    this.#diagnostics.refuse(error, at)
    return this.#visibleError(error.message)
  }

  /** The CSS for the document's own `<style>`, if it is to have one. */
  inlineStyles(): string | undefined {
    if (this.#config.styles !== 'inline' || !this.#drawn) return undefined
    return (stylesheet ??= inlineStylesheet())
  }

  /**
   * Passes on the warnings and notes, and shows `observe` every diagnostic.
   * @throws {DocumentError} If there were errors, unless `onError` is `warn`.
   */
  finish(observe?: (diagnostic: Diagnostic, fatal: boolean) => void): void {
    if (this.files.size > 0) this.#announceFiles([...this.files])
    this.#diagnostics.deliver(observe)
  }

  #announceFiles(files: string[]): void {
    this.#config.onFiles?.(files, this.#source.file)
    const fault = this.#config.tellCache?.(files, this.#isDated)
    if (fault) this.notify('stale-cache', fault, START)
  }

  /** `said` holds the messages already given for the same fence, and `doubt` is about the markup. */
  #draw(request: Request, at: Point, said: Set<string>, doubt?: Notice): Output {
    const { defaults } = this.#config
    if (doubt) {
      // It comes first, as it may be why the value is refused.
      this.notify(
        doubt.code,
        doubt.message,
        at,
        alsoAccepted(request.options.accept, defaults.accept),
      )
      said.add(doubt.message)
    }
    const filled = fillRequest(request, defaults, this.#page)
    const { value, options } = filled
    const bracesMeant = filled !== request && hasOnlyPageValues(request.value)
    checkDecoded(value)
    const origin = { bracesMeant, judgesNotices: true }
    const barcode = prepare(value, this.#withLogo(options), defaults, origin)
    const slips = value === request.value ? [] : addressSlips(request.value, this.#page)
    const notices = slips.map((message): Notice => ({ code: 'broken-address', message }))
    if (doubt) notices.unshift(doubt)
    const { accept } = barcode.settings
    const errors: string[] = []
    for (const notice of notices.concat(barcode.notices)) {
      const verdict = judge(notice, accept)
      if (verdict?.severity === 'error') errors.push(verdict.message)
      if (!said.has(notice.message)) this.notify(notice.code, notice.message, at, accept)
      said.add(notice.message)
    }
    if (errors.length > 0) return this.#visibleError(errors.join(' '))
    const { output = 'font' } = barcode.settings
    this.#drawn ||= output === 'font'
    if (output === 'png') barcode.publish = pngPublisher(this.#config, this.#source.page)
    return this.#format.barcode(barcode)
  }

  #drawCatalog(fence: Fence, rows?: readonly unknown[]): Output {
    const own = optionsOf(fence, this.#config)
    const context = {
      rows,
      tables: this.#config.tables,
      onDated: () => void (this.#isDated = true),
      catalogDefaults: this.#options.catalogDefaults,
      files: this.#project,
      defaults: this.#config.defaults,
      onError: this.#config.onError,
      page: this.#page,
      logo: (given: string) => this.#pictures.logo(given),
      pictureFault: (address: string) => this.#pictures.fault(address),
    }
    const set = this.#format.catalog?.(fence, context)
    if (set) {
      this.#diagnostics.addOfCatalog(fence, set.diagnostics, set.output !== undefined)
      if (set.output !== undefined) this.#options.share(own)
      return set.output ?? this.#visibleErrors(set.diagnostics)
    }
    const catalog = onDemand(import('./on-demand.ts')).renderCatalog(fence, context)
    this.#config.onCatalog?.(catalog)
    this.#diagnostics.addOfCatalog(fence, catalog.diagnostics, catalog.html !== '')
    this.#drawn = true
    if (catalog.html === '') return this.#visibleErrors(catalog.diagnostics)
    this.#options.share(own)
    const notify: Notify = (code, message) => this.notify(code, message, fence, catalog.accepted)
    const link = this.#downloads.link(catalog, notify, (diagnostics, isMade) =>
      this.#diagnostics.addOfCatalog(fence, diagnostics, isMade),
    )
    const html = publishEmbedded(
      this.#pictures.publish(catalog.html, notify),
      pngPublisher(this.#config, this.#source.page),
    )
    return this.#format.markup(link ? `<div>${link}${html}</div>` : html)
  }

  #postpone(barcodes: Postponed): Output | undefined {
    const postpone = this.#source.page?.postpone
    if (!postpone || !JSON.stringify(barcodes).includes('page.url')) return undefined
    return this.#format.markup(postpone(barcodes))
  }

  #withLogo(options: RawOptions): RawOptions {
    const { defaults } = this.#config
    if (options.logo === undefined && defaults.logo === undefined) return options
    const { logo } = resolveOptions(options, defaults).settings
    return logo === undefined ? options : { ...options, logo: this.#pictures.logo(logo) }
  }

  #visibleErrors(diagnostics: readonly Diagnostic[]): Output {
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    const shown = errors.map(({ message }) => this.#visibleError(message))
    return this.#format.element('p', 'qz-list', shown)
  }

  #visibleError(message: string): Output {
    this.#drawn = true
    return this.#format.element('span', 'qz-error', [this.#format.text(message)])
  }
}
