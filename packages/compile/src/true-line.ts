import { readFileSync } from 'node:fs'

const LINE_END = /\r\n?|\n/

function savedLines(file: string): string[] {
  try {
    return readFileSync(file, 'utf8')
      .replace(/^\ufeff/, '')
      .split(LINE_END)
  } catch {
    // Hosts also name documents that are not on disk.
    return []
  }
}

const countLines = (text: string): number => text.split('\n').length

/**
 * Maps a line of `source` to its line in `file`. Hosts cut off the frontmatter or expand includes
 * before a plugin sees the text, and do not say by how much.
 */
export function trueLines(file: string, source: string): (line: number) => number {
  const saved = savedLines(file)
  const given = source.split(LINE_END)
  const savedText = saved.join('\n')
  const body = given.join('\n').trim()
  const at = savedText.lastIndexOf(body)
  if (at >= 0) {
    const skipped = given.findIndex((line) => line.trim() !== '')
    const shift = countLines(savedText.slice(0, at)) - 1 - skipped
    return (line) => line + shift
  }
  const unique = new Map<string | undefined, number | undefined>()
  saved.forEach((text, index) => unique.set(text, unique.has(text) ? undefined : index + 1))
  return (line) => unique.get(given[line - 1]) ?? line
}
