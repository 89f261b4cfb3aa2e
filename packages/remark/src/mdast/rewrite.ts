// Finds the fences and tags in an mdast tree, and says what is to replace them.
import { forgetPosition, replaceTags, styleElement, type Compilation } from '@quietzone/compile'
import { BarcodeError } from '@quietzone/core'
import {
  bindingOf,
  CODE_ELEMENTS,
  isTagName,
  locator,
  START,
  startsTag,
  type Point,
  type Tag,
} from '@quietzone/core/markup'
import type { ElementContent } from 'hast'
import { readCode } from './code.ts'
import { replaceInlineTags } from './inline-tags.ts'
import {
  EXPRESSION_FAULT,
  hasProse,
  hasTagInCode,
  PROSE_FAULT,
  readElement,
  TAG_IN_CODE,
} from './jsx.ts'
import {
  applyEdits,
  carrier,
  imageNodes,
  scriptOf,
  sourceOfNode,
  type Edits,
  type Node,
} from './nodes.ts'
import { placeOf, type Scope } from './scope.ts'
import { splitBlock } from './swallowed.ts'

export interface MdastHost {
  /** Parses Markdown that a tag swallowed. */
  parse(markdown: string): Node
  /** Gives the `<style>` of `styles: 'inline'`, where an element would not do. */
  styles?: ((css: string) => ElementContent) | undefined
  /** A component that can draw `<Barcode>` with expressions: its module, and the node to import it. */
  component?: { module: string; importNode(): Node } | undefined
}

const PHRASING_PARENTS = new Set(['paragraph', 'heading', 'tableCell', 'leafDirective'])
const LABEL = /\[([^[\]\r\n]{1,999})\](:?)/g
const CUT_FENCE_FAULT =
  'A barcode tag above has swallowed the start of a fence. Put a blank line after the tag.'

const paragraph = (children: Node[]): Node => ({ type: 'paragraph', children })

class Rewriter {
  /** What must be added to the document for the elements that are left to the host's component. */
  importNode: Node | undefined
  readonly #host: MdastHost
  readonly #source: string
  readonly #script: string
  #definedLabels: Set<string> | undefined

  constructor(root: Node, source: string, host: MdastHost) {
    this.#host = host
    this.#source = source
    this.#script = scriptOf(root)
  }

  /** Whether a tag of this name is a component that the page's own script brings in. */
  readonly isOwn = (name: string): boolean => bindingOf(name, this.#script) !== undefined

  walk(parent: Node, outer: Scope): void {
    if (!parent.children) return
    const scope = {
      ...outer,
      inline: outer.inline || PHRASING_PARENTS.has(parent.type),
      inTable: outer.inTable || parent.type === 'table',
      quoteDepth: outer.quoteDepth + Number(parent.type === 'blockquote'),
    }
    const visit = (node: Node): void => {
      const replacement = this.#replace(node, parent, scope)
      if (replacement) scope.edits.set(node, replacement)
    }
    if (scope.inline) replaceInlineTags(parent, scope, visit, this.isOwn)
    else parent.children.forEach(visit)
  }

  #replace(node: Node, parent: Node, scope: Scope): Node[] | undefined {
    if (node.type === 'code') return this.#fence(node, scope)
    if (node.type === 'html') return this.#html(node, scope)
    if (node.type.startsWith('mdx') && hasTagInCode(node)) this.#needComponent(node, scope)
    const name = node.type.startsWith('mdxJsx') ? (node.name ?? '') : ''
    if (isTagName(name)) return this.#element(node, parent, scope)
    if (!CODE_ELEMENTS.has(name)) this.walk(node, scope)
    return undefined
  }

