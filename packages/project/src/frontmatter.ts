// Frontmatter as it was typed. A host's own reading makes 123 of 000123, or 83, and 1.1 of 1.10.
import { onDemand } from '@quietzone/assets'

const BLOCK = /^(\s*---(?:ya?ml)?[ \t]*\n)((?:[^]*?\n)??)(?:---|\.\.\.)[ \t]*(?:\n|$)/

export interface Frontmatter {
  /** Every value is text, `null`, or a list or record of such. */
  data: Record<string, unknown>
  /** The document after it. */
  body: string
  /** If it is not valid YAML. `cause` ends a sentence that begins with "The frontmatter". */
  fault?: { cause: string; line: number; column: number }
}

function causeOf({ message }: Error): string {
  const reason = message.replace(/ at line [^]*/, '')
  return `is not valid YAML (${reason}). Put quotes around any value that holds a colon.`
}

/** The YAML frontmatter of a document's text, if it has any. */
export function readFrontmatter(text: string): Frontmatter | undefined {
  const lines = text.replace(/\r\n?/g, '\n')
  const [whole, opening = '', yaml = ''] = BLOCK.exec(lines) ?? []
  if (whole === undefined) return undefined
  const body = lines.slice(whole.length)
  const document = onDemand(import('yaml')).parseDocument(yaml, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    logLevel: 'error',
  })
  const failed = (error: Error, { line, col } = { line: 0, col: 1 }): Frontmatter => {
    const linesBefore = opening.split('\n').length - 1
    return {
      data: {},
      body,
      fault: { cause: causeOf(error), line: linesBefore + line, column: col },
    }
  }
  const [error] = document.errors
  if (error) return failed(error, error.linePos?.[0])
  try {
    const data: unknown = document.toJS()
    return { data: typeof data === 'object' ? { ...data } : {}, body }
  } catch (unresolvedAlias) {
    return failed(unresolvedAlias as Error)
  }
}
