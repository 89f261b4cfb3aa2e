// One HTML file: what is to be said of its barcodes, and its bytes with them drawn.
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { isMisreadUtf16, type Config } from '@quietzone/compile'
import { inlineStylesheet } from '@quietzone/core/assets'
import { START, type Diagnostic } from '@quietzone/core/markup'
import { addressOf, decodeDocument, nameBelow, type Files } from '@quietzone/project'
import { edited, type Edit } from '../edits.ts'
import { drawPage, type DrawnPage } from './draw-page.ts'
import type { AddressedPage } from './listed-posts.ts'
import { STYLESHEET } from './parse-page.ts'

export interface FinishedPage {
  diagnostics: Diagnostic[]
  /** The fences and tags that were drawn. */
  drawn: number
  needsStylesheet: boolean
  /** Its PNGs and the PDFs of its catalogs, by their path in the site. */
  emitted: Files
  /** Missing unless it has `{page.url}`. */
  addressed?: AddressedPage
  /** Missing if nothing in the file changes. */
  bytes?: Uint8Array
}

const BEYOND_ASCII = /[^\0-\x7f]/gu
const WORTH_PARSING = /barcode|qz/i
/** Markup that the stylesheet draws, ours of this run or an earlier one's. */
const STYLED = /<(?:span|div|p) class=["']?qz(?:[ "'>]|-(?:catalog|labels|list|error)\b)/

/** Character references mean the same whatever encoding a page is served in. */
function asAscii(edit: Edit): Edit {
  const html = edit.html.replace(BEYOND_ASCII, (character) => `&#${character.codePointAt(0)};`)
  return { ...edit, html }
}

/**
 * A relative link works under any base, unless the page sets its own or is served at any path.
 * Such a page links from the site's root or, where that is not known, carries the styles itself.
 */
function stylesOf(page: DrawnPage, path: string, site: string | undefined): string {
  const link = (href: string): string => `<link rel="stylesheet" href="${href}">`
  if (!page.hasBase && posix.basename(path) !== '404.html') return link(addressOf(STYLESHEET, path))
  if (site === undefined) return `<style>${inlineStylesheet()}</style>`
  return link(posix.join(new URL(site).pathname, STYLESHEET))
}

export function finishPage(file: string, folder: string, config: Config): FinishedPage {
  const bytes = readFileSync(file)
  const emitted: Files = new Map()
  const unchanged = { diagnostics: [], drawn: 0, needsStylesheet: false, emitted }
  // As Latin-1, a page in any other encoding is written back byte for byte.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  const exact = bytes.toString(encoding)
  const text = encoding === 'utf8' ? exact : exact.replace(BEYOND_ASCII, '\ufffd')
  if (isMisreadUtf16(text) && /<barcode|-barcode/i.test(decodeDocument(bytes))) {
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
  const { edits, diagnostics, uses, articles } = page
  const drawn = edits.length
  const needsStylesheet =
    edits.some(({ html }) => STYLED.test(html)) || (page.linksStylesheet && STYLED.test(text))
  if (needsStylesheet && !page.linksStylesheet)
    edits.unshift({
      start: page.headEnd,
      end: page.headEnd,
      html: stylesOf(page, path, config.site),
    })
  edits.sort((a, b) => a.start - b.start)
  return {
    diagnostics,
    drawn,
    needsStylesheet,
    emitted,
    ...(uses.length > 0 && { addressed: { file, path, uses, articles } }),
    ...(edits.length > 0 && { bytes: Buffer.from(edited(exact, edits.map(asAscii)), encoding) }),
  }
}