  #needComponent(node: Node, scope: Scope): void {
    const { component } = this.#host
    if (component) scope.compilation.leftToComponent([], placeOf(node, scope))
    if (this.isOwn('Barcode')) return
    if (component) this.importNode ??= component.importNode()
    else scope.compilation.notify('not-drawn', TAG_IN_CODE, placeOf(node, scope))
  }

  #fence(node: Node, scope: Scope): Node[] | undefined {
    const found = readCode(node, scope.source, placeOf(node, scope), scope.compilation)
    if (!found) return undefined
    const { language, fence } = found
    if (language === 'barcode') return [carrier(scope.compilation.fence(fence))]
    const catalog = scope.compilation.catalog(fence)
    return [carrier(catalog, imageNodes(catalog))]
  }

  #element(node: Node, parent: Node, scope: Scope): Node[] | undefined {
    const { component } = this.#host
    const name = node.name!
    const binding = bindingOf(name, this.#script)
    if (binding !== undefined && binding !== component?.module) return undefined
    const tag = readElement(node, scope, !this.isOwn('page'))
    const canRun = component !== undefined && name === 'Barcode'
    if (!tag && canRun && !hasProse(node)) {
      if (binding === undefined) this.importNode ??= component.importNode()
      const names = (node.attributes ?? []).flatMap((attribute) => attribute.name ?? [])
      scope.compilation.leftToComponent(
        names,
        placeOf(node, scope),
        sourceOfNode(node, scope.source),
      )
      return undefined
    }
    const parts = tag ?? { name, attributes: [], fault: canRun ? PROSE_FAULT : EXPRESSION_FAULT }
    const barcode = carrier(scope.compilation.tag(parts, placeOf(node, scope)))
    return [scope.inline || parent.type === 'mdxJsxFlowElement' ? barcode : paragraph([barcode])]
  }

  #html(node: Node, scope: Scope): Node[] | undefined {
    const html = node.value!
    const pageBreak = !scope.inline && scope.compilation.pageBreak(html)
    if (pageBreak) return [carrier(pageBreak)]
    const start = placeOf(node, scope)
    const locate = locator(html, start, start.column)
    if (!startsTag(html.trimStart()) || this.isOwn('Barcode')) {
      scope.compilation.htmlBlock(html, locate)
      const keep = (value: string): Node => ({ type: 'html', value })
      const draw = (tag: Tag, at: Point): Node =>
        this.isOwn(tag.name)
          ? keep(html.slice(tag.start, tag.end))
          : carrier(scope.compilation.tag(tag, at))
      const pieces = replaceTags(html, locate, keep, draw)
      // Svelte reads the nodes one by one, and the tags of a wrapper must stay in one.
      if (!pieces?.every(({ type }) => type === 'html')) return pieces
      return [keep(pieces.map(({ value }) => value).join(''))]
    }
    return splitBlock(html).flatMap((stretch) => {
      if ('tags' in stretch) {
        const barcodes = stretch.tags.flatMap((tag) => [
          { type: 'text', value: '\n' },
          carrier(scope.compilation.tag(tag, locate(tag.start))),
        ])
        return paragraph(barcodes.slice(1))
      }
      const at = locate(stretch.offset)
      if (!stretch.cut) return this.#markdown(stretch.markdown, at, scope.compilation)
      const error = new BarcodeError('invalid-syntax', CUT_FENCE_FAULT)
      return paragraph([carrier(scope.compilation.refuse(error, at))])
    })
  }

  /** Parses swallowed Markdown, with stand-ins for the definitions that its references need. */
  #markdown(markdown: string, origin: Point, compilation: Compilation<ElementContent>): Node[] {
    this.#definedLabels ??= new Set(
      Array.from(this.#source.matchAll(LABEL), ([, label, colon]) =>
        colon ? label!.toLowerCase() : '',
      ),
    )
    const standIns = Array.from(markdown.matchAll(LABEL), ([, label]) => label!)
      .filter((label) => this.#definedLabels!.has(label.toLowerCase()))
      .map((label) => `\n\n[${label}]: #`)
    const root = this.#host.parse(markdown + standIns.join(''))
    root.children = root.children!.filter((node) => node.position!.start.offset! < markdown.length)
    const scope = rootScope(compilation, markdown, origin)
    this.walk(root, scope)
    applyEdits(root, scope.edits)
    forgetPosition(root)
    return root.children
  }
}

function rootScope(compilation: Scope['compilation'], source: string, origin: Point): Scope {
  const edits: Edits = new Map()
  return { compilation, edits, source, origin, inline: false, inTable: false, quoteDepth: 0 }
}

/** The replacements for the barcodes under `root`, and the nodes to add at its end. */
export function rewrite(
  root: Node,
  source: string,
  compilation: Compilation<ElementContent>,
  host: MdastHost,
): { edits: Edits; appended: Node[] } {
  const rewriter = new Rewriter(root, source, host)
  const scope = rootScope(compilation, source, START)
  rewriter.walk(root, scope)
  const appended = rewriter.importNode ? [rewriter.importNode] : []
  const css = compilation.inlineStyles()
  if (css) appended.push(carrier((host.styles ?? styleElement)(css)))
  return { edits: scope.edits, appended }
}
