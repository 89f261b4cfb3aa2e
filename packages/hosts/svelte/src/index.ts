// The `quietzone/svelte` entry.
import {
  configure,
  forRequire,
  mentionsBarcodes,
  withOnFiles,
  type PluginOptions,
} from '@quietzone/compile'
import { DocumentWaker, isFolder } from '@quietzone/project'
import { compileComponent, type Processed } from './component.ts'
import type { BarcodeTag } from './tag-type.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

declare global {
  /** Tells svelte-check of the tag, which needs no import. */
  const Barcode: BarcodeTag
}

/** The same tag, for those who would rather import it. The plugin replaces the import. */
export declare const Barcode: BarcodeTag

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
  // Svelte's plugin follows the files that we name, but sees none that is added to a folder.
  const waker = new DocumentWaker()
  const config = withOnFiles(configure(options), (files, document) => {
    if (document) waker.record(files.filter(isFolder), document)
  })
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
