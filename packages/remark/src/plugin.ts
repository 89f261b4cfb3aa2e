import {
  Compilation,
  finishOn,
  HAST,
  isMisreadUtf16,
  sourceOf,
  type Config,
  type File,
  type Format,
  type PageFacts,
} from '@quietzone/compile'
import { decodeDocument } from '@quietzone/project'
import type { ElementContent } from 'hast'
import { applyEdits, type Node } from './mdast/nodes.ts'
import { rewrite, type MdastHost } from './mdast/rewrite.ts'

export interface RemarkHost extends Pick<MdastHost, 'component' | 'styles'> {
  /** For a host that writes HTML from the tree in a way of its own. */
  format?: Format<ElementContent>
  /** What the host knows of the page that a file becomes. */
  page?(file: { path?: string | undefined; data: object }, text: string): PageFacts
}

export type RemarkPlugin = (this: {
  parse(markdown: string): unknown
}) => (tree: object, file: object) => undefined

/** A remark plugin that takes no options, for `quietzone/remark` and for hosts built on remark. */
export function remarkPlugin(
  config: Config | ((file: string | undefined) => Config),
  host: RemarkHost = {},
): RemarkPlugin {
  return function quietzone() {
    const parse = (markdown: string): Node => this.parse(markdown) as Node
    return (tree, vfile) => {
      const [root, file] = [tree as Node, vfile as File]
      if (file.value instanceof Uint8Array && isMisreadUtf16(String(file))) {
        file.value = decodeDocument(file.value)
        root.children = parse(String(file)).children!
      }
      const source = sourceOf(file)
      if (host.page) source.page = host.page(file, source.text)
      const options = typeof config === 'function' ? config(source.file) : config
      const compilation = new Compilation(options, host.format ?? HAST, source)
      const { edits, appended } = rewrite(root, source.text, compilation, { ...host, parse })
      finishOn(file, compilation)
      if (edits.size > 0) applyEdits(root, edits)
      root.children!.push(...appended)
    }
  }
}
