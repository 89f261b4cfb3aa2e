// Only spaces and tabs count as padding. String.trim would also drop a pasted no-break space or
// byte-order mark, which the encoder should get to see and name.

export function splitLines(text: string): string[] {
  // Most are one line, and looking is much faster than splitting.
  return /[\r\n]/.test(text) ? text.split(/\r\n?|\n/) : [text]
}

const isPadding = (character: string | undefined): boolean =>
  character === ' ' || character === '\t'

/** How many spaces and tabs a line begins with. */
export function indentOf(line: string): number {
  let indent = 0
  while (isPadding(line[indent])) indent++
  return indent
}

export function trimLine(line: string): string {
  let end = line.length
  while (isPadding(line[end - 1])) end--
  return line.slice(indentOf(line), end)
}

/** The text between a pair of tags, without the line breaks and indentation that lay it out. */
export function dedent(text: string): string {
  const lines = splitLines(text)
  const isFilled = (line: string): boolean => indentOf(line) < line.length
  const first = lines.findIndex(isFilled)
  if (first < 0) return ''
  const kept = lines.slice(first, lines.findLastIndex(isFilled) + 1)
  if (kept.length === 1) return trimLine(kept[0]!)
  // A line that begins right after the opening tag says nothing about the indentation.
  const indent = kept
    .slice(first === 0 ? 1 : 0)
    .filter(isFilled)
    .reduce((least, line) => Math.min(least, indentOf(line)), Infinity)
  return kept.map((line) => line.slice(Math.min(indent, indentOf(line)))).join('\n')
}
