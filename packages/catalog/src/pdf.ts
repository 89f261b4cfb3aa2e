// A catalog for our own pages: as a part of a document, or as a PDF by itself.
import { pageValue, setCards, type PrintContext } from '@quietzone/catalog/cards'
import { writePdf, type Drawing } from '@quietzone/catalog/drawing'
import { layOutLabels } from '@quietzone/catalog/labels'
import { acceptedBy, type Outcome } from '@quietzone/catalog/template'
import {
  bindBook,
  indexTarget,
  readBookStyle,
  titleStrip,
  type BookStyle,
  type Section,
  type Sheets,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import { kebabCase, readers, type Notice, type Notify, type RawOptions } from '@quietzone/core'
import { diagnose, type Diagnostic, type Fence } from '@quietzone/core/markup'
import { BOOK_PICTURES, type CatalogOptions } from './options.ts'
import { runJob, type CatalogJob, type CatalogRequest } from './run.ts'

export interface CatalogPages {
  part: Section | Sheets
  options: CatalogOptions
  /** What its template has that only a browser sets. */
  needsBrowser: string | undefined
  /** Labels have neither. */
  setter?: Typesetter
  style?: BookStyle
}

export interface BookContext extends PrintContext {
  /** The messages about the whole document that have been given, so that each is given once. */
  said?: Set<string>
}

const NOT_IN_BROWSER = [...BOOK_PICTURES, 'footer', 'booklet', 'index', 'bleed'] as const

/** A notice for each option that Chrome cannot follow. `what` is why Chrome has to print. */
export function lostInBrowser(
  given: readonly (CatalogOptions | RawOptions)[],
  what: string,
): Notice[] {
  const lost = NOT_IN_BROWSER.filter((name) =>
    given.some(({ [name]: value }) =>
      name === 'booklet' ? readers.flag.read(value) : value !== undefined,
    ),
  )
  return lost.map((name) => ({
    code: 'ignored-option',
    message: `This is ${what}, which only Chrome can print, and Chrome cannot follow the option ${kebabCase(name)}. Remove one of the two.`,
  }))
}

/** What a catalog brings to the PDF around it: the pictures, and the words outside its cards. */
function styleOf(
  { options }: CatalogJob,
  { setter, section }: { setter: Typesetter; section: Section },
  context: PrintContext,
  report: (notice: Notice) => void,
): BookStyle {
  const notify: Notify = (code, message) => report({ code, message })
  setter.checkCharacters(pageValue(context, 'title'), notify)
  if (options.cover) setter.checkCharacters(pageValue(context, 'description'), notify)
  const terms = section.strips.flatMap((strip) => strip.terms ?? [])
  if (terms.length > 0) setter.checkCharacters(indexTarget(setter).title, notify)
  for (const term of terms) setter.checkCharacters(term, notify)
  return readBookStyle(options, setter, report)
}

export function setJob(job: CatalogJob, context: BookContext): Outcome<CatalogPages> {
  const { options } = job
  if (job.kind === 'labels') {
    const { output, ...outcome } = layOutLabels(job, { ...context, format: 'pdf' })
    if (!output) return outcome
    const { drawing: sheets, needsBrowser } = output
    return { ...outcome, output: { part: { sheets }, needsBrowser, options } }
  }
  const { output, ...outcome } = setCards(job, context)
  if (!output) return outcome
  const { section: part, setter, needsBrowser } = output
  const { said = new Set() } = context
  const place = { ...job.at, file: context.files.file }
  const own: Diagnostic[] = []
  const report = (notice: Notice): void => {
    if (!said.has(notice.message)) own.push(...diagnose(notice, acceptedBy(job, context), place))
    said.add(notice.message)
  }
  const style = needsBrowser ? {} : styleOf(job, output, context, report)
  const diagnostics = [...outcome.diagnostics, ...own]
  if (own.some(({ severity }) => severity === 'error')) return { diagnostics }
  return { ...outcome, diagnostics, output: { part, options, needsBrowser, setter, style } }
}

/** Bad input is reported in the result, never thrown. */
export function setCatalog(
  given: CatalogRequest | Fence,
  context: BookContext,
): Outcome<CatalogPages> {
  return runJob(given, context, (job) => setJob(job, context))
}

/** `name` is its title, unless its page or its running title gives one. */
export function drawCatalog(pages: CatalogPages, context: PrintContext, name: string): Drawing {
  const { part, style, setter, options } = pages
  if ('sheets' in part) return part.sheets
  const [title, description, lang = options.locale] = ['title', 'description', 'lang'].map((key) =>
    pageValue(context, key),
  )
  const heading = title && !style?.cover ? [titleStrip(setter!, title, 1)] : []
  const { runningTitle = title ?? (context.page && name) } = options
  return bindBook({
    ...style,
    title: title ?? runningTitle ?? name,
    description,
    lang,
    runningTitle,
    setter,
    paper: part.paper,
    chapters: [
      {
        parts: [{ paper: part.paper, fonts: part.fonts, strips: heading }, part],
        resolve: (address) => onSite(address, context),
      },
    ],
  })
}

/** A PDF travels alone, so a relative link needs the address of the catalog's page. */
function onSite(address: string, context: PrintContext): string | undefined {
  const base = pageValue(context, 'url')
  return base && URL.canParse(address, base) ? new URL(address, base).href : undefined
}

export function pdfBytes(drawing: Drawing): Uint8Array {
  return Buffer.concat([...writePdf(drawing)])
}
