import type { Point } from '@quietzone/core/markup'

/** markdown-it keeps lines but no columns, so a column is found by looking for the text again. */
export function placeFinder(lines: readonly string[]): (line: number, text: string) => Point {
  let last = { line: 0, column: 0 }
  return (line, text) => {
    // A table cell's text has lost the backslash before a pipe.
    const start = /^[^|\n]*/.exec(text)![0]
    const found = lines[line - 1]?.indexOf(start, last.line === line ? last.column : 0) ?? -1
    return (last = { line, column: Math.max(found, 0) + 1 })
  }
}
