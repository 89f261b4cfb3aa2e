// What a name stands for at a place in a file: our component, something of the project's, or nothing.
import { keyOf, walk, type Node, type Range } from './tree.ts'

export type Framework = 'react' | 'vue' | 'svelte'

const ENTRY = /^quietzone\/(react|vue|svelte)$/
const FUNCTION = /Function(?:Declaration|Expression)$/
const BLOCK = /^(?:Program|Fragment|\w*Block|(?:Block|Switch|For|ForIn|ForOf)Statement)$/
const WHOLE_FILE: Range = { start: 0, end: Infinity }

/** An import of our component. */
export interface OurImport {
  framework: Framework
  declaration: Node
  specifier: Node
  /** Where the code uses it other than as a tag, so that we cannot see its props. */
  usedAt?: number
}

/** The names that a pattern such as `{ a, b: [c] }` declares. */
function namesIn(pattern: Node | null | undefined): string[] {
  if (!pattern) return []
  if (pattern.type === 'Identifier') return [pattern.name]
  const { properties, elements, value, left, argument, parameter } = pattern
  return (properties ?? elements ?? [value ?? left ?? argument ?? parameter]).flatMap(namesIn)
}

/** The patterns that a node declares for the code inside it. */
function innerPatterns(node: Node): Node[] {
  if (FUNCTION.test(node.type)) return [node.id, ...node.params]
  if (node.type === 'ClassExpression') return [node.id]
  if (node.type === 'CatchClause') return [node.param]
  if (node.type === 'EachBlock') return [node.context]
  if (node.type === 'AwaitBlock') return [node.value, node.error]
  return node.type === 'SnippetBlock' ? node.parameters : []
}

/** The patterns that a node declares for the block around it. */
function outerPatterns(node: Node): Node[] {
  // `declare` only tells TypeScript of a name.
  if (node.declare) return []
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }: Node) => id)
  if (node.type === 'SnippetBlock') return [node.expression]
  return /^(?:Function|Class|TSEnum|TSImportEquals)Declaration$/.test(node.type) ? [node.id] : []
}

function scopeOf(node: Node, parents: readonly Node[]): Range {
  const kind = node.kind === 'var' ? FUNCTION : BLOCK
  const index = parents.findLastIndex(({ type }) => kind.test(type))
  // Svelte's fragments have no offsets, so that of the element or block around one serves.
  const scope = parents[parents[index]?.type === 'Fragment' ? index - 1 : index]
  return !scope || scope.type === 'Program' ? WHOLE_FILE : scope
}

/** Whether a property stands in Vue's option `components`. */
function isRegistration(parents: readonly Node[]): boolean {
  const option = parents.at(-2)
  return option?.type === 'Property' && keyOf(option.key, option.computed) === 'components'
}

function isUse(identifier: Node, parents: readonly Node[]): boolean {
  const parent = parents.at(-1)!
  if (/^Import|^TSTypeQuery$|^TSQualifiedName$/.test(parent.type)) return false
  if (parent.type === 'Property' && isRegistration(parents.slice(0, -1))) return false
  const isKey = parent.key === identifier || parent.property === identifier
  return !isKey || parent.computed || parent.shorthand
}

export class Names {
  /** By their local names. */
  readonly imports: Map<string, OurImport> = new Map()
  /** Where the file passes our component on, with `export … from`. */
  exportedAt: number | undefined
  /** Vue's option `components`: each name, and the variable that it is given, if it is given one. */
  readonly registered: Map<string, string | undefined> = new Map()
  readonly #declared: (Range & { name: string })[] = []
  /** Those that stand for a variable. Imports are hoisted, so they are judged at the end. */
  readonly #identifiers: Node[] = []

  constructor(roots: readonly Node[]) {
    for (const root of roots) walk(root, (node, parents) => this.#read(node, parents))
    for (const { name, start } of this.#identifiers) this.use(name, start)
  }

  /** Our import, `own` for what the project imports or declares, and `undefined` for a free name. */
  find(name: string, offset: number): OurImport | 'own' | undefined {
    const [first, ...members] = name.split('.')
    if (this.#isDeclared(first!, offset)) return 'own'
    const ours = this.imports.get(first!)
    const member = ours?.specifier.type === 'ImportNamespaceSpecifier' ? 'Barcode' : ''
    return members.join('.') === member ? ours : 'own'
  }

  /** Notes that the code uses a name other than as a tag, if that is our import there. */
  use(name: string, offset: number): void {
    const ours = this.imports.get(name)
    if (ours && !this.#isDeclared(name, offset)) ours.usedAt ??= offset
  }

  #isDeclared(name: string, offset: number): boolean {
    return this.#declared.some(
      (one) => one.name === name && one.start <= offset && offset < one.end,
    )
  }

  #declare(names: string[], { start, end }: Range): void {
    for (const name of names) this.#declared.push({ name, start, end })
  }

  #read(node: Node, parents: readonly Node[]): void {
    this.#declare(innerPatterns(node).flatMap(namesIn), node)
    const outer = outerPatterns(node).flatMap(namesIn)
    if (outer.length > 0) this.#declare(outer, scopeOf(node, parents))
    if (node.type === 'Identifier') {
      if (isUse(node, parents)) this.#identifiers.push(node)
    } else if (node.type === 'LetDirective') {
      this.#declare(node.expression ? namesIn(node.expression) : [node.name], parents.at(-1)!)
    } else if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
      for (const specifier of node.specifiers) this.#readImport(node, specifier)
    } else if (node.type.startsWith('Export') && ENTRY.test(node.source?.value)) {
      if (node.exportKind !== 'type') this.exportedAt ??= node.start
    } else if (node.type === 'Property' && isRegistration(parents)) {
      this.registered.set(keyOf(node.key, node.computed) ?? '', node.value.name)
    }
  }

  #readImport(declaration: Node, specifier: Node): void {
    if (specifier.importKind === 'type') return
    const framework = ENTRY.exec(declaration.source.value)?.[1] as Framework | undefined
    // The default export of quietzone/svelte is the preprocessor.
    const isComponent = specifier.imported
      ? keyOf(specifier.imported) === 'Barcode'
      : framework !== 'svelte'
    const { name } = specifier.local
    if (framework && isComponent) this.imports.set(name, { framework, declaration, specifier })
    else this.#declare([name], WHOLE_FILE)
  }
}
