// Draws the `Barcode` component. It goes into server bundles, so it uses nothing of Node's.
import { loadTypesOnDemand } from '@quietzone/bwip'
import {
  BarcodeError,
  escapeHtml,
  findSymbology,
  loadEncoderEarly,
  prepare,
  renderHtml,
  type Settings,
} from '@quietzone/core'
import {
  fillRequest,
  pageAddress,
  readTag,
  tagOfProps,
  withContent,
  type BarcodeProps,
  type PageLookup,
} from '@quietzone/markup'
import { belowBase, NO_SITE } from './site-address.ts'

export type { BarcodeProps }

export interface ComponentSettings {
  defaults: Settings
  onError: 'fail' | 'warn'
  /** The encoder, compiled by a runtime that does not let us. */
  encoder?: WebAssembly.Module
  /** Our option. */
  site?: string | undefined
  /** Astro's option. */
  base?: string | undefined
  /** With `styles: 'inline'`: the stylesheet, and its hash for a Content-Security-Policy. */
  inline?: { css: string; hash: string } | undefined
}

/** As much of the `Astro` global as we use. */
interface Page {
  url: URL
  site: URL | undefined
}

function pageLookup({ url, site }: Page, { base, site: ownSite }: ComponentSettings): PageLookup {
  return (name) => {
    const page = { path: belowBase(url.pathname, base), site: site?.href, base, noSite: NO_SITE }
    if (name === 'url') return pageAddress(page, ownSite)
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
  const { defaults, onError } = settings
  if (settings.encoder) loadEncoderEarly(settings.encoder)
  addRareTypes(props.type ?? defaults.type)
  const place = `<Barcode> on ${page.url.pathname}`
  const tag = tagOfProps(props)
  // Astro hands a component the marker of its parent's scoped styles.
  tag.attributes = tag.attributes.filter(([name]) => !name.startsWith('data-astro-'))
  try {
    const request = readTag(content ? withContent(tag, content) : tag, defaults.type)
    const { value, options } = fillRequest(request, defaults, pageLookup(page, settings))
    const barcode = prepare(value, options, defaults)
    for (const warning of barcode.warnings)
      console.warn(`[quietzone] ${place}: warning: ${warning}`)
    return renderHtml(barcode)
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    if (onError === 'fail') throw new BarcodeError(error.code, `${place}: ${error.message}`)
    console.warn(`[quietzone] ${place}: error: ${error.message}`)
    return `<span class="qz-error">${escapeHtml(error.message)}</span>`
  }
}
