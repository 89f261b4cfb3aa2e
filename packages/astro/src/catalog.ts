// Draws the `Catalog` component. It needs Node, so render.ts loads it from the installed package.
import { resolve } from 'node:path'
import type { CatalogOptions } from '@quietzone/catalog'
import { Compilation, configure, HTML, imagesIn, mapImages, type Config } from '@quietzone/compile'
import { BarcodeError, type Written, type WrittenOptions } from '@quietzone/core'
import { START, type Diagnostic } from '@quietzone/core/markup'
import { isRelative, ProjectFiles } from '@quietzone/project'
import { emitFor } from './png.ts'
import { pageFacts, report, type ComponentSettings, type Page } from './render-context.ts'

export { pngPainter } from './png.ts'

/** Sizes, pairs and lists are written as text, as in a fence. */
type AsInFence<Options> = {
  [Name in keyof Options]: NonNullable<Options[Name]> extends object | number
    ? string | number
    : Options[Name] | (string extends Options[Name] ? number : never)
}

/** The props of `<Catalog>`: the options of a `barcode-catalog` fence in camel case, and its rows. */
export interface CatalogProps<Type extends string = string, Level extends string = string>
  extends
    Written<AsInFence<Omit<CatalogOptions, 'rows'>>>,
    Omit<WrittenOptions<Type, Level>, keyof CatalogOptions> {
  /** Records, or the entries of a content collection. */
  rows: Iterable<object | string | number>
  /** What a fence would have as its body: Markdown, with `{column}` for a cell. */
  template?: string | undefined
}

/** What Astro makes of a picture that is imported. */
interface Image {
  src: string
  width: number
  format: string
  fsPath: string
}

type GetImage = (options: { src: Image; width: number }) => Promise<{ src: string }>

/** In px: enough for a card on a dense screen, and for 50 mm of a label at 300 dpi. */
const WIDEST_PICTURE = 640
/** An entry's `data` may have pictures in a list of records. */
const DEEPEST_PICTURE = 4

const NO_ROWS = "Give it a list, as in rows={await getCollection('products')}."

function imagesOf(value: unknown, depth = 0): Image[] {
  if (Object(value) !== value || depth > DEEPEST_PICTURE) return []
  if (typeof (value as Image).fsPath === 'string') return [value as Image]
  return Object.values(value as object).flatMap((inner) => imagesOf(inner, depth + 1))
}

/** Gives each picture of a file its address on the site: Astro's, or that of a copy which we emit. */
async function withPictures(
  html: string,
  rows: unknown[],
  files: ProjectFiles,
  getImage: GetImage,
): Promise<string> {
  const images = rows.flatMap((row) => imagesOf(row))
  const byPath = new Map(images.map((image) => [resolve(files.root, image.fsPath), image]))
  const addresses = new Map<string, string | undefined>()
  for (const address of [...imagesIn(html)].filter(isRelative)) {
    const image = byPath.get(files.pathOf(address))
    const width = Math.min(image?.width ?? 0, WIDEST_PICTURE)
    if (!image) addresses.set(address, files.emitPicture(address))
    else if (image.format === 'svg') addresses.set(address, image.src)
    else addresses.set(address, (await getImage({ src: image, width })).src)
  }
  return mapImages(html, (address) => addresses.get(address) ?? address)
}

export async function drawCatalog(
  { rows, template = '', ...props }: CatalogProps,
  page: Page,
  settings: ComponentSettings,
  getImage: GetImage,
): Promise<string> {
  const { defaults, onError, site, base = '/', project = {} } = settings
  const { root, allow = [], publicFolders = ['public'] } = project
  const onSite = { base, publicFolders, emit: emitFor(page, settings) }
  const diagnostics: Diagnostic[] = []
  const config: Config = {
    ...configure({ root, allow, site, onError, onWarning: (one) => diagnostics.push(one) }),
    takeErrors: (errors) => errors.forEach((one) => diagnostics.push(one)),
    ...onSite,
    defaults,
    pictures: 'bundled',
  }
  const given = Object.entries(props).filter(
    ([name, value]) => value !== undefined && value !== null && !name.startsWith('data-astro-'),
  )
  const list = typeof rows === 'object' && rows?.[Symbol.iterator] ? [...rows] : undefined
  const place = `<Catalog> on ${page.url.pathname}`
  const facts = pageFacts(page, settings)
  const source = { file: undefined, text: '', page: { ...facts, variant: facts.path } }
  const compilation = new Compilation(config, HTML, source)
  const request = { ...START, info: '', options: Object.fromEntries(given), body: template }
  const html = list
    ? compilation.catalog(request, list)
    : compilation.refuse(new BarcodeError('invalid-data', NO_ROWS), START)
  compilation.finish()
  report(place, diagnostics, settings)
  return withPictures(html, list ?? [], new ProjectFiles({ root, allow, site: onSite }), getImage)
}
