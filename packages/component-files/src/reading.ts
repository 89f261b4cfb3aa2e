// What we learn of a component file, whichever its syntax.
import { withContent, type Attribute, type TagParts } from '@quietzone/core/markup'
import type MagicString from 'magic-string'
import type { Framework, Names } from './names.ts'
import { COMPUTED, type Range } from './tree.ts'

export interface Prop extends Range {
  /** A spread has none. */
  name: string | undefined
  /** Perhaps `COMPUTED`. */
  value: unknown
  /** The offset of a colon that has to go from its name. */
  colon?: number | undefined
}

export interface FoundTag extends Range {
  /** As typed. */
  name: string
  /** That of our import, if the tag has one. */
  framework: Framework | undefined
  /** Where the closing tag has the name, if there is one. */
  closingName: number | undefined
  /** Where props may begin, if TypeScript's type arguments follow the name. */
  propsStart?: number | undefined
  props: Prop[]
  /** The text between the tags, or `COMPUTED`. */
  content: string | symbol
  /** The children that make that text. A slot's or a snippet's are not among them. */
  contentRanges: Range[]
  /** Writes a prop whose value is JSON. */
  writeProp(name: string, json: string): string
}

export interface Reading {
  tags: FoundTag[]
  names: Names
  /** Adds import statements, and lets the markup use the components that they name. */
  addImports(code: MagicString, statements: string, components: string[]): void
}

/** A file that a parser has refused, or whose markup is in a language that we do not read. */
export interface Unread {
  cause: string
  offset: number
}

export const isValue = ({ name }: Prop): boolean => name === 'value' || name === 'input'

/** The props that are written out. One that is `undefined` or `null` counts as not given. */
export function writtenAttributes(props: readonly Prop[]): Attribute[] {
  const given = props.filter(({ value }) => value !== undefined && value !== null)
  return given.flatMap(({ name, value }) => (name && value !== COMPUTED ? [[name, value]] : []))
}

export const inBraces: FoundTag['writeProp'] = (name, json) => `${name}={${json}}`

/** Text between two tags, without the indentation that lays it out, as in Markdown. */
export function textIn(text: string, ranges: Range[]): FoundTag['content'] {
  const typed = ranges.map(({ start, end }) => text.slice(start, end)).join('')
  return withContent<TagParts>({ name: 'Barcode', attributes: [] }, typed).content ?? COMPUTED
}

export function closingNameOf(text: string, name: string, tag: Range): number | undefined {
  if (text.startsWith('/>', tag.end - 2)) return undefined
  const closing = text.lastIndexOf(`</${name}`, tag.end - 1)
  return closing > tag.start ? closing + '</'.length : undefined
}
