// The tags in a Svelte component, by Svelte's own parser.
import { isTagName } from '@quietzone/core/markup'
import { Names } from './names.ts'
import {
  closingNameOf,
  textIn,
  inBraces,
  type FoundTag,
  type Prop,
  type Reading,
} from './reading.ts'
import { COMPUTED, walk, writtenValue, type Node } from './tree.ts'

/** `svelte/compiler`. */
export interface SvelteCompiler {
  VERSION: string
  parse(text: string, options: { modern: true }): Node
}

/** Styles may be in a language that only a later preprocessor reads. */
const STYLES = /(?<=^[ \t]*<style\b[^>]*>)[^]*?(?=<\/style>)/gm

function joined(parts: Node[]): unknown {
  const values = parts.map((one) => (one.type === 'Text' ? one.data : writtenValue(one.expression)))
  if (values.includes(COMPUTED)) return COMPUTED
  return values.length === 1 ? values[0] : values.join('')
}

function readProp({ type, name, value, modifiers, expression, start, end }: Node): Prop {
  if (type === 'SpreadAttribute') return { name: undefined, value: COMPUTED, start, end }
  if (type === 'Attribute') {
    return { name, value: value === true || joined([value].flat()), start, end }
  }
  // A component hears nothing of `on:click`, and passes `onclick` to its element.
  const isEvent = type === 'OnDirective' && expression && modifiers.length === 0
  return { name: `${type}:`, value: COMPUTED, start, end, colon: isEvent ? start + 2 : undefined }
}

function readContent(element: Node, text: string): Pick<FoundTag, 'content' | 'contentRanges'> {
  const nodes: Node[] = element.fragment.nodes
  const contentRanges = nodes.filter(({ type }) => type !== 'Comment' && type !== 'SnippetBlock')
  if (contentRanges.some(({ type }) => type !== 'Text')) {
    const parts = contentRanges.filter(({ data }) => data?.trim() !== '')
    const value = parts.length === 1 && parts[0]!.type === 'ExpressionTag' && joined(parts)
    return { content: typeof value === 'string' ? value : COMPUTED, contentRanges }
  }
  return { content: textIn(text, contentRanges), contentRanges }
}

export function readSvelte(text: string, compiler: SvelteCompiler): Reading {
  // Svelte drops a byte-order mark, which would shift every offset.
  const plain = text.replace(/^\ufeff/, ' ').replace(STYLES, (css) => ' '.repeat(css.length))
  const { fragment, instance, module } = compiler.parse(plain, { modern: true })
  const names = new Names([module?.content, instance?.content, fragment].filter(Boolean))
  const tags: FoundTag[] = []
  walk(fragment, (element) => {
    const { type, name, start, end } = element
    if (type !== 'Component' && type !== 'RegularElement') return
    const found = type === 'Component' ? names.find(name, start) : undefined
    if (found === 'own' || (!found && !isTagName(name))) return
    tags.push({
      name,
      start,
      end,
      framework: found?.framework,
      closingName: closingNameOf(text, name, element),
      props: element.attributes.map(readProp),
      ...readContent(element, text),
      writeProp: inBraces,
    })
  })
  const script: Node | undefined = instance ?? module
  return {
    names,
    tags,
    addImports(code, statements) {
      if (script) code.appendLeft(script.content.start, statements)
      else code.append(`\n<script>${statements}</script>\n`)
    },
  }
}
