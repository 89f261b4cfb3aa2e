// Barcode tags in MDX, where they are JSX elements.
import { withContent, type Attribute, type TagParts } from '@quietzone/core/markup'
import type { JsxAttribute, Node } from './nodes.ts'
import { NO_SOURCE_FAULT, sourceBetween, type Scope } from './scope.ts'

const PAGE_VALUE = /^\s*page(?:\.[\w$]+)+\s*$/
const COMMENT_OR_STRING = /\/\*[^]*?\*\/|`[^`]*`/g

/** The value of `{90}`, `{false}` or `{"text"}`, which need no running. */
function literal(expression: string): unknown {
  try {
    const value: unknown = JSON.parse(expression.trim().replace(/^'([^'"\\]*)'$/, '"$1"'))
    return typeof value === 'object' ? undefined : value
  } catch {
    return undefined
  }
}

function readAttribute({ name, value }: JsxAttribute, hasPage: boolean): Attribute | undefined {
  if (!name) return undefined
  if (hasPage && typeof value === 'object' && PAGE_VALUE.test(value?.value ?? '')) {
    return [name, `{${value!.value.trim()}}`]
  }
  const known = typeof value === 'object' && value ? literal(value.value) : (value ?? true)
  return known === undefined ? undefined : [name === 'className' ? 'class' : name, known]
}

function hasExpression({ type, value, children }: Node, hasPage: boolean): boolean {
  if (type.endsWith('Expression')) return !(hasPage && PAGE_VALUE.test(value!))
  return children?.some((child) => hasExpression(child, hasPage)) ?? false
}

/** Whether there is text between its tags, which Markdown may have changed before a component gets it. */
export function hasProse({ type, value, children }: Node): boolean {
  if (type === 'text' || type === 'inlineCode') return value!.trim() !== ''
  return children?.some(hasProse) ?? false
}

/**
 * What the element says, or `undefined` if only running the page can tell. With `hasPage`, the
 * expression `{page.url}` is read as the text that it looks like.
 */
export function readElement(node: Node, scope: Scope, hasPage: boolean): TagParts | undefined {
  const attributes = (node.attributes ?? []).map((one) => readAttribute(one, hasPage))
  if (!attributes.every((attribute) => attribute !== undefined)) return undefined
  if (hasExpression(node, hasPage)) return undefined
  const tag = { name: node.name!, attributes }
  const { children = [] } = node
  if (children.length === 0) return tag
  const from = children[0]!.position?.start.offset
  const content = sourceBetween(from, children.at(-1)!.position?.end.offset, scope)
  return content === undefined ? { ...tag, fault: NO_SOURCE_FAULT } : withContent(tag, content)
}

export const PROSE_FAULT: string =
  'In a barcode with an {expression}, Markdown would change the quotes and dashes of the text ' +
  'between the tags. Give all of it as value="…" or value={…}.'

export const EXPRESSION_FAULT: string =
  'This barcode has an {expression}, whose value is not known at build time. Write the value ' +
  "itself in quotes, or {page.NAME} for frontmatter, or import { Barcode } from 'quietzone/react'."

/** Whether a node's JavaScript has a `<Barcode>` in it, as in `{rows.map((row) => <Barcode … />)}`. */
export function hasTagInCode({ type, value, attributes = [] }: Node): boolean {
  const codes = attributes.map((one) => (typeof one.value === 'object' ? one.value?.value : ''))
  if (type === 'mdxjsEsm' || type.endsWith('Expression')) codes.push(value)
  return codes.some((code) => /<Barcode[\s/>]/.test(code?.replace(COMMENT_OR_STRING, '') ?? ''))
}

export const TAG_IN_CODE: string =
  'A <Barcode> inside an {expression} is not drawn at build time, and needs a component. Add ' +
  "import { Barcode } from 'quietzone/react', or use a barcode-catalog fence."
