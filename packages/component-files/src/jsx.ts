// The tags in JSX.
import { decodeHTMLStrict } from 'entities/decode'
import { Names } from './names.ts'
import { inBraces, type FoundTag, type Prop, type Reading } from './reading.ts'
import { COMPUTED, parseScript, walk, writtenValue, type Node } from './tree.ts'

function valueOf(node: Node | null): unknown {
  if (!node) return true
  return writtenValue(node.type === 'JSXExpressionContainer' ? node.expression : node)
}

function readProp({ type, name, value, start, end }: Node, text: string): Prop {
  if (type === 'JSXSpreadAttribute') return { name: undefined, value: COMPUTED, start, end }
  const typed = text.slice(name.start, name.end)
  return { name: typed === 'children' ? 'input' : typed, value: valueOf(value), start, end }
}

/** JSX drops the white space around line breaks, and joins the lines that are left by a space. */
function childValue(child: Node): unknown {
  if (child.expression?.type === 'JSXEmptyExpression') return ''
  if (child.type !== 'JSXText') return valueOf(child)
  const lines: string[] = child.raw.split(/[ \t]*[\r\n][ \t]*/)
  return decodeHTMLStrict(lines.filter(Boolean).join(' '))
}

function contentOf(children: Node[]): FoundTag['content'] {
  const values = children.map(childValue)
  const isText = values.every((one) => typeof one === 'string' || Number.isSafeInteger(one))
  return isText ? values.join('') : COMPUTED
}

export function jsxTags(program: Node, names: Names, text: string): FoundTag[] {
  const tags: FoundTag[] = []
  walk(program, ({ type, openingElement, closingElement, children, start, end }) => {
    if (type !== 'JSXElement') return
    const name = text.slice(openingElement.name.start, openingElement.name.end)
    const found = names.find(name, start)
    if (found === 'own' || (!found && name !== 'Barcode')) return
    tags.push({
      name,
      start,
      end,
      framework: found?.framework,
      closingName: closingElement?.name.start,
      propsStart: (openingElement.typeArguments ?? openingElement.typeParameters)?.end,
      props: openingElement.attributes.map((one: Node) => readProp(one, text)),
      content: contentOf(children),
      contentRanges: children,
      writeProp: inBraces,
    })
  })
  return tags
}

export function readScript(text: string, language: string): Reading {
  const program = parseScript(text, language)
  const names = new Names([program])
  return {
    names,
    tags: jsxTags(program, names, text),
    // Imports are hoisted, and at the end they move no line and no 'use client'.
    addImports: (code, statements) => code.append(`\n${statements}\n`),
  }
}
