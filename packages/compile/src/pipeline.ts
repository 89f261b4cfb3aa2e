// What `quietzone/remark` and `quietzone/rehype` do once every other plugin has run: see that the
// symbols are still there, and give the page its stylesheet where no sanitiser can take it away.
import { areStylesClaimed, stylesheetAddress } from '@quietzone/core/assets'
import { locator } from '@quietzone/core/markup'
import type { ElementContent } from 'hast'
import { Compilation } from './compilation.ts'
import { HAST, styleElement } from './formats.ts'
import { inUnifiedHost, withFailingBuild } from './host-caches.ts'
import { configure, type Config, type PluginOptions } from './options.ts'
import { eachNode, signsInText, signsInTree, type Sign, type TreeNode } from './survivors.ts'
import { finishOn, sourceOf, type File } from './vfile.ts'

/** As much of a unified processor as we use. */
interface Processor {
  attachers?: [plugin: { name: string }, ...unknown[]][]
  compiler?: ((tree: TreeNode, file: File) => unknown) | undefined
  use?(plugin: () => unknown): unknown
}

/** Draws a document's barcodes. If they need the stylesheet, it adds the element of `styles`. */
type Draw = (
  config: Config,
  tree: object,
  file: File,
  styles: (css: string) => ElementContent,
) => void

interface Drawn {
  signs: Set<Sign>
  css: string | undefined
}

const FIRST_BARCODE = /<(?:code39-)?barcode|(?:`{3,}|~{3,}) *barcode/i
const STRIPPED =
  'A later plugin has stripped the barcodes from this page. If it is a sanitiser, give it the ' +
  "schema from 'quietzone/rehype', as in .use(rehypeSanitize, schema)."
const STYLES_STRIPPED =
  "A later plugin has stripped the barcodes' stylesheet from this page. Set styles: 'none', and " +
  "import 'quietzone/style.css'."

function linkElement(): ElementContent {
  const properties = { rel: ['stylesheet'], href: stylesheetAddress() }
  return { type: 'element', tagName: 'link', properties, children: [] }
}

/** Replaces the link that we left in a tree of hast, if it is still there, with a `<style>`. */
function putStyles(tree: TreeNode, css: string): void {
  const isOurs = ({ tagName, properties, children }: TreeNode): boolean =>
    properties?.href === stylesheetAddress() || (tagName === 'style' && children![0]?.value === css)
  let parent = tree
  eachNode(tree, (node) => {
    if (node.tagName === 'head') parent = node
    const index = node.children?.findIndex(isOurs) ?? -1
    if (index < 0) return
    // remark-rehype puts a line end between two blocks.
    const before = Number(node.children![index - 1]?.value === '\n')
    node.children!.splice(index - before, 1 + before)
  })
  parent.children!.push(styleElement(css) as TreeNode)
}

function isHast(tree: TreeNode): boolean {
  return tree.children?.some(({ type }) => type === 'element') ?? false
}

/** The transformer of a plain plugin, in the processor that is attaching it. */
export function inPipeline(
  attaching: object,
  options: PluginOptions | null | undefined,
  draw: Draw,
): (tree: object, file: object) => undefined {
  const processor = attaching as Processor
  const config = withFailingBuild(processor, () => configure(options))
  const has = (name: string): boolean =>
    processor.attachers?.some(([plugin]) => plugin.name === name) ?? false
  const isInline = config.styles === 'inline'
  const pages = new WeakMap<object, Drawn>()

  function refuse(file: File, message: string): void {
    const source = sourceOf(file)
    const at = locator(source.text)(Math.max(source.text.search(FIRST_BARCODE), 0))
    const compilation = new Compilation(config, HAST, source)
    compilation.notify('not-drawn', message, at)
    withFailingBuild(processor, () => finishOn(file, compilation))
  }

  function checkSymbols(file: File, { signs }: Drawn, left: Set<Sign>): void {
    if ([...signs].some((sign) => !left.has(sign))) refuse(file, STRIPPED)
  }

  function finalCss(css: string): string {
    if (isInline || has('rehypeStringify')) return css
    // React 18 and Vue would escape the rules, and react-markdown and Nuxt Content empty a link.
    return `@import url(${stylesheetAddress()});`
  }

  function finishTree(tree: TreeNode, file: File): undefined {
    const page = pages.get(file)
    if (!page || !isHast(tree)) return
    pages.delete(file)
    checkSymbols(file, page, signsInTree(tree))
    if (page.css) putStyles(tree, finalCss(page.css))
  }

  /** For a pipeline that does not end in hast, such as MDX's or remark-html's. */
  function finishText(text: string, tree: TreeNode, file: File): string {
    const page = pages.get(file)
    if (!page) return text
    const bare = text.replaceAll(stylesheetAddress(), '')
    checkSymbols(file, page, signsInText(bare))
    if (!page.css || bare !== text) return text
    if (tree.type === 'root') return `${text}<style>${page.css}</style>`
    if (!isInline) refuse(file, STYLES_STRIPPED)
    return text
  }

  // A plugin that is added while the others are being attached comes after them all.
  processor.use?.(function quietzoneLast() {
    const { compiler } = processor
    if (compiler) {
      processor.compiler = (tree, file) => {
        const result = compiler(tree, file)
        return typeof result === 'string' ? finishText(result, tree, file) : result
      }
    }
    return finishTree
  })

  return (tree, given) => {
    const file = given as File
    const isBrought =
      isInline || (config.styles === 'auto' && !areStylesClaimed(file.path ?? file.filename))
    const own = inUnifiedHost({ ...config, styles: isBrought ? 'inline' : 'none' }, processor, file)
    let css: string | undefined
    const styles = (text: string): ElementContent => {
      css = text
      return isInline && has('rehypeRecma') ? styleElement(text) : linkElement()
    }
    withFailingBuild(processor, () => draw(own, tree, file, styles))
    const signs = signsInTree(tree as TreeNode)
    if (css || signs.size > 0) pages.set(file, { signs, css })
  }
}
