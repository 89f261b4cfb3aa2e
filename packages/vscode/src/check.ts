// What is wrong with a document, and which stretch of its text each fault is about.
import { COMPONENT_FILE, componentFiles } from '@quietzone/component-files'
import { onDemand } from '@quietzone/core/assets'
import { tagAt, type Point } from '@quietzone/core/markup'
import { useInMarkdownIt } from '@quietzone/hosts/markdown-it'
import { readFrontmatter } from '@quietzone/project'
import { checkMdx } from '@quietzone/remark'
import { configFor, type EditedDocument, type Findings } from './document.ts'
import { StandIns } from './stand-ins.ts'

/** The parsed blocks of the document that was checked last, which is most often the next one too. */
const mdxBlocks: Parameters<typeof checkMdx>[2] = new Map()

const countLines = (text: string): number => text.split('\n').length

/** In ms: how long the search for a project's own `Barcode` holds, since it reads all the code. */
const SEARCH_LIFE = 10_000
let searched: { root: string; at: number; hasOwn: boolean } | undefined

function hasOwnBarcode(root: string): boolean {
  if (searched?.root !== root || Date.now() - searched.at > SEARCH_LIFE) {
    searched = { root, at: Date.now(), hasOwn: componentFiles().hasOwnBarcode(root) }
  }
  return searched.hasOwn
}

export function checkDocument(document: EditedDocument): Findings {
  const { file, text, isMdx } = document
  const findings: Findings = { diagnostics: [], files: [] }
  const config = configFor(document, findings)
  if (file && COMPONENT_FILE.test(file)) {
    const project = { hasOwnBarcode: () => hasOwnBarcode(config.root!) }
    // Half-typed code is for the language's own extension to underline.
    const accept = [...(config.defaults.accept ?? []), 'not-checked' as const]
    componentFiles().checkComponent(
      file,
      text,
      { ...config, defaults: { ...config.defaults, accept } },
      project,
    )
    return findings
  }
  const { page } = new StandIns(config.root!)
  if (isMdx) {
    checkMdx({ file, text, page }, config, mdxBlocks)
    return findings
  }
  const md = onDemand(import('markdown-it')).default({ html: true })
  const bodyLine = countLines(text) - countLines(readFrontmatter(text)?.body ?? text)
  md.block.ruler.before('table', 'frontmatter', (state, line) => {
    if (line < bodyLine) state.line = bodyLine
    return line < bodyLine
  })
  useInMarkdownIt(md, config, { page: () => page })
  md.parse(text, { path: file })
  return findings
}

/** The length to underline in a line of text: the tag or placeholder at a place, or else the rest. */
export function lengthAt(line: string, { column }: Point): number {
  const rest = line.slice(column - 1).trimEnd()
  return tagAt(rest, 0)?.end ?? /^\{[^{}]+\}/.exec(rest)?.[0].length ?? rest.length
}
