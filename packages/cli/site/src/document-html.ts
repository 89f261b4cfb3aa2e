// One Markdown file to the HTML of its content.
import type { Config } from '@quietzone/compile'
import { RAW_CATALOGS } from '@quietzone/remark'
import type { Root } from 'hast'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { gatherDiagnostics, type Compiled } from './diagnostics.ts'
import {
  headings,
  parseDocument,
  readMarkdown,
  type DocumentHost,
  type SourceDocument,
} from './document.ts'

const htmlWriter = unified().use(rehypeStringify, { allowDangerousHtml: true })

function addAnchors(tree: Root): void {
  for (const { properties, children } of headings(tree, /^h[2-4]$/)) {
    const link = {
      className: ['anchor'],
      href: `#${properties.id}`,
      ariaHidden: 'true',
      tabIndex: -1,
    }
    children.push({ type: 'element', tagName: 'a', properties: link, children: [] })
  }
}

export function readDocument(
  path: string,
  config: Config,
  host: DocumentHost,
): Compiled<SourceDocument> {
  return gatherDiagnostics(path, config, (gathering) => {
    const { tree, ...document } = parseDocument(readMarkdown(path), gathering, host, RAW_CATALOGS)
    addAnchors(tree)
    return { ...document, html: htmlWriter.stringify(tree) }
  })
}
