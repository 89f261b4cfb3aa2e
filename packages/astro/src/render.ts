// Draws the `Barcode` component, and loads `Catalog`. It goes into server bundles, so it uses nothing of Node's.
import {
  BarcodeError,
  escapeHtml,
  findSymbology,
  loadEncoderEarly,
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

/** Under Node, as in a build, the component can load bwip-js from the project as the plugins do. */
function addRareTypes(type: unknown): void {
  if (typeof type !== 'string' || findSymbology(type)) return
  const modules = globalThis.process?.getBuiltinModule?.('node:module')
  if (modules) loadTypesOnDemand(() => modules.createRequire(`${process.cwd()}/`))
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
  addRareTypes(props.type ?? defaults.type)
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
    html = renderHtml(barcode)
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    verdicts = [{ severity: 'error', code: error.code, message: error.message }]
    html = `<span class="qz-error">${escapeHtml(error.message)}</span>`
  }
  report(place, verdicts, settings)
  return html
}

/** A catalog reads files and fonts, so its code stays out of the bundle and is loaded by Node. */
export function loadCatalog(): typeof import('./catalog.ts') {
  const modules = globalThis.process?.getBuiltinModule?.('node:module')
  try {
    const fromProject = modules.createRequire(`${process.cwd()}/`)
    return modules.createRequire(fromProject.resolve('quietzone/package.json'))(
      './dist/astro/catalog.js',
    )
  } catch (cause) {
    throw new Error(
      '<Catalog> needs Node, and quietzone in node_modules. Prerender this page; with the ' +
        "Cloudflare adapter, also set its option prerenderEnvironment: 'node'. [invalid-option]",
      { cause },
    )
  }
}
