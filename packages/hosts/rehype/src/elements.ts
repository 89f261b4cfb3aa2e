// An HTML parser knows no <Barcode />: it takes the tag for an opening one, and makes whatever
// follows its children. So a tag is read from the source, and what it swallowed is given back.
import { replaceTags, type Compilation } from '@quietzone/compile'
import {
  CODE_ELEMENTS,
  codeDepthChange,
  isTagName,
  locator,
  START,
  tagAt,
  withContent,
  type Attribute,
  type TagParts,
} from '@quietzone/core/markup'
import type { Element, ElementContent, Literal, Parents, RootContent } from 'hast'

const hasValue = ({ properties }: Element): boolean =>
  'value' in properties || 'input' in properties

/** As the parser has it. Its text is its value only if nothing else could be. */
function readElement(element: Element): TagParts {
  const { tagName: name, properties, children } = element
  const attributes = Object.entries(properties)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]): Attribute => {
      const text = typeof value === 'boolean' ? value : [value].flat().join(' ')
      return [key === 'className' ? 'class' : key, text]
    })
  const [only, ...others] = children
  if (hasValue(element) || only?.type !== 'text' || others.length > 0) return { name, attributes }
  return withContent({ name, attributes }, only.value.replaceAll('&', '&amp;'))
}

function readTagOf(element: Element, source: string): TagParts {
  const offset = element.position?.start.offset
  const typed = offset === undefined ? undefined : tagAt(source, offset, 'html')
  // A tag that is closed at once did not mean its last slash to close it.
  if (typed?.content === '') delete typed.doubt
  const parsed = readElement(element)
  if (!typed?.content || typed.content === parsed.content || hasValue(element))
    return typed ?? parsed
  // The source may be Markdown, in which some of those characters are not part of the text.
  return { ...typed, fault: 'The text between these tags was changed by parsing. Use value="…".' }
}

/** A `raw` node, which remark-rehype leaves for HTML in Markdown unless rehype-raw follows it. */
function replaceInRaw(
  node: RootContent,
  compilation: Compilation<ElementContent>,
): RootContent[] | undefined {
  const { value } = node as Literal
  const start = node.position?.start ?? START
  return replaceTags<RootContent>(
    value,
    locator(value, start, start.column),
    (html) => ({ type: 'raw', value: html }) as unknown as RootContent,
    (tag, at) => compilation.tag(tag, at),
  )
}

export function replaceElements(
  parent: Parents,
  source: string,
  compilation: Compilation<ElementContent>,
): void {
  const done: RootContent[] = []
  let codeDepth = 0
  // A stack rather than recursion: a page of unclosed tags is nested as deep as it is long.
  const pending: RootContent[] = parent.children.toReversed()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'element' && isTagName(node.tagName)) {
      const tag = readTagOf(node, source)
      done.push(compilation.tag(tag, node.position?.start ?? START))
      if (tag.content === undefined)
        for (const child of node.children.toReversed()) pending.push(child)
    } else if ((node.type as string) === 'raw') {
      codeDepth = Math.max(0, codeDepth + codeDepthChange((node as Literal).value))
      const pieces = codeDepth === 0 ? replaceInRaw(node, compilation) : undefined
      for (const piece of pieces ?? [node]) done.push(piece)
    } else {
      if (node.type === 'element' && !CODE_ELEMENTS.has(node.tagName)) {
        replaceElements(node.content ?? node, source, compilation)
      }
      done.push(node)
    }
  }
  parent.children = done as ElementContent[]
}
