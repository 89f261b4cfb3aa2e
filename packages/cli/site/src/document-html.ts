// One Markdown file to the HTML of its content.
import { basename } from 'node:path'
import { setCatalog } from '@quietzone/catalog'
import { wordsFor } from '@quietzone/catalog/data'
import type { Catalog, Config, Format } from '@quietzone/compile'
import { alsoAccepted, BarcodeError } from '@quietzone/core'
import { parseOptions } from '@quietzone/core/markup'
import { orRefusal } from '@quietzone/project'
import { RAW_CATALOGS } from '@quietzone/remark'
import type { ElementContent, Root } from 'hast'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { addContents } from './contents.ts'
import { gatherDiagnostics, type Compiled } from './diagnostics.ts'
import {
  beginsWithCatalog,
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
import { labelsForChrome } from './pdf/through-chrome.ts'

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

/**
 * Labels whose text Chrome sets are laid out as for a PDF, so that each knows its row. Any other
 * catalog gets no outcome here, and the compilation then draws it as for a page.
 */
function formatForChrome(catalogs: Catalog[]): Format<ElementContent> {
  const catalog: Format<ElementContent>['catalog'] = (fence, context) => {
    const { stock = context.catalogDefaults?.stock, accept } = parseOptions(fence.info)
    const { output, diagnostics = [] } = stock === undefined ? {} : setCatalog(fence, context)
    if (!output?.needsBrowser || !('sheets' in output.part)) return undefined
    const { src, range, onError = context.onError } = output.options
    const accepted = alsoAccepted(accept, context.defaults?.accept)
    const html = labelsForChrome(output.part.sheets, { source: (src ?? range)!, onError, accepted })
    catalogs.push({ html, diagnostics, accepted, isLabels: true })
    return { output: RAW_CATALOGS.markup(html), diagnostics }
  }
  return { ...RAW_CATALOGS, catalog }
}

export function readDocument(
  path: string,
  config: Config,
  host: DocumentHost & { forPrint: boolean },
): Compiled<SourceDocument> {
  return gatherDiagnostics(path, config, (gathering) => {
    const file = readMarkdown(path)
    const beginsWithFence = beginsWithCatalog(file)
    const catalogs: Catalog[] = []
    const { tree, ...document } = parseDocument(
      file,
      { ...gathering, onCatalog: (catalog) => catalogs.push(catalog) },
      host,
      host.forPrint ? formatForChrome(catalogs) : RAW_CATALOGS,
    )
    gatherIndexes(tree, document.locale)
    addContents(tree, host.pagePath + basename(path), wordsFor(document.locale).contents)
    addAnchors(tree)
    const { header, footer } = mastheadOf(document, file, config)
    // Above label sheets, anything would use up a sheet.
    const top = beginsWithFence && catalogs[0]?.isLabels ? '' : header
    const accepting = catalogs.filter(({ accepted }) => accepted?.length)
    const page = { ...document, accepting, html: top + htmlWriter.stringify(tree) + footer }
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
