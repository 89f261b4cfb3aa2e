// Finds the barcodes of a finished page, and says what is to replace them.
import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Compilation, HTML, type Config, type Source } from '@quietzone/compile'
import { findTags, locator, type Diagnostic, type Point } from '@quietzone/core/markup'
import { publicPath } from '@quietzone/project'
import { byPlace, gatherDiagnostics } from '../diagnostics.ts'
import type { Edit } from '../edits.ts'
import { infoOf } from './code-block.ts'
import type { PageUrlUse } from './listed-posts.ts'
import { parsePage, type CodeBlock, type ParsedPage } from './parse-page.ts'

export interface DrawnPage extends ParsedPage {
  edits: Edit[]
  diagnostics: Diagnostic[]
  uses: PageUrlUse[]
}

const PAGE_LANGUAGE = /<html\b[^>]*?\slang=["']?([\w-]+)/i
const NO_SITE = 'Give it with --site, as in --site https://example.com.'

/** A data file that the generator did not copy beside the page is looked for in the project. */
function withFoundSource(block: CodeBlock, file: string): CodeBlock {
  const { src } = block.attributes
  if (!src || existsSync(resolve(dirname(file), src)) || !existsSync(src)) return block
  return { ...block, attributes: { ...block.attributes, src: resolve(src) } }
}

function drawBlock(compilation: Compilation<string>, block: CodeBlock, at: Point): string {
  let info: string
  try {
    info = infoOf(block)
  } catch (error) {
    return compilation.refuse(error, at)
  }
  // A fence's body begins on the line after it, but a block's text on the block's own.
  const fence = { info, body: block.text.replace(/\r?\n$/, ''), ...at, line: at.line - 1 }
  return block.language === 'barcode' ? compilation.fence(fence) : compilation.catalog(fence)
}

/** `path` is the page's place in the site. Without `site`, a canonical link gives its address. */
export function drawPage(file: string, text: string, path: string, config: Config): DrawnPage {
  const page: DrawnPage = { ...parsePage(text), edits: [], diagnostics: [], uses: [] }
  const isCanonical = config.site === undefined && /^https?:/i.test(page.canonical ?? '')
  const address = isCanonical ? page.canonical : publicPath(path)
  // Each barcode is compiled by itself, to place its faults, but the page's PDFs must all differ.
  const pdfNames = new Set<string>()
  const data = { lang: PAGE_LANGUAGE.exec(text)?.[1] }
  const known = { path: address, data, isDataWhole: true, noSite: NO_SITE }
  const source: Source = { file, text, pdfNames, page: known }
  const locate = locator(text)

  function replace(
    { start, end }: Omit<Edit, 'html'>,
    draw: (compilation: Compilation<string>, at: Point) => string,
  ): void {
    const at = locate(start)
    const markup = text.slice(start, end)
    if (markup.includes('{page.url') && !/\sliteral\b/.test(markup)) {
      const isInPost = !/^<barcode/i.test(markup) || page.tagsInText.has(start)
      page.uses.push({ markup, at, isInPost })
    }
    const { diagnostics } = gatherDiagnostics(file, config, (gathering) => {
      const compilation = new Compilation(gathering, HTML, source)
      page.edits.push({ start, end, html: draw(compilation, at) })
      compilation.finish()
    })
    for (const one of diagnostics)
      page.diagnostics.push(one.line < at.line ? { ...one, ...at } : one)
  }

  for (const block of page.blocks) {
    replace(block, (compilation, at) => drawBlock(compilation, withFoundSource(block, file), at))
  }
  for (const tag of findTags(text, 'html'))
    replace(tag, (compilation, at) => compilation.tag(tag, at))
  page.diagnostics.sort(byPlace)
  return page
}
