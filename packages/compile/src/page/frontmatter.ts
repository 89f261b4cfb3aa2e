// Frontmatter as it was typed. A host's own reading makes 123 of 000123, or 83, and 1.1 of 1.10.
import { onDemand } from '@quietzone/assets'
import { BarcodeError } from '@quietzone/core'
import { savedText } from '../saved-text.ts'

const BLOCK = /^\s*---(?:ya?ml)?[ \t]*\n([^]*?)^(?:---|\.\.\.)[ \t]*$/my

function blockIn(text: string): string | undefined {
  BLOCK.lastIndex = 0
  return BLOCK.exec(text.replace(/\r\n?/g, '\n'))?.[1]
}

/**
 * A document's YAML frontmatter, with every value as text. Some hosts have cut it off `text`.
 * @throws {BarcodeError} If it is not valid YAML.
 */
export function typedFrontmatter(file: string | undefined, text: string): unknown {
  const block = (file ? blockIn(savedText(file)) : undefined) ?? blockIn(text)
  if (block === undefined) return undefined
  const { parse } = onDemand(import('yaml'))
  try {
    return parse(block, {
      schema: 'failsafe',
      customTags: ['null'],
      merge: true,
      logLevel: 'error',
    })
  } catch (error) {
    const cause = (error as Error).message.replace(/ at line [^]*/, '')
    throw new BarcodeError(
      'invalid-syntax',
      `This page's frontmatter is not valid YAML (${cause}). ` +
        'Put quotes around any value that holds a colon.',
    )
  }
}
