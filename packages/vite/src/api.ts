// The `quietzone/vite` entry.
import { forRequire, type PluginOptions } from '@quietzone/compile'
import type { Plugin } from 'vite'
import { compiler } from './compiler.ts'
import { componentTags } from './component-tags.ts'
import { htmlEntries } from './html-entries.ts'
import { markdownImports } from './markdown-imports.ts'
import { rowImports } from './row-imports.ts'
import { viteSite } from './site.ts'
import { virtualBarcodes } from './virtual-barcodes.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

/**
 * Replaces `<Barcode>` in HTML entries and in JSX, Vue and Svelte files, and gives
 * `import html from './page.md'` and
 * `import html from 'virtual:barcode?type=ean13&value=…'`. Emits the stylesheet and the fonts.
 */
export default function barcode<Type extends string = string, Level extends string = string>(
  options?: PluginOptions<Type, Level>,
): Plugin[] {
  // Options are checked at once, so that a slip is reported against the configuration.
  const checked = options ? compiler().configure(options) : undefined
  const { config, plugins } = viteSite(() => checked ?? compiler().configure())
  return [
    htmlEntries(config),
    componentTags(config),
    ...markdownImports(config),
    virtualBarcodes(config),
    rowImports(config),
    ...plugins,
  ]
}

const required: typeof barcode = forRequire(barcode)
export { required as 'module.exports' }
