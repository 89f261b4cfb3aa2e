// Tags in JSX, Vue and Svelte files. The parsers are loaded for the first file that may have one.
import { onDemand } from '@quietzone/core/assets'
import type * as Compiler from './compile.ts'

export type { Build } from './compile.ts'

export const COMPONENT_FILE: RegExp = /\.(?:[jt]sx|vue|svelte)$/
/** A tag, also in Pug, or an import of our component. A file without one needs no parsing. */
export const MAY_HAVE_TAGS: RegExp =
  /<(?:code39-)?[Bb]arcode|Barcode\(|quietzone\/(?:react|vue|svelte)/

export const componentFiles = (): typeof Compiler => onDemand(import('./compile.ts'))
