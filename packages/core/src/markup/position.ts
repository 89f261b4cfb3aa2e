/** A place in a file. Both count from 1. */
export interface Point {
  line: number
  column: number
}

/** Where a diagnostic about a whole file stands. */
export const START: Point = { line: 1, column: 1 }

/**
 * Gives the place of an offset in `text`, which begins at `start`. Its later lines begin in column
 * `margin`, which is more than 1 where a list or a quote has taken the start of each line.
 */
export function locator(text: string, start: Point = START, margin = 1): (offset: number) => Point {
  let lineStarts: number[] | undefined
  return (offset) => {
    lineStarts ??= Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)
    let low = 0
    let high = lineStarts.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (lineStarts[middle]! <= offset) low = middle + 1
      else high = middle
    }
    if (low === 0) return { line: start.line, column: start.column + offset }
    return { line: start.line + low, column: margin + offset - lineStarts[low - 1]! }
  }
}
