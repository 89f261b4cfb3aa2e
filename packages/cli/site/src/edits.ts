/** A stretch of a text, and what is to take its place. */
export interface Edit {
  start: number
  end: number
  html: string
}

/** The edits are in order, and do not overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map(({ start, html }, at) => text.slice(edits[at - 1]?.end, start) + html)
  return pieces.join('') + text.slice(edits.at(-1)?.end)
}
