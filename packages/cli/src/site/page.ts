// The page around a document's content.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { assetFiles, inlineStylesheet, stylesheetPath } from '@quietzone/assets'
import { cssString, pageSize, type Size } from '@quietzone/catalog'
import { escapeHtml } from '@quietzone/core'
import type { Content, Files } from '../output.ts'
import { addressOf } from './linker.ts'

export type Styles = 'files' | 'inline'

export interface Page {
  /** Relative to the output folder. */
  name: string
  title: string
  description?: string | undefined
  lang?: string | undefined
  content: string
  navigation?: string
}

const THEME = 'quietzone-page.css'

function theme(): string {
  return readFileSync(join(dirname(stylesheetPath()), THEME), 'utf8')
}

/** The files that pages link to, unless they carry their styles themselves. */
export function styleFiles(styles: Styles): Files {
  if (styles === 'inline') return new Map()
  return new Map<string, Content>([...assetFiles(), [THEME, [theme()]]])
}

function stylesheets(name: string, styles: Styles): string[] {
  if (styles === 'inline') return [`<style>${theme()}${inlineStylesheet()}</style>`]
  return [THEME, 'quietzone.css'].map(
    (file) => `<link rel="stylesheet" href="${addressOf(file, name)}">`,
  )
}

export function renderPage(page: Page, styles: Styles, paper?: Size): string[] {
  const { name, title, description, lang = 'en', content, navigation } = page
  const size = paper ? `${pageSize(paper)};` : ''
  const lines = [
    '<!doctype html>',
    `<html lang="${escapeHtml(lang)}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    '<link rel="icon" href="data:,">',
    ...stylesheets(name, styles),
    `<style>@page{${size}@top-left{content:${cssString(title)}}}</style>`,
    '</head>',
    '<body>',
    navigation,
    '<main>',
  ]
  return [`${lines.filter(Boolean).join('\n')}\n`, content, '\n</main>\n</body>\n</html>\n']
}
