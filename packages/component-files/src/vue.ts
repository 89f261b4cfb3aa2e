// The tags in a Vue component, by Vue's own parser.
import { isTagName } from '@quietzone/core/markup'
import type MagicString from 'magic-string'
import { jsxTags } from './jsx.ts'
import { Names, type OurImport } from './names.ts'
import {
  closingNameOf,
  textIn,
  type FoundTag,
  type Prop,
  type Reading,
  type Unread,
} from './reading.ts'
import { COMPUTED, parseScript, writtenValue, type Node, type Range } from './tree.ts'

interface Located {
  loc: { start: { offset: number }; end: { offset: number } }
}

/** An element, a text, an attribute or a directive. */
interface VueNode extends Located {
  type: number
  tag?: string
  tagType?: number
  props?: VueNode[]
  children?: VueNode[]
  name?: string
  content?: unknown
  value?: { content: string }
  arg?: { content: string; isStatic: boolean }
  exp?: { content: string }
}

interface Block extends Located {
  content: string
  lang?: string
  src?: string
  ast?: VueNode
}

interface Descriptor {
  template: Block | null
  script: Block | null
  scriptSetup: Block | null
}

/** `vue/compiler-sfc`. */
export interface VueCompiler {
  parse(text: string, options: object): { descriptor: Descriptor; errors: (Error & Located)[] }
}

// Vue's `NodeTypes` and `ElementTypes`.
const TEXT = 2
const COMMENT = 3
const ATTRIBUTE = 6
const COMPONENT = 1
const SLOT_TEMPLATE = 3

const rangeOf = ({ loc }: Located): Range => ({ start: loc.start.offset, end: loc.end.offset })
const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, next) => next.toUpperCase())

function expressionValue(code: string | undefined): unknown {
  try {
    return code ? writtenValue(parseScript(`(${code})`, 'ts').body[0].expression) : COMPUTED
  } catch {
    // Vue reports it.
    return COMPUTED
  }
}

function readProp(prop: VueNode): Prop {
  const { type, name, value, arg, exp } = prop
  const range = rangeOf(prop)
  if (type === ATTRIBUTE) return { name, value: value?.content ?? true, ...range }
  if (name !== 'bind') return { name: `v-${name}:`, value: COMPUTED, ...range }
  const bound = arg?.isStatic ? arg.content : undefined
  return { name: bound, value: expressionValue(exp?.content), ...range }
}

function readContent(element: VueNode, text: string): Pick<FoundTag, 'content' | 'contentRanges'> {
  const isNamedSlot = ({ tagType, props }: VueNode): boolean =>
    tagType === SLOT_TEMPLATE && props!.some(({ arg }) => arg?.content === 'fallback')
  const children = element.children!.filter((one) => one.type !== COMMENT && !isNamedSlot(one))
  const contentRanges = children.map(rangeOf)
  if (children.some(({ type }) => type !== TEXT)) return { content: COMPUTED, contentRanges }
  // Vue has condensed the white space of its own copy.
  return { content: textIn(text, contentRanges), contentRanges }
}

/** Vue tries a tag's name as typed, in camelCase, and with a capital. */
function resolve(tag: string, names: Names, offset: number): OurImport | 'own' | undefined {
  const camel = camelCase(tag)
  for (const name of [tag, camel, camel[0]!.toUpperCase() + camel.slice(1)]) {
    const isRegistered = names.registered.has(name)
    const found = names.find(names.registered.get(name) ?? (isRegistered ? '' : name), offset)
    if (found || isRegistered) return found ?? 'own'
  }
  return undefined
}

function templateTags(node: VueNode, names: Names, text: string): FoundTag[] {
  const inner = node.children?.flatMap((child) => templateTags(child, names, text)) ?? []
  const range = rangeOf(node)
  for (const { name, exp, value } of node.props ?? []) {
    const code = exp?.content ?? (name === 'is' ? value?.content : undefined)
    for (const word of code?.match(/[\w$]+/g) ?? []) {
      names.use(names.registered.get(word) ?? word, range.start)
    }
  }
  if (node.tagType !== COMPONENT) return inner
  const name = node.tag!
  const found = resolve(name, names, range.start)
  if (found === 'own' || (!found && !isTagName(name))) return inner
  const tag: FoundTag = {
    name,
    ...range,
    framework: found?.framework,
    closingName: closingNameOf(text, name, range),
    props: node.props!.map(readProp),
    ...readContent(node, text),
    writeProp: (prop, json) => `:${prop}='${json}'`,
  }
  return [tag, ...inner]
}

/** Without `<script setup>`, a template knows only the components in the option of that name. */
function register(options: string, components: string[]): string {
  const all = `{ ...${options}.components, ${components.join(', ')} }`
  return `export default Object.assign(${options}, { components: ${all} });`
}

function importAdder(
  { script, scriptSetup }: Descriptor,
  program: Node | undefined,
  text: string,
): Reading['addImports'] {
  const options = 'quietzoneOptions'
  const exported = program?.body.find(({ type }: Node) => type === 'ExportDefaultDeclaration')
  return (code: MagicString, statements, components) => {
    if (scriptSetup) {
      code.appendLeft(rangeOf(scriptSetup).end, `\n${statements}\n`)
    } else if (script?.src) {
      const { start } = rangeOf(script)
      const from = `import ${options} from ${JSON.stringify(script.src)};`
      code.overwrite(text.lastIndexOf('<script', start - 1), start, '<script>')
      code.appendLeft(start, `${from} ${statements} ${register(options, components)}`)
    } else if (exported) {
      const start = exported.declaration.extra?.parenStart ?? exported.declaration.start
      code.overwrite(exported.start, start, `const ${options} = `)
      code.appendLeft(rangeOf(script!).end, `\n;${statements} ${register(options, components)}\n`)
    } else {
      const lang = script?.lang ? ` lang="${script.lang}"` : ''
      code.append(`\n<script setup${lang}>${statements}</script>\n`)
    }
  }
}

export function readVue(text: string, compiler: VueCompiler): Reading | Unread {
  const { descriptor, errors } = compiler.parse(text, { sourceMap: false, ignoreEmpty: false })
  const [error] = errors
  if (error) return { cause: error.message, offset: error.loc?.start.offset ?? 0 }
  const { template, script, scriptSetup } = descriptor
  const [plain, setup] = [script, scriptSetup].map((block) =>
    block ? parseScript(block.content, block.lang ?? 'js', rangeOf(block).start) : undefined,
  )
  const programs = [plain, setup].filter((program) => program !== undefined)
  const names = new Names(programs)
  const tags = programs.flatMap((program) => jsxTags(program, names, text))
  if (template?.lang && template.lang !== 'html') {
    for (const name of names.imports.keys()) names.use(name, rangeOf(template).start)
    const offset = template.content.search(/^\s*Barcode\b/m)
    if (offset >= 0 && !resolve('Barcode', names, 0)) {
      const cause = `Its template is in ${template.lang}. Import Barcode from 'quietzone/vue'.`
      return { cause, offset: rangeOf(template).start + offset }
    }
  } else if (template?.ast) tags.push(...templateTags(template.ast, names, text))
  return { names, tags, addImports: importAdder(descriptor, plain, text) }
}
