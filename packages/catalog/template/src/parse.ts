// A Markdown template to a tree, once for all rows.
import { count, LIMITS, pastLimit } from '@quietzone/catalog/data'
import { BarcodeError, findSymbology } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import {
  BROKEN_TAG_FAULT,
  findTags,
  locator,
  matchFence,
  readFence,
  readTag,
  type Point,
  type Request,
  type TagParts,
} from '@quietzone/core/markup'
import type { ElementContent, Root } from 'hast'
import type { Code, Nodes } from 'mdast'
import type { Placeholders } from './placeholders.ts'
import {
  barcodesIn,
  barcodeTagName,
  TemplateError,
  type Template,
  type TemplateBarcode,
} from './template.ts'

interface Span {
  start: number
  end: number
}

/** A stretch of the template that asks for barcodes. */
interface Found extends Span {
  read(): Omit<TemplateBarcode, 'at'>[]
}

const UNREADABLE_TAG: TagParts = { name: 'Barcode', attributes: [], fault: BROKEN_TAG_FAULT }
/** Quotes, lists or brackets that open on and on. The Markdown parser is slow to find that out. */
const ENDLESS_NESTING = new RegExp(String.raw`(?:[>[] ?|[-*+] (?![-*])|\d\. ){${LIMITS.depth}}`)

function descendants(node: Nodes): Nodes[] {
  const all = [node]
  for (const parent of all) if ('children' in parent) all.push(...parent.children)
  return all
}

function depthOf(node: { children?: readonly object[] }, depth = 0): number {
  if (depth > LIMITS.depth) return depth
  return Math.max(depth, ...(node.children ?? []).map((child) => depthOf(child, depth + 1)))
}

function tooDeep(): BarcodeError {
  return pastLimit(`This template is nested more than ${LIMITS.depth} levels deep. Simplify it.`)
}

/** Parsers recurse, so a tree may be too deep for them before it can be measured. */
function shallow<Tree extends object>(parse: () => Tree): Tree {
  try {
    const tree = parse()
    if (depthOf(tree) <= LIMITS.depth) return tree
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
  throw tooDeep()
}

function spanOf({ position }: Nodes): Span {
  return { start: position!.start.offset!, end: position!.end.offset! }
}

function foundFence(code: Code, defaultType: string | undefined): Found[] {
  const fence = matchFence(`${code.lang ?? ''} ${code.meta ?? ''}`)
  if (!fence) return []
  const read: Found['read'] = () => {
    if (fence.language !== 'barcode') {
      throw new BarcodeError('invalid-syntax', 'A catalog cannot hold a catalog. Move it out.')
    }
    const source = { info: fence.info, body: code.value, line: 1, column: 1 }
    const { options, values, doubt } = readFence(source, defaultType)
    return values.map(({ value }, index) => ({
      value,
      options,
      doubt: index === 0 ? doubt : undefined,
    }))
  }
  return [{ ...spanOf(code), read }]
}

/** Leaves the type unchecked, since it may be a column. */
function readTemplateTag(tag: TagParts, defaultType: string | undefined): Request {
  const type = tag.attributes.find(([name]) => name.toLowerCase() === 'type')
  if (!type || findSymbology(String(type[1]))) return readTag(tag, defaultType)
  const attributes = tag.attributes.filter((attribute) => attribute !== type)
  const { value, options } = readTag({ ...tag, attributes })
  return { value, options: { ...options, type: type[1] } }
}

function findBarcodes(marked: string, tree: Nodes, defaultType: string | undefined): Found[] {
  const nodes = descendants(tree)
  const samples = nodes.filter((node) => node.type === 'code' || node.type === 'inlineCode')
  const tables = nodes.filter((node) => node.type === 'table').map(spanOf)
  let prose = marked.replaceAll('\\<', '  ')
  for (const { start, end } of samples.map(spanOf)) {
    prose = prose.slice(0, start) + ' '.repeat(end - start) + prose.slice(end)
  }
  const tags = findTags(prose).map(({ start, end }): Found => {
    const inTable = tables.some((table) => table.start <= start && start < table.end)
    const source = marked.slice(start, end)
    const [tag = UNREADABLE_TAG] = findTags(inTable ? source.replaceAll('\\|', '|') : source)
    return { start, end, read: () => [{ ...readTemplateTag(tag, defaultType), doubt: tag.doubt }] }
  })
  const fences = nodes.flatMap((node) =>
    node.type === 'code' ? foundFence(node, defaultType) : [],
  )
  return [...tags, ...fences].sort((a, b) => a.start - b.start)
}

/**
 * `start` is where the body begins in its document.
 * @throws {BarcodeError}
 */
export function parseTemplate(
  body: string,
  start: Point,
  placeholders: Placeholders,
  defaultType: string | undefined,
): Template {
  if (body.length > LIMITS.templateLength) {
    const most = count(LIMITS.templateLength, 'character')
    throw pastLimit(`This template is longer than the limit of ${most}. Shorten it.`)
  }
  if (ENDLESS_NESTING.test(body)) throw tooDeep()
  const markdown = onDemand(import('unified'))
    .unified()
    .use(onDemand(import('remark-parse')).default)
    .use(onDemand(import('remark-gfm')).default)
    .use(onDemand(import('remark-rehype')).default, { allowDangerousHtml: true })
    .use(onDemand(import('rehype-raw')).default)
  const marked = placeholders.markTemplate(body)
  const locate = locator(body, start, start.column)
  const barcodes: TemplateBarcode[] = []
  let source = ''
  let copied = 0
  const draft = shallow(() => markdown.parse(marked))
  for (const found of findBarcodes(marked, draft, defaultType)) {
    const at = locate(placeholders.unmark(marked.slice(0, found.start)).length)
    try {
      const standIns = found.read().map((request) => {
        const name = barcodeTagName(placeholders.prefix, barcodes.push({ ...request, at }) - 1)
        return `<${name}></${name}>`
      })
      source += marked.slice(copied, found.start) + standIns.join(' ')
      copied = found.end
    } catch (error) {
      if (!(error instanceof BarcodeError)) throw error
      throw new TemplateError(error.code, placeholders.unmark(error.message), at)
    }
  }
  const tree: Root = shallow(() => markdown.runSync(markdown.parse(source + marked.slice(copied))))
  const nodes = tree.children as ElementContent[]
  const shown = barcodesIn(placeholders.prefix, nodes)
  const lost = barcodes.find((_, index) => !shown.includes(index))
  if (!lost) return { nodes, barcodes }
  const message = "This barcode stands where only text can, as in a picture's name. Move it out."
  throw new TemplateError('invalid-syntax', message, lost.at)
}
