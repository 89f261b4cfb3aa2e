// Draws the `Barcode` component, and loads `Catalog`. It goes into server bundles, so it uses nothing of Node's.
import {
  BarcodeError,
  escapeHtml,
  findSymbology,
  loadEncoderEarly,
  paintPngWith,
  prepare,
  renderHtml,
  settle,
  type Verdict,
} from '@quietzone/core'
import { loadTypesOnDemand } from '@quietzone/core/bwip'
import {
  fillRequest,
  pageAddress,
  readTag,
  tagOfProps,
  withContent,
  type BarcodeProps,
  type PageLookup,
} from '@quietzone/core/markup'
import { pageFacts, report, type ComponentSettings, type Page } from './render-context.ts'

export type { BarcodeProps }

function pageLookup(page: Page, settings: ComponentSettings): PageLookup {
  return (name) => {
    if (name === 'url') return pageAddress(pageFacts(page, settings), settings.site)
    throw new BarcodeError(
      'invalid-value',
      `{page.${name}} is not known to a component. Pass the value: value={frontmatter.${name}}.`,
    )
  }
}

const nodeModule = (): typeof import('node:module') | undefined =>
  globalThis.process?.getBuiltinModule?.('node:module')

/** A `require` of our installed package. A server may have been moved since it was built. */
function requireInProject({ project }: ComponentSettings): NodeJS.Require {
  const { createRequire } = nodeModule()!
  const paths = [project?.home ?? process.cwd(), process.cwd()]
  const manifest = createRequire(`${process.cwd()}/`).resolve('quietzone/package.json', { paths })
  return createRequire(manifest)
}

/** Under Node, as in a build, the component can load bwip-js from the project as the plugins do. */
function addRareTypes(type: unknown, { project }: ComponentSettings): void {
  if (typeof type !== 'string' || findSymbology(type)) return
  const modules = nodeModule()
  if (modules) loadTypesOnDemand(() => modules.createRequire(`${project?.home ?? process.cwd()}/`))
}

// While the module loads, which is when some runtimes allow it.
loadEncoderEarly()

/** `content` is the slot as HTML. */
export function drawComponent(
  props: BarcodeProps,
  content: string | undefined,
  page: Page,
  settings: ComponentSettings,
): string {
  const { defaults } = settings
  if (settings.encoder) loadEncoderEarly(settings.encoder)
  addRareTypes(props.type ?? defaults.type, settings)
  const place = `<Barcode> on ${page.url.pathname}`
  const tag = tagOfProps(props)
  // Astro hands a component the marker of its parent's scoped styles.
  tag.attributes = tag.attributes.filter(([name]) => !name.startsWith('data-astro-'))
  let html: string
  let verdicts: Verdict[]
  try {
    const request = readTag(content ? withContent(tag, content) : tag, defaults.type)
    const { value, options } = fillRequest(request, defaults, pageLookup(page, settings))
    const barcode = prepare(value, options, defaults)
    verdicts = settle(barcode.notices, barcode.settings.accept)
    if (barcode.settings.output === 'png')
      paintPngWith(loadNodePart(settings).pngPainter(page, settings))
    html = renderHtml(barcode)
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    verdicts = [{ severity: 'error', code: error.code, message: error.message }]
    html = `<span class="qz-error">${escapeHtml(error.message)}</span>`
  }
  report(place, verdicts, settings)
  return html
}

/** Catalogs and PNGs read files and fonts, so their code stays out of the bundle and is loaded by Node. */
export function loadNodePart(settings: ComponentSettings): typeof import('./catalog.ts') {
  try {
    return requireInProject(settings)('./dist/astro/catalog.js')
  } catch (cause) {
    throw new Error(
      '<Catalog> and output=png need Node, and quietzone in node_modules. Prerender this page; with ' +
        "the Cloudflare adapter, also set its option prerenderEnvironment: 'node'. [invalid-option]",
      { cause },
    )
  }
}
