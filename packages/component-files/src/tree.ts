// ESTree, as Babel gives it for scripts and Svelte for its markup.
import { parse, type ParserPlugin } from '@babel/parser'

/** Offsets in the file. */
export interface Range {
  start: number
  end: number
}

export interface Node extends Range {
  type: string
  // The three parsers have some two hundred kinds of node, and we read a few fields of a few.
  // oxlint-disable-next-line typescript/no-explicit-any
  [field: string]: any
}

/** Stands for a value that only running the code can tell. */
export const COMPUTED: unique symbol = Symbol('computed')

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && typeof (value as Node | null)?.type === 'string'
}

/** `language` is a file's extension, or a script's `lang`. `start` is the code's offset in its file. */
export function parseScript(code: string, language: string, start = 0): Node {
  const plugins: ParserPlugin[] = ['estree', 'decorators', 'decoratorAutoAccessors']
  if (/^[cm]?ts/.test(language)) plugins.push('typescript')
  // In a .ts file, `<T>value` is a cast.
  if (!language.endsWith('ts')) plugins.push('jsx')
  const options = { plugins, startIndex: start, errorRecovery: true, attachComment: false }
  return parse(code, { ...options, sourceType: 'module' }).program as unknown as Node
}

/** Visits each node, with the nodes that it lies in, the innermost last. */
export function walk(
  node: Node,
  visit: (node: Node, parents: readonly Node[]) => void,
  parents: Node[] = [],
): void {
  visit(node, parents)
  parents.push(node)
  for (const field of Object.values(node)) {
    if (isNode(field)) walk(field, visit, parents)
    if (!Array.isArray(field)) continue
    for (const child of field) if (isNode(child)) walk(child, visit, parents)
  }
  parents.pop()
}

/** The name of an object's property, or of an import, if it is written out. */
export function keyOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value)
  return isComputed ? undefined : key.name
}

function writtenObject({ properties }: Node): unknown {
  const entries = (properties as Node[]).map(({ type, key, computed, value }) => {
    const name = type === 'Property' ? keyOf(key, computed) : undefined
    return [name, name === undefined ? COMPUTED : writtenValue(value)]
  })
  return entries.some(([, value]) => value === COMPUTED) ? COMPUTED : Object.fromEntries(entries)
}

/** The value of an expression that needs no running, or else `COMPUTED`. */
export function writtenValue(node: Node): unknown {
  switch (node.type) {
    case 'Literal':
      return node.regex ? COMPUTED : node.value
    case 'Identifier':
      return node.name === 'undefined' ? undefined : COMPUTED
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0].value.cooked : COMPUTED
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return writtenValue(node.expression)
    case 'UnaryExpression': {
      const value = writtenValue(node.argument)
      return node.operator === '-' && typeof value === 'number' ? -value : COMPUTED
    }
    case 'ArrayExpression': {
      const items = (node.elements as Node[]).map((item) => (item ? writtenValue(item) : COMPUTED))
      return items.includes(COMPUTED) ? COMPUTED : items
    }
    case 'ObjectExpression':
      return writtenObject(node)
    default:
      return COMPUTED
  }
}
