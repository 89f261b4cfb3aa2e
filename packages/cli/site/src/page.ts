// A page as a file, with its stylesheets.
import { theme, THEME_FILE, wrapPage, type PageContent } from '@quietzone/browser/theme'
import type { Size } from '@quietzone/catalog/drawing'
import { assetFiles } from '@quietzone/core/assets'
import { addressOf, type Content, type Files } from '@quietzone/project'

export type Styles = 'files' | 'inline'

export interface SitePage extends PageContent {
  /** Relative to the output folder. */
  name: string
}

/** The stylesheets and fonts that pages link to. */
export function styleFiles(): Files {
  return new Map<string, Content>([...assetFiles(), [THEME_FILE, [theme()]]])
}

export function renderPage(page: SitePage, styles: Styles, paper?: Size): string[] {
  if (styles === 'inline') return wrapPage(page, paper)
  const stylesheets = [THEME_FILE, 'quietzone.css'].map((file) => addressOf(file, page.name))
  return wrapPage(page, paper, stylesheets)
}

/** Everything that a folder of these pages holds. */
export function siteFiles(pages: SitePage[], copies: Files, styles: Styles, paper?: Size): Files {
  const files: Files = new Map(styles === 'inline' ? copies : [...copies, ...styleFiles()])
  for (const page of pages) files.set(page.name, renderPage(page, styles, paper))
  return files
}
