// The defaults of one document: its frontmatter's key `quietzone`, on top of the plugin's.
import type { DocumentStyle } from '@quietzone/catalog'
import {
  badOption,
  BarcodeError,
  findSymbology,
  kebabCase,
  OPTIONS,
  quote,
  readDefaults,
  readers,
  type RawOptions,
  type Settings,
} from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import {
  optionName,
  START,
  type Diagnostic,
  type PageLookup,
  type Point,
} from '@quietzone/core/markup'
import {
  hasFrontmatterKey,
  orRefusal,
  readFrontmatter,
  savedText,
  type Frontmatter,
  type Project,
  type ProjectFiles,
} from '@quietzone/project'
import type { Source } from './source.ts'

const KEY = 'quietzone'
/** A document has one look, so the first catalog of cards to give one of these gives it for all. */
const SHARED = ['accent', 'font', 'paper', 'brand', 'footer']

export function sharedOptions(catalogs: readonly RawOptions[]): RawOptions {
  const entries = catalogs.flatMap((options) => ('stock' in options ? [] : Object.entries(options)))
  return Object.fromEntries(entries.filter(([name]) => SHARED.includes(name)).reverse())
}

/** Some hosts have cut the frontmatter off the text. A finished page never had any. */
function frontmatterWithKey({ file, text, page }: Source): Frontmatter | undefined {
  if (page?.isDataWhole && !(KEY in page.data!)) return undefined
  const isCut = file !== undefined && !/^\s*(---|<!doctype)/i.test(text)
  const whole = isCut ? savedText(file) : text
  return hasFrontmatterKey(whole, KEY) ? readFrontmatter(whole) : undefined
}

/** What it takes from the plugin's configuration. */
interface Inherited extends Pick<Project, 'unsaved'> {
  defaults: Settings
  onError?: string
  catalogDefaults?: RawOptions | undefined
}

export class DocumentOptions {
  /** The defaults for the document's barcodes. */
  defaults: Settings
  /** The names of the barcode options that the frontmatter gives. */
  readonly ofBarcodes: string[] = []
  /** Whether a fence of two-dimensional symbols has one for each line. */
  each = false
  /** The catalog options that the frontmatter gives, as typed. */
  readonly ofCatalogs: Record<string, unknown> = {}
  /** The errors in the frontmatter, at their lines in the file. A faulty option is left out. */
  readonly faults: Diagnostic[] = []
  #inherited: RawOptions
  readonly #frontmatter: Frontmatter | undefined
  readonly #page: PageLookup
  /** With the plugin's `onError: 'warn'`, errors stay errors, though they stop nothing. */
  readonly #hostWarns: boolean

  constructor(config: Inherited, source: Source, page: PageLookup, files: ProjectFiles) {
    this.defaults = config.defaults
    this.#inherited = config.catalogDefaults ?? {}
    this.#page = page
    this.#hostWarns = config.onError === 'warn'
    this.#frontmatter = frontmatterWithKey(config.unsaved ? { ...source, file: undefined } : source)
    const { data = source.page?.data, fault } = this.#frontmatter ?? {}
    const given = (data as Record<string, unknown> | undefined)?.[KEY] ?? {}
    const refuse = ({ code, message }: BarcodeError, { line, column }: Point): void =>
      void this.faults.push({ severity: 'error', code, message, file: source.file, line, column })
    if (fault) {
      refuse(new BarcodeError('invalid-syntax', `The frontmatter ${fault.cause}`), fault)
    } else if (typeof given !== 'object' || Array.isArray(given)) {
      const fix = 'Indent each on a line of its own below it, as in "  paper: Letter".'
      refuse(badOption(`The key ${KEY} holds options. ${fix}`), this.placeOf())
    } else {
      for (const [typed, raw] of Object.entries(given)) {
        const refusal = orRefusal(() => this.#read(optionName(typed), raw, given, files))
        if (refusal) refuse(refusal, this.placeOf(typed))
      }
    }
  }

  get catalogDefaults(): RawOptions {
    return { ...this.#inherited, ...this.ofCatalogs }
  }

  /** A catalog may add to the document's style, so read it after all have been drawn. */
  get style(): DocumentStyle {
    const given = this.catalogDefaults
    if (Object.keys(given).length === 0) return {}
    return onDemand(import('./on-demand.ts')).readDocumentStyle(given, this.#page)
  }

  /** With `on-error: warn` in the frontmatter, an error in the document's body is a warning. */
  tolerated(diagnostic: Diagnostic): Diagnostic {
    const isTolerated = this.ofCatalogs.onError === 'warn' && !this.#hostWarns
    const isError = diagnostic.severity === 'error'
    return isTolerated && isError ? { ...diagnostic, severity: 'warning' } : diagnostic
  }

  /** Takes the options of a catalog that has been drawn, for those that follow. */
  share(options: RawOptions): void {
    this.#inherited = { ...sharedOptions([options]), ...this.#inherited }
  }

  /** Where the frontmatter has an option, or else its key. */
  placeOf(typed = ''): Point {
    const find = this.#frontmatter?.placeOf
    return find?.(KEY, typed) ?? find?.(KEY) ?? START
  }

  /** @throws {BarcodeError} */
  #read(name: string, raw: unknown, { type }: { type?: unknown }, files: ProjectFiles): void {
    if (raw === null) {
      const fix = 'Give it one, in quotes if it begins with #, which YAML takes for a comment.'
      throw badOption(`The option ${kebabCase(name)} has no value. ${fix}`)
    }
    if (typeof raw === 'object' && name !== 'accept') {
      const fix = 'Write it as in a fence, and in quotes if it begins with { or [.'
      throw badOption(`The option ${kebabCase(name)} must be text. ${fix}`)
    }
    // Cards have columns, and so has PDF417.
    const isForCards = name === 'columns' && !findSymbology(String(type))?.options.includes(name)
    if (name === 'each') {
      const each = readers.flag.read(raw)
      if (each === undefined) throw badOption('The option each must be true or false.')
      this.each = each
    } else if (Object.hasOwn(OPTIONS, name) && !isForCards) {
      const { accept = [], ...others } = readDefaults({ [name]: raw })
      const accepted = accept.length > 0 && { accept: [...(this.defaults.accept ?? []), ...accept] }
      this.defaults = { ...this.defaults, ...others, ...accepted }
      this.ofBarcodes.push(name)
    } else {
      // Some hosts learn the page's address only later.
      const page: PageLookup = (key) => (key === 'url' ? key : this.#page(key))
      const value = onDemand(import('./on-demand.ts')).readDocumentOption(name, raw, page)
      if (name === 'font') files.find(String(value), `The font ${quote(String(value))}`)
      this.ofCatalogs[name] = raw
    }
  }
}
