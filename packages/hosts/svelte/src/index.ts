// The `quietzone/svelte` entry.
import {
  configure,
  forRequire,
  mentionsBarcodes,
  withOnFiles,
  type PluginOptions,
} from '@quietzone/compile'
import type { BarcodeProps } from '@quietzone/core/markup'
import { DocumentWaker, isFolder } from '@quietzone/project'
import { compileComponent, type Processed } from './component.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

/** What svelte-check takes for a component's instance. Of a function, it would lose the generics. */
interface Instance {
  $$prop_def: object
  $$events_def: object
  $$slot_def: { default: object }
  $on(event: string, handler: unknown): () => void
}

declare global {
  /** Tells svelte-check of the tag, which is replaced before Svelte sees it and so has no import. */
  const Barcode: new <Type extends string = string, Level extends string = string>(options: {
    target: unknown
    props?: BarcodeProps<Type, Level> & { children?: unknown }
  }) => Instance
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
