import { savedText } from '@quietzone/project'

const LINE_END = /\r\n?|\n/

const countLines = (text: string): number => text.split('\n').length

/** The number of each line that stands only once. */
function uniqueLines(lines: readonly string[]): Map<string | undefined, number | undefined> {
  const unique = new Map<string | undefined, number | undefined>()
  lines.forEach((text, index) => unique.set(text, unique.has(text) ? undefined : index + 1))
  return unique
}

/**
 * Maps a line of `source` to its line in `file`. Hosts cut off the frontmatter, expand includes or
 * fill in templates before a plugin sees the text, and do not say by how much.
 */
export function trueLines(file: string, source: string): (line: number) => number {
  const saved = savedText(file).split(LINE_END)
  const given = source.split(LINE_END)
  const whole = saved.join('\n')
  const at = whole.lastIndexOf(given.join('\n').trim())
  if (at >= 0) {
    const skipped = given.findIndex((line) => line.trim() !== '')
    const shift = countLines(whole.slice(0, at)) - 1 - skipped
    return (line) => line + shift
  }
  const unique = uniqueLines(saved)
  const frontmatterEnd = saved[0]?.startsWith('---') ? saved.indexOf('---', 1) + 1 : 0
  const cutOff = given[0] === saved[0] ? 0 : frontmatterEnd
  return (line) => {
    // A line that was filled in, or stands twice, is counted from the nearest known one above it.
    for (let above = line; above > 0; above--) {
      const found = given[above - 1]?.trim() && unique.get(given[above - 1])
      if (found) return Math.min(found + line - above, saved.length)
    }
    return line + cutOff
  }
}
