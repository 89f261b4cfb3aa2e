import { fileURLToPath } from 'node:url'
import { mentionsBarcodes, type Config } from '@quietzone/compile'
import type { RemarkHost } from '@quietzone/remark'
import { treeWalk } from './tree-walk.ts'
import { suitsVisitors, visitors } from './visitors.ts'

interface Document {
  source: string
  sourceFormat: 'markdown' | 'mdx'
  fileURL: URL | undefined
  data?: object
}

/** Makes each document's plugin for Sätteri, Astro 7's default Markdown processor. */
export function satteriPlugin(
  configFor: (file: string | undefined) => Config,
  host: RemarkHost,
): (document: Document) => object | undefined {
  return ({ source: text, sourceFormat, fileURL, data = {} }) => {
    if (!mentionsBarcodes(text)) return undefined
    const file = fileURL && fileURLToPath(fileURL)
    const source = { file, text, page: host.page?.({ path: file, data }, text) }
    const config = configFor(file)
    const isPlain = sourceFormat === 'markdown' && suitsVisitors(text)
    const steps = isPlain ? visitors(source, config, host) : treeWalk(source, config, host)
    return { name: 'quietzone', options: { position: true }, ...steps }
  }
}
