// The page around a document's content, as the command line writes it and as it is printed.
import { readFileSync } from 'node:fs'
import type { PrintablePage } from '@quietzone/browser/chrome'
import { A4, cssString, pageSize, type Size } from '@quietzone/catalog/drawing'
import { escapeHtml } from '@quietzone/core'
import { inlineStylesheet, distPath } from '@quietzone/core/assets'

export interface PageContent {
  title: string
  description?: string | undefined
  lang?: string | undefined
  content: string
  /** The document's own look. */
  css?: string | undefined
  navigation?: string
}

export const THEME_FILE = 'quietzone-page.css'

export function theme(): string {
  return readFileSync(distPath(THEME_FILE), 'utf8')
}

/**
 * A whole HTML document, in pieces, so that a very long one is not copied to put it together.
 * Without the addresses of `stylesheets`, it carries its styles and fonts itself.
 */
export function wrapPage(page: PageContent, paper?: Size, stylesheets?: string[]): string[] {
  const { title, description, lang = 'en', content, navigation, css = '' } = page
  const size = paper ? `${pageSize(paper)};` : ''
  const styles = stylesheets?.map((address) => `<link rel="stylesheet" href="${address}">`)
  const lines = [
    '<!doctype html>',
    `<html lang="${escapeHtml(lang)}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    '<link rel="icon" href="data:,">',
    ...(styles ?? [`<style>${theme()}${inlineStylesheet()}</style>`]),
    `<style>@page{${size}@top-left{content:${cssString(title)}}}${css}</style>`,
    '</head>',
    '<body>',
    navigation,
    '<main>',
  ]
  return [`${lines.filter(Boolean).join('\n')}\n`, content, '\n</main>\n</body>\n</html>\n']
}

/** `paper` is for content that names none of its own. */
export function printablePage(page: PageContent, paper: Size = A4): PrintablePage {
  const { title, description, lang } = page
  return { title, description, lang, html: wrapPage(page, paper) }
}
