// A document's own look, as CSS for our web page of it.
import { accentAsFill, accentOnScreen } from '@quietzone/catalog/cards'
import { cssString, Fonts, pageSize, WebFonts } from '@quietzone/catalog/drawing'
import type { Config } from '@quietzone/compile'
import { quote } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'
import { decodeHTML } from 'entities'
import type { PageCss, SourceDocument } from './document.ts'

/** The font travels in the page, cut down to its characters. */
function webFont(
  { path, title, html, locale }: SourceDocument,
  font: string,
  config: Config,
): { rules: string; text: string } {
  const files = new ProjectFiles({ root: config.root, allow: config.allow, file: path })
  const fonts = new WebFonts(new Fonts(files.find(font, `The font ${quote(font)}`), locale))
  // Chrome adds page numbers, and lists add theirs.
  const text = [...new Set(`0123456789./${title}${decodeHTML(html)}`)].join(' ')
  for (const bold of [false, true]) fonts.note({ text, bold })
  return fonts.finish()
}

/** @throws {BarcodeError} For a font that cannot be used. */
export function pageCss(document: SourceDocument, config: Config): PageCss {
  const { accent, font, paper, runningTitle } = document.style
  const { rules = '', text: families } = font ? webFont(document, font, config) : {}
  const colours = accent
    ? `--accent:${accentOnScreen(accent)};--heading:var(--accent);--q-accent:var(--accent);${accentAsFill(accent)};`
    : ''
  const size = paper ? `@page{${pageSize(paper)}}` : ''
  const head = runningTitle ? `@page{@top-left{content:${cssString(runningTitle)}}}` : ''
  return {
    declarations: colours + (families ? `font-family:${families}` : ''),
    fontFaces: rules,
    pageRules: size + head,
  }
}

/** The CSS of a page with these documents. `selectorOf` gives the element that holds each. */
export function cssOf(documents: SourceDocument[], selectorOf: (path: string) => string): string {
  const own = documents.map(({ path, pageCss: style }) =>
    style?.declarations ? `${style.fontFaces}${selectorOf(path)}{${style.declarations}}` : '',
  )
  return (documents[0]?.pageCss?.pageRules ?? '') + own.join('')
}
