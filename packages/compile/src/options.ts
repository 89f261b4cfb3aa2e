import type { Catalog, CatalogContext } from '@quietzone/catalog'
import {
  badOption,
  BarcodeError,
  OPTIONS,
  paintPngWith,
  readDefaults,
  readers,
  suggest,
  type Reader,
  type Settings,
  type WrittenOptions,
} from '@quietzone/core'
import { onDemand, packageRequire } from '@quietzone/core/assets'
import { loadTypesOnDemand } from '@quietzone/core/bwip'
import { isWebAddress, type Diagnostic } from '@quietzone/core/markup'
import type { Emit, Project } from '@quietzone/project'
import type { DocumentOptions } from './document-options.ts'
import { printDiagnostic, withNotesOnce } from './report.ts'

/** What every plugin takes: its own options, and any barcode option as a default for all. */
export interface PluginOptions<
  Type extends string = string,
  Level extends string = string,
> extends WrittenOptions<Type, Level> {
  /**
   * `fail` (default) stops the build at a bad barcode. `warn` puts a visible error in the page.
   * `skip` leaves out a catalog's bad rows and lists them, and stops at any other error.
   */
  onError?: 'fail' | 'warn' | 'skip'
  /** Takes each warning and note, and each error that does not stop the build. Default: prints it. */
  onWarning?: (diagnostic: Diagnostic) => void
  /**
   * `auto` (default): a site generator's plugin emits the stylesheet and fonts as files; with
   * remark, rehype and markdown-it alone, the page carries them. `inline`: it always does. `none`: you add them.
   */
  styles?: 'auto' | 'inline' | 'none'
  /** The folder that catalogs' data files must stay in. Default: the project's root. */
  root?: string
  /** More folders that data files may come from, relative to `root`. */
  allow?: readonly string[]
  /** The site's address, such as `https://example.com/docs`, for `{page.url}`. Default: the host's. */
  site?: string
  /** Takes the files that a document has read, as absolute paths, for a watcher or a cache. */
  onFiles?: (files: string[], document: string | undefined) => void
}

/** Checked plugin options, and what a host adds. A host that changes one makes a copy. */
export type Config = Readonly<ConfigFields>

interface ConfigFields
  extends
    Pick<CatalogContext, 'tables' | 'catalogDefaults'>,
    Pick<PluginOptions, 'root' | 'site' | 'onFiles'>,
    Required<Pick<PluginOptions, 'onError' | 'onWarning' | 'styles' | 'allow'>> {
  defaults: Settings
  /** An editor's unsaved files. If it is set, a document's own file is not read either. */
  unsaved?: Project['unsaved']
  offline?: Project['offline']
  /** How the host adds a file to the site, if it can. */
  emit?: Emit | undefined
  /** Whether a dev server shows the site, so that its files are not at the site's address. */
  isPreview?: boolean
  /** Sees the document's own defaults, before any barcode is drawn. */
  onOptions?(options: DocumentOptions): void
  /** Sees each catalog that is laid out. */
  onCatalog?(catalog: Catalog): void
  /** From our commands: the whole document's PDF, to which `pdf` on its cards then links. */
  wholePdf?: { bytes?: Uint8Array; failure?: string } | undefined
  /** For a run that makes no site, such as a check: `pdf` is passed over, and photos stay as they are. */
  skipsPdfs?: boolean
  /** What becomes of a catalog's pictures: the host bundles them, we emit them, or our commands link them. */
  pictures?: 'bundled' | 'emitted' | 'linked'
  /** The folder of the domain that the site is served from, where our links are to begin with it. */
  base?: string | undefined
  /** The folders that the host serves from the site's base, if it is known to serve no others. */
  publicFolders?: readonly string[]
  /** Matches a word that the host takes after any fence's language, such as `title="a"`. */
  hostWord?: RegExp | undefined
  /** Whether Chrome, where a PDF needs it, keeps its sandbox. */
  sandbox?: boolean | undefined
  /** Takes a document's errors in place of their being thrown, for a host with a way of its own. */
  takeErrors?(errors: readonly Diagnostic[]): void
  /**
   * Tells the host's cache which files a document has read, and whether it depends on the date, as
   * a sale's price does. If the cache cannot be told, it gives a message with the fix.
   */
  tellCache?(files: string[], isDated: boolean): string | void
}

function guarded<Value>(expects: string, accepts: (raw: unknown) => boolean): Reader<Value> {
  return { expects, read: (raw) => (accepts(raw) ? (raw as Value) : undefined) }
}

const isPath = (raw: unknown): boolean => typeof raw === 'string'
const ON_ERROR = readers.oneOf('fail', 'warn', 'skip')
const STYLES = readers.oneOf('auto', 'inline', 'none')
const CALLBACK = guarded<(...input: unknown[]) => void>(
  'a function',
  (raw) => typeof raw === 'function',
)
const PATH = guarded<string>('a path', isPath)
const SITE = guarded<string>('a whole address, such as https://example.com', isWebAddress)
const PATHS = guarded<string[]>('a list of paths', (raw) => Array.isArray(raw) && raw.every(isPath))

function read<Value>(name: string, raw: unknown, reader: Reader<Value>): Value | undefined {
  if (raw === undefined) return undefined
  const value = reader.read(raw)
  if (value !== undefined) return value
  throw badOption(`The plugin option ${name} must be ${reader.expects}.`)
}

/**
 * Checks a plugin's options, so that a slip is reported once and against the configuration.
 * @throws {BarcodeError}
 */
export function configure(options?: PluginOptions | null): Config {
  loadTypesOnDemand(packageRequire)
  paintPngWith((barcode) => onDemand(import('./on-demand.ts')).paintWebPng(barcode))
  const { onError, onWarning, styles, root, allow, site, onFiles, ...defaults } = options ?? {}
  const listener = read('onWarning', onWarning, CALLBACK)
  const own = {
    onError: read('onError', onError, ON_ERROR) ?? 'fail',
    onWarning: listener ? withNotesOnce(listener) : printDiagnostic,
    styles: read('styles', styles, STYLES) ?? 'auto',
    root: read('root', root, PATH),
    allow: read('allow', allow, PATHS) ?? [],
    site: read('site', site, SITE),
    onFiles: read('onFiles', onFiles, CALLBACK),
  }
  for (const name of Object.keys(defaults)) {
    if (Object.hasOwn(OPTIONS, name)) continue
    const near = suggest(name, [...Object.keys(OPTIONS), ...Object.keys(own)])
    if (near && near in own) {
      throw new BarcodeError(
        'unknown-option',
        `There is no option "${name}". Did you mean ${near}?`,
      )
    }
  }
  return { ...own, defaults: readDefaults(defaults) }
}
