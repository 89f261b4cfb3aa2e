// A page as a file, with its stylesheets.
import { assetFiles } from '@quietzone/assets'
import type { Size } from '@quietzone/drawing'
import { theme, THEME_FILE, wrapPage, type PageContent } from '@quietzone/theme'
import type { Content, Files } from '../../cli/src/output.ts'
import { addressOf } from './linker.ts'

export type Styles = 'files' | 'inline'

export interface Page extends PageContent {
  /** Relative to the output folder. */
  name: string
}

/** The files that pages link to, unless they carry their styles themselves. */
export function styleFiles(styles: Styles): Files {
  if (styles === 'inline') return new Map()
  return new Map<string, Content>([...assetFiles(), [THEME_FILE, [theme()]]])
}

export function renderPage(page: Page, styles: Styles, paper?: Size): string[] {
  if (styles === 'inline') return wrapPage(page, paper)
  const stylesheets = [THEME_FILE, 'quietzone.css'].map((file) => addressOf(file, page.name))
  return wrapPage(page, paper, stylesheets)
}
