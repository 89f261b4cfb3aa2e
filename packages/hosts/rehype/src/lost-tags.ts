// A sanitiser that runs before us removes a <Barcode>, as it does any tag that it does not know.
import { eachNode, type Compilation, type TreeNode } from '@quietzone/compile'
import { isTagName, locator } from '@quietzone/core/markup'
import type { Root } from 'hast'

const OPENING = /<(?:code39-)?barcode[\s/>]/gi
const UNSEEN = /<!--[^]*?-->|<script\b[^]*?<\/script>/gi
const LOST =
  'A sanitiser has removed a barcode tag before it was drawn. Put this plugin before the ' +
  "sanitiser, and give that the schema from 'quietzone/rehype'."

type Attacher = readonly [plugin: { name: string }, ...unknown[]]

export function followsSanitiser(attachers: readonly Attacher[] = [], ours: object): boolean {
  const own = attachers.findIndex(([plugin]) => plugin === ours)
  return attachers.slice(0, own).some(([plugin]) => /saniti[sz]e/i.test(plugin.name))
}

/** Each tag of the source must be in the tree: as an element, already drawn, or as a code sample. */
export function checkTagsKept(tree: Root, source: string, compilation: Compilation<unknown>): void {
  const visible = source.replace(UNSEEN, (text) => ' '.repeat(text.length))
  const typed = [...visible.matchAll(OPENING)]
  let kept = 0
  let text = ''
  eachNode(tree as TreeNode, ({ type, tagName = '', value, properties }) => {
    if (type === 'text') text += value
    if (isTagName(tagName) || properties?.role === 'img') kept++
  })
  if (typed.length <= kept + (text.match(OPENING)?.length ?? 0)) return
  compilation.notify('not-drawn', LOST, locator(source)(typed[0]!.index))
}
