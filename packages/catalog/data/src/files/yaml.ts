import { quote } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { locator } from '@quietzone/core/markup'
import { dataError, megabytes, tabFault } from '@quietzone/project'
import type { Document } from 'yaml'
import { checkCount, LIMITS, pastLimit } from '../limits.ts'
import { tooDeep } from './lists.ts'
import { toRecordTable } from './records.ts'
import { type ReadOptions, type Table } from '../table.ts'

/** Resolving an alias searches the document. */
const MOST_ALIASES = 10_000

function checkSize(text: string): void {
  if (text.length > LIMITS.yamlBytes) {
    throw pastLimit(
      `It is larger than the limit of ${megabytes(LIMITS.yamlBytes)} for YAML. Use CSV or JSON.`,
    )
  }
  checkCount('rows', text.match(/^ {0,4}-\s/gm)?.length ?? 0)
  if (new RegExp(String.raw`(?:[[{] *|- +){${LIMITS.depth}}`).test(text)) throw tooDeep()
}

/** Refuses repeated keys, as the parser's own check would in quadratic time, and endless aliases. */
function checkNodes(document: Document, lineOf: (offset: number) => number): void {
  const { isScalar, visit } = onDemand(import('yaml'))
  let aliases = 0
  visit(document, {
    Alias(_, alias, ancestors) {
      if (ancestors.some((node) => 'anchor' in node && node.anchor === alias.source))
        throw tooDeep()
      if (++aliases <= MOST_ALIASES) return
      throw pastLimit(`It has more than the limit of ${MOST_ALIASES} aliases. Write values out.`)
    },
    Map(_, { items }, ancestors) {
      if (ancestors.length > 2 * LIMITS.depth) throw tooDeep()
      const keys = new Set<unknown>()
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        const name = String(key.value)
        const line = (): number => lineOf(key.range![0])
        if (keys.has(name)) {
          throw dataError(
            `Line ${line()} repeats the key ${quote(name)}. Begin each record with -.`,
          )
        }
        keys.add(name)
      }
    },
  })
}

export function parseYaml(text: string): unknown {
  checkSize(text)
  const lineOf = (offset: number): number => locator(text)(offset).line
  // In the failsafe schema every scalar is text: 000123 keeps its zeros and `no` is not false.
  const document = onDemand(import('yaml')).parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  })
  const [error] = document.errors
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep()
  if (error) {
    const tab = tabFault(text, document.errors)
    if (tab) throw dataError(`Line ${tab.line} ${tab.cause}`)
    const fix = /:\u00a0/.test(text) ? 'Replace the no-break space after a colon.' : 'Correct it.'
    throw dataError(`Line ${lineOf(error.pos[0])} is not valid YAML (${error.message}). ${fix}`)
  }
  checkNodes(document, lineOf)
  try {
    return document.toJS({ maxAliasCount: MOST_ALIASES })
  } catch (failure) {
    throw dataError(`Its aliases cannot be resolved (${(failure as Error).message}).`)
  }
}

export function readYaml(text: string, options: ReadOptions): Table {
  return toRecordTable(parseYaml(text), options)
}
