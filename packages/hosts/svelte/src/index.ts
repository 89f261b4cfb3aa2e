// The `quietzone/svelte` entry.
import { configure, forRequire, mentionsBarcodes, type PluginOptions } from '@quietzone/compile'
import type { BarcodeProps } from '@quietzone/markup'
import { compileComponent, type Processed } from './component.ts'

export type { Diagnostic } from '@quietzone/markup'
export type { PluginOptions }

declare global {
  /** Tells svelte-check of the tag, which is replaced before Svelte sees it and so has no import. */
  const Barcode: <Type extends string = string, Level extends string = string>(
    internals: unknown,
    props: BarcodeProps<Type, Level> & { children?: unknown },
  ) => object
}

/** A Svelte `PreprocessorGroup`. */
export interface Preprocessor {
  name: string
  markup(file: { content: string; filename?: string | undefined }): Processed | undefined
}

/**
 * Draws the tags in Svelte components, and the fences and tags in Markdown, and imports the
 * stylesheet where it has. In `preprocess`, it comes before `mdsvex()`.
 */
export default function barcode<Type extends string = string, Level extends string = string>(
  options?: PluginOptions<Type, Level>,
): Preprocessor {
  const config = configure(options)
  return {
    name: 'quietzone',
    markup({ content, filename }) {
      // A library's <Barcode> is its own.
      if (!mentionsBarcodes(content) || filename?.includes('node_modules')) return undefined
      return compileComponent({ file: filename, text: content.replace(/^\ufeff/, '') }, config)
    },
  }
}

const required: typeof barcode = forRequire(barcode)
export { required as 'module.exports' }
