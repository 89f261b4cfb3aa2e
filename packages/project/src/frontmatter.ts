// Frontmatter as it was typed. A host's own reading makes 123 of 000123, or 83, and 1.1 of 1.10.
import { onDemand } from '@quietzone/core/assets'
import type { YAMLError } from 'yaml'

const BLOCK = /^(\s*---(?:ya?ml)?[ \t]*\n)((?:[^]*?\n)??)(?:---|\.\.\.)[ \t]*(?:\n|$)/

export interface Frontmatter {
  /** Every value is text, `null`, or a list or record of such. */
  data: Record<string, unknown>
  /** The document after it. */
  body: string
  /** Where a key stands in the document, by the keys that lead to it. */
  placeOf?(...keys: string[]): { line: number; column: number } | undefined
  /** If it is not valid YAML. `cause` ends a sentence that begins with "The frontmatter". */
  fault?: { cause: string; line: number; column: number }
}

function causeOf({ message }: Error): string {
  const reason = message.replace(/ at line [^]*/, '')
  return `is not valid YAML (${reason}). Put quotes around any value that holds a colon.`
}

/** The first line that a tab indents, if the parser's errors come of that. It seldom says so first. */
export function tabFault(
  yaml: string,
  errors: readonly YAMLError[],
): { line: number; cause: string } | undefined {
  const lineAt = (offset: number): number => yaml.slice(0, offset).split('\n').length
  const tab = yaml.search(/^ *\t[ \t]*[^\s#]/m)
  if (tab < 0 || !errors[0]) return undefined
  const line = lineAt(tab)
  const isNamed = errors.some(({ code }) => code === 'TAB_AS_INDENT')
  if (!isNamed && Math.abs(line - lineAt(errors[0].pos[0])) > 1) return undefined
  return { line, cause: 'is indented with a tab, which YAML does not allow. Indent with spaces.' }
}

/** Whether a document's text has frontmatter with this key, at the cost of no parser. */
export function hasFrontmatterKey(text: string, key: string): boolean {
  if (!/^\s*---/.test(text) || !text.includes(key)) return false
  const [, , yaml = ''] = BLOCK.exec(text.replace(/\r\n?/g, '\n')) ?? []
  return new RegExp(`^["']?${key}["']?[ \t]*:`, 'm').test(yaml)
}

/** The YAML frontmatter of a document's text, if it has any. */
export function readFrontmatter(text: string): Frontmatter | undefined {
  const lines = text.replace(/\r\n?/g, '\n')
  const [whole, opening = '', yaml = ''] = BLOCK.exec(lines) ?? []
  if (whole === undefined) return undefined
  const body = lines.slice(whole.length)
  const { isMap, isScalar, LineCounter, parseDocument } = onDemand(import('yaml'))
  const lineCounter = new LineCounter()
  const linesBefore = opening.split('\n').length - 1
  const document = parseDocument(yaml, {
    lineCounter,
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    logLevel: 'error',
  })
  const failed = (cause: string, { line, col } = { line: 0, col: 1 }): Frontmatter => ({
    data: {},
    body,
    fault: { cause, line: linesBefore + line, column: col },
  })
  const placeOf: Frontmatter['placeOf'] = (...keys) => {
    const parent = document.getIn(keys.slice(0, -1))
    const siblings = isMap(parent) ? parent.items.map(({ key }) => key).filter(isScalar) : []
    const offset = siblings.find(({ value }) => value === keys.at(-1))?.range?.[0]
    if (offset === undefined) return undefined
    const { line, col } = lineCounter.linePos(offset)
    return { line: linesBefore + line, column: col }
  }
  const [error] = document.errors
  const tab = tabFault(yaml, document.errors)
  if (tab) return failed(tab.cause, { line: tab.line, col: 1 })
  if (error) return failed(causeOf(error), error.linePos?.[0])
  try {
    const data: unknown = document.toJS()
    return { data: typeof data === 'object' ? { ...data } : {}, body, placeOf }
  } catch (unresolvedAlias) {
    return failed(causeOf(unresolvedAlias as Error))
  }
}
