// One Markdown file to the HTML of its content.
import { basename } from 'node:path'
import { wordsFor } from '@quietzone/catalog/data'
import type { Config } from '@quietzone/compile'
import { BarcodeError } from '@quietzone/core'
import { orRefusal } from '@quietzone/project'
import { RAW_CATALOGS } from '@quietzone/remark'
import type { Root } from 'hast'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { addContents } from './contents.ts'
import { gatherDiagnostics, type Compiled } from './diagnostics.ts'
import {
  headings,
  parseDocument,
  placeOfPath,
  readMarkdown,
  type DocumentHost,
  type SourceDocument,
} from './document.ts'
import { mastheadOf } from './masthead.ts'
import { gatherIndexes } from './one-index.ts'
import { pageCss } from './page-css.ts'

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
    const file = readMarkdown(path)
    const { tree, ...document } = parseDocument(file, gathering, host, RAW_CATALOGS)
    gatherIndexes(tree, document.locale)
    addContents(tree, host.pagePath + basename(path), wordsFor(document.locale).contents)
    addAnchors(tree)
    const { header, footer } = mastheadOf(document, file, config)
    const page = { ...document, html: header + htmlWriter.stringify(tree) + footer }
    const css = orRefusal(() => pageCss(page, config))
    if (!(css instanceof BarcodeError)) return { ...page, pageCss: css }
    const { code, message } = css
    gathering.onWarning({
      severity: 'error',
      code,
      message,
      ...placeOfPath(page.style.font!, page),
    })
    return page
  })
}
