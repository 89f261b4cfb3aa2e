import { onDemand } from '@quietzone/assets'
import type { Diagnostic } from '@quietzone/markup'
import type { Root } from 'mdast'

export interface Frontmatter {
  title?: string
  description?: string
  lang?: string
}

export function readFrontmatter(tree: Root, report: (fault: Diagnostic) => void): Frontmatter {
  const [first] = tree.children
  if (first?.type !== 'yaml') return {}
  const yaml = onDemand(import('yaml'))
  const document = yaml.parseDocument(first.value, { schema: 'failsafe', logLevel: 'error' })
  for (const { message, linePos } of document.errors.slice(0, 1)) {
    report({
      severity: 'error',
      code: 'invalid-syntax',
      message:
        `The frontmatter is not valid YAML (${message.replace(/ at line [^]*/, '')}). ` +
        'Put quotes around any value that holds a colon.',
      line: 1 + (linePos?.[0].line ?? 0),
      column: linePos?.[0].col ?? 1,
    })
  }
  const entries = ['title', 'description', 'lang'].map((key) => [key, document.get(key)])
  return Object.fromEntries(entries.filter(([, value]) => value && typeof value === 'string'))
}
