// Markdown that another plugin compiles: MDX, or Vue Markdown. That plugin's own options must name
// our remark or markdown-it plugin, so here we can only bring the stylesheet, or say what is missing.
import type { Config } from '@quietzone/compile'
import { compiler } from './compiler.ts'

const FENCE = /(?<=^[ \t>]*)(?:`{3,}|~{3,}) *barcode/im
/** What a compiler makes of a fence or a tag that nothing has drawn. */
const UNDRAWN = /language-barcode|(?:resolveComponent|_missingMdxReference)\(["']barcode["']/i
/** Our class, as JSX or Vue's compiler writes it. */
export const DRAWN: RegExp = /\bclass(?:Name)?["']?(?:: ?|=\\?)["']qz[ "'\\-]/

const MDX_RECIPE =
  "Add the plugin from 'quietzone/remark' to it, as in mdx({ remarkPlugins: [barcodes] })."
const VUE_RECIPE =
  "Add the plugin from 'quietzone/markdown-it' to it, as in " +
  'Markdown({ markdownUses: [barcodes] }).'

/** @throws {DocumentError} If the compiled `code` has left a barcode of the `source` undrawn. */
export function checkDrawn(file: string, source: string, code: string, config: Config): void {
  const { Compilation, HTML, locator, nextTag } = compiler()
  const offsets = [source.search(FENCE), nextTag(source)].filter((offset) => offset >= 0)
  if (offsets.length === 0 || !UNDRAWN.test(code)) return
  const recipe = /\bMDXContent\b/.test(code) ? MDX_RECIPE : VUE_RECIPE
  const message = `Another plugin compiles this file, and has left its barcodes undrawn. ${recipe}`
  const compilation = new Compilation(config, HTML, { file, text: source })
  compilation.notify('not-drawn', message, locator(source)(Math.min(...offsets)))
  compilation.finish()
}
