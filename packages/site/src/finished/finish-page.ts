// One HTML file: what is to be said of its barcodes, and its bytes with them drawn.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { isMisreadUtf16, type Config } from '@quietzone/compile'
import type { Diagnostic } from '@quietzone/markup'
import { addressOf, decodeDocument, nameBelow, type Files } from '@quietzone/project'
import { START, warningAt } from '../diagnostics.ts'
import { drawPage, type DrawnPage } from './draw-page.ts'
import { readPage, type PageEdit } from './page-text.ts'
import { STYLESHEET } from './parse-page.ts'

export interface FinishedPage {
  diagnostics: Diagnostic[]
  /** The fences and tags that were drawn. */
  drawn: number
  needsStylesheet: boolean
  /** The PDFs of its catalogs, by their path in the site. */
  emitted: Files
  /** Missing if nothing in the file changes. */
  bytes?: Uint8Array
}

const WORTH_PARSING = /barcode|qz/i
/** Markup that the stylesheet draws, ours of this run or an earlier one's. */
const STYLED = /<(?:span|div|p) class=["']?qz(?:[ "'>]|-(?:catalog|labels|list|error)\b)/

/** A relative link works under any base, unless the page sets its own or is served at any path. */
function stylesheetLink(
  page: DrawnPage,
  path: string,
  file: string,
  site: string | undefined,
): PageEdit {
  const isUnmoored = page.hasBase || (site !== undefined && posix.basename(path) === '404.html')
  const root = site === undefined ? '/' : new URL(site).pathname
  const href = isUnmoored ? posix.join(root, STYLESHEET) : addressOf(STYLESHEET, path)
  if (page.hasBase && site === undefined) {
    const message = `This page has a <base>, so it links to ${href}. If the site is not at the root of its domain, give --site.`
    page.diagnostics.push(warningAt(file, message))
  }
  return { start: page.headEnd, end: page.headEnd, html: `<link rel="stylesheet" href="${href}">` }
}

export function finishPage(file: string, folder: string, config: Config): FinishedPage {
  const bytes = readFileSync(file)
  const emitted: Files = new Map()
  const unchanged = { diagnostics: [], drawn: 0, needsStylesheet: false, emitted }
  const { text, edited } = readPage(bytes)
  if (isMisreadUtf16(bytes.toString()) && /<barcode|-barcode/i.test(decodeDocument(bytes))) {
    const message = 'This page is saved as UTF-16. Save it as UTF-8.'
    const code = 'invalid-character'
    return { ...unchanged, diagnostics: [{ severity: 'error', code, message, file, ...START }] }
  }
  if (!WORTH_PARSING.test(text)) return unchanged
  const path = nameBelow(folder, file)
  const emit: Config['emit'] = (name, content) => {
    emitted.set(name, content)
    return addressOf(name, path)
  }
  const base = config.site && new URL(config.site).pathname
  const page = drawPage(file, text, path, { ...config, emit, base, publicFolders: [folder] })
  const { edits, diagnostics } = page
  const drawn = edits.length
  const needsStylesheet =
    edits.some(({ html }) => STYLED.test(html)) || (page.linksStylesheet && STYLED.test(text))
  if (needsStylesheet && !page.linksStylesheet)
    edits.unshift(stylesheetLink(page, path, file, config.site))
  edits.sort((a, b) => a.start - b.start)
  return {
    diagnostics,
    drawn,
    needsStylesheet,
    emitted,
    ...(edits.length > 0 && { bytes: edited(edits) }),
  }
}
