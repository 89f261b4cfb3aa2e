import type { Compilation } from '@quietzone/compile'
import { matchFence, type Fence, type Point } from '@quietzone/core/markup'
import { sourceOfNode, type Node } from './nodes.ts'

/** The fence that a `code` node stands for, if it is one of ours. Its offsets count in `source`. */
export function readCode(
  node: Node,
  source: string,
  at: Point,
  compilation: Compilation<unknown>,
): { language: string; fence: Fence } | undefined {
  const opening = `${node.lang ?? ''} ${node.meta ?? ''}`
  const match = matchFence(opening)
  if (!match) {
    compilation.otherFence(opening, () => at)
    return undefined
  }
  const typed = sourceOfNode(node, source)
  const fence = { info: match.info, body: node.value!, typed, line: at.line, column: at.column }
  return { language: match.language, fence }
}
