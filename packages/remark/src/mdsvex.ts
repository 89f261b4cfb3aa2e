// mdsvex writes a tree's text into a Svelte template as it is, where braces and quotes are syntax.
import { HTML, type Config, type File, type Format } from '@quietzone/compile'
import type { ElementContent } from 'hast'
import type { Node } from './mdast/nodes.ts'
import { remarkPlugin } from './plugin.ts'
import { raw, rawFormat } from './raw.ts'

/** Svelte passes the string on untouched: it neither fills it in nor trims its spaces. */
function opaque(html: string): ElementContent {
  return raw(`{@html ${JSON.stringify(html).replaceAll('<', String.raw`\u003c`)}}`)
}

const SVELTE_TEMPLATE: Format<ElementContent> = {
  ...rawFormat,
  barcode: (barcode) => opaque(HTML.barcode(barcode)),
  markup: opaque,
}

/** mdsvex names its files in a way of its own, and has a unified from before `value`. */
export function isMdsvex(file: object): boolean {
  return 'contents' in file && 'filename' in file
}

function codeNodes(node: Node): Node[] {
  return node.type === 'code' ? [node] : (node.children?.flatMap(codeNodes) ?? [])
}

export function drawInMdsvex(
  processor: { parse(markdown: string): unknown },
  config: Config,
  tree: object,
  file: object,
): undefined {
  const fences = codeNodes(tree as Node).filter(({ lang }) => /^barcode/i.test(lang ?? ''))
  // Without a highlighter, mdsvex has already written `&lt;` for `<` in every fence.
  if (fences.some(({ value }) => value!.includes('&'))) {
    const typed = codeNodes(processor.parse(String(file as File)) as Node)
    const byLine = new Map(typed.map(({ position, value }) => [position?.start.line, value]))
    for (const fence of fences) fence.value = byLine.get(fence.position?.start.line) ?? fence.value!
  }
  const styles = (css: string): ElementContent => opaque(`<style>${css}</style>`)
  return remarkPlugin(config, { format: SVELTE_TEMPLATE, styles }).call(processor)(tree, file)
}
