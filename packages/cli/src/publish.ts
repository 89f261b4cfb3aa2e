// Where `--out` says: a folder of pages, one HTML file or a PDF.
import { basename, dirname, join } from 'node:path'
import { A4, count, type Size } from '@quietzone/catalog'
import { writeFiles, type Files } from './output.ts'
import { findChrome } from './pdf/chrome.ts'
import { printPdf } from './pdf/print.ts'
import { renderPage, styleFiles, type Page, type Styles } from './site/page.ts'
import { progress, say, withProgress } from './terminal.ts'

export interface Destination {
  out: string
  styles?: Styles | undefined
  paper?: Size | undefined
}

export function kindOfOutput(out: string): 'pdf' | 'html' | 'folder' {
  if (/\.pdf$/i.test(out)) return 'pdf'
  return /\.html?$/i.test(out) ? 'html' : 'folder'
}

/** The name of the page, where there is only one. */
export function onlyPageName(out: string): string {
  return kindOfOutput(out) === 'html' ? basename(out) : 'index.html'
}

async function publishPdf(
  page: Page,
  copies: Files,
  { out, paper = A4 }: Destination,
): Promise<void> {
  const files: Files = new Map([...copies, [page.name, renderPage(page, 'inline', paper)]])
  const pdf = await withProgress(`Printing ${out}`, printPdf(findChrome(), files, page.name))
  writeFiles(dirname(out), new Map([[basename(out), pdf]]))
  say(`Wrote ${out}.`)
}

/** A single HTML file carries its own styles, unless `styles` says otherwise. */
export async function publish(
  pages: Page[],
  copies: Files,
  destination: Destination,
): Promise<void> {
  const { out, paper } = destination
  const kind = kindOfOutput(out)
  if (kind === 'pdf') return publishPdf(pages[0]!, copies, destination)
  progress(`Writing ${out}…`)
  const { styles = kind === 'html' ? 'inline' : 'files' } = destination
  const files: Files = new Map([...copies, ...styleFiles(styles)])
  for (const page of pages) files.set(page.name, renderPage(page, styles, paper))
  const folder = kind === 'html' ? dirname(out) : out
  writeFiles(folder, files)
  const first = join(folder, pages[0]!.name)
  say(pages.length > 1 ? `Wrote ${count(pages.length, 'page')}. Open ${first}.` : `Wrote ${first}.`)
}
