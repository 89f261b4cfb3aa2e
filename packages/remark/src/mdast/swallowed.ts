// A tag alone on a line begins an HTML block, which swallows every line up to the next blank one.
import { findTags, type Tag } from '@quietzone/core/markup'

/** Tags that have their lines to themselves, or the Markdown between two such runs. */
export type Stretch =
  | { tags: Tag[] }
  | {
      markdown: string
      offset: number
      /** Whether it ends inside a fence, whose rest the host has read as something else. */
      cut: boolean
    }

const LINE = /[^\r\n]*(?:\r\n?|\n)?/y
const REST_IS_BLANK = /[ \t]*(?:\r\n?|\n|$)/y
const SPACE = /\s*/y
const INDENT = / */y
const CODE_INDENT = 4
const LIST_MARKER = /^ *(?:[-+*]|\d{1,9}[.)]) +/
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/

function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset
  return pattern.test(text) ? pattern.lastIndex : undefined
}

/** The tags from `offset` on with only white space between them, up to the last that ends a line. */
function tagRun(block: string, offset: number, tagAt: Map<number, Tag>): Tag[] {
  const run: Tag[] = []
  for (let tag = tagAt.get(offset); tag; tag = tagAt.get(matchEnd(SPACE, block, tag.end)!)) {
    run.push(tag)
  }
  const last = run.findLastIndex((tag) => matchEnd(REST_IS_BLANK, block, tag.end) !== undefined)
  return run.slice(0, last + 1)
}

/** The marker of the fence that is open after `line`, given the one that was open before it. */
function fenceAfter(line: string, open: string | undefined): string | undefined {
  const marker = FENCE.exec(line)?.[1]
  if (!open) return marker
  return marker?.startsWith(open) && line.trim() === marker ? undefined : open
}

/** Splits an HTML block that begins with a barcode tag into tags and Markdown. */
export function splitBlock(block: string): Stretch[] {
  const tags = findTags(block)
  const tagAt = new Map(tags.map((tag) => [tag.start, tag]))
  const stretches: Stretch[] = []
  let markdownStart = 0
  let fence: string | undefined
  // A line with this much indentation belongs to a list item or to code, and is left to the host.
  let nesting = CODE_INDENT

  function takeMarkdown(end: number): void {
    const markdown = block.slice(markdownStart, end)
    if (markdown.trim()) stretches.push({ markdown, offset: markdownStart, cut: Boolean(fence) })
  }

  function takeTags(run: Tag[]): number {
    const { end } = run.at(-1)!
    stretches.push({ tags: run })
    return (markdownStart = matchEnd(REST_IS_BLANK, block, end) ?? end)
  }

  if (!tags[0]) return stretches
  const opening = tagRun(block, tags[0].start, tagAt)
  let offset = takeTags(opening.length > 0 ? opening : [tags[0]])
  while (offset < block.length) {
    const indent = matchEnd(INDENT, block, offset)! - offset
    const run = fence || indent >= nesting ? [] : tagRun(block, offset + indent, tagAt)
    if (run.length > 0) {
      takeMarkdown(offset)
      offset = takeTags(run)
      nesting = CODE_INDENT
    } else {
      const end = matchEnd(LINE, block, offset)!
      const line = block.slice(offset, end)
      fence = fenceAfter(line, fence)
      if (indent < nesting)
        nesting = Math.min(LIST_MARKER.exec(line)?.[0].length ?? Infinity, CODE_INDENT)
      offset = end
    }
  }
  takeMarkdown(block.length)
  return stretches
}
