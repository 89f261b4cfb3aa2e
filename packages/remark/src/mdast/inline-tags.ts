// Tags inside a paragraph, heading or cell, where each arrives as an `html` node of its own.
import { BarcodeError } from '@quietzone/core'
import {
  BROKEN_TAG_FAULT,
  codeDepthChange,
  findBrokenTag,
  findTags,
  locator,
  startsTag,
  withContent,
  type Tag,
} from '@quietzone/core/markup'
import { carrier, sourceOfNode, type Node } from './nodes.ts'
import { NO_SOURCE_FAULT, placeOf, sourceBetween, type Scope } from './scope.ts'

const isTag = (node: Node): boolean => node.type === 'html' && startsTag(node.value!)

/** The index of the closing tag, if that is the next barcode tag after `index`. */
function findClosing(siblings: Node[], index: number): number | undefined {
  for (let next = index + 1; next < siblings.length; next++) {
    if (isTag(siblings[next]!)) return siblings[next]!.value!.startsWith('</') ? next : undefined
  }
  return undefined
}

function paired(tag: Tag, open: Node, close: Node, scope: Scope): Tag {
  const content = sourceBetween(open.position?.end.offset, close.position?.start.offset, scope)
  return content === undefined ? { ...tag, fault: NO_SOURCE_FAULT } : withContent(tag, content)
}

/** Replaces the tag at `index`, and gives the index of the last node that belongs to it. */
function replaceTag(siblings: Node[], index: number, scope: Scope): number {
  const node = siblings[index]!
  let [tag] = findTags(scope.inTable ? node.value!.replaceAll('\\|', '|') : node.value!)
  if (!tag) return index
  const last = (tag.form === 'open' ? findClosing(siblings, index) : undefined) ?? index
  if (last > index) tag = paired(tag, node, siblings[last]!, scope)
  scope.edits.set(node, [carrier(scope.compilation.tag(tag, placeOf(node, scope)))])
  for (const inner of siblings.slice(index + 1, last + 1)) scope.edits.set(inner, [])
  return last
}

/** Reports a tag that Markdown took for text. The source shows whether it was escaped on purpose. */
function checkText(node: Node, parent: Node, scope: Scope): void {
  if (findBrokenTag(node.value!) < 0) return
  const placed = node.position ? node : parent
  const typed = sourceOfNode(placed, scope.source)
  const offset = findBrokenTag(typed)
  if (offset < 0) return
  const at = locator(typed, placeOf(placed, scope), scope.origin.column)(offset)
  const error = scope.compilation.refuse(new BarcodeError('invalid-syntax', BROKEN_TAG_FAULT), at)
  scope.edits.set(node, [carrier(error), { type: 'text', value: ` ${node.value}` }])
}

/** Replaces the tags among a node's children, and has `visit` see to the other children. */
export function replaceInlineTags(
  parent: Node,
  scope: Scope,
  visit: (node: Node) => void,
  isOwn: (name: string) => boolean,
): void {
  const siblings = parent.children!
  let codeDepth = 0
  for (let index = 0; index < siblings.length; index++) {
    const node = siblings[index]!
    if (node.type === 'html') codeDepth = Math.max(0, codeDepth + codeDepthChange(node.value!))
    if (codeDepth > 0) continue
    if (isTag(node) && isOwn(/[\w-]+/.exec(node.value!)![0])) continue
    if (node.type === 'text' && isOwn('Barcode')) continue
    if (isTag(node)) index = replaceTag(siblings, index, scope)
    else if (node.type === 'text') checkText(node, parent, scope)
    else visit(node)
  }
}
