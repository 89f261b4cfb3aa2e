// Where `--out` says: a folder of pages, one HTML file or a PDF.
import { statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { count } from '@quietzone/data'
import { writePdf, type Drawing } from '@quietzone/drawing'
import { isCopy, writeFiles, type Files } from './output.ts'
import { printPage, type Printing } from './print.ts'
import { renderPage, styleFiles, type Page, type Styles } from '../../site/src/page.ts'
import { progress, say } from './terminal.ts'

export interface Destination extends Printing {
  out: string
  styles?: Styles | undefined
}

function isStream(path: string): boolean {
  try {
    const stats = statSync(path)
    return stats.isFIFO() || stats.isCharacterDevice()
  } catch {
    return false
  }
}

export function kindOfOutput(out: string): 'pdf' | 'html' | 'folder' {
  if (/\.pdf$/i.test(out)) return 'pdf'
  return /\.html?$/i.test(out) || isStream(out) ? 'html' : 'folder'
}

/** The name of the page, where there is only one. */
export function onlyPageName(out: string): string {
  return kindOfOutput(out) === 'html' ? basename(out) : 'index.html'
}

/** Prints a page at the output's root, whose files are among `copies`. */
export function printWith(page: Page, copies: Files, options: Printing): Promise<Uint8Array> {
  const locate = (path: string): string | undefined => {
    const content = copies.get(path)
    return content && isCopy(content) ? content.copyOf : options.locate?.(path)
  }
  return printPage(page, { ...options, locate })
}

async function publishPdf(page: Page, copies: Files, destination: Destination): Promise<void> {
  const { out } = destination
  await writeFiles(dirname(out), [[basename(out), await printWith(page, copies, destination)]])
  say(`Wrote ${out}.`)
}

/** Labels need no browser. */
export async function publishDrawing(drawing: Drawing, out: string): Promise<void> {
  progress(`Writing ${out}…`)
  await writeFiles(dirname(out), [[basename(out), writePdf(drawing)]])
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
  await writeFiles(folder, files)
  const first = join(folder, pages[0]!.name)
  say(pages.length > 1 ? `Wrote ${count(pages.length, 'page')}. Open ${first}.` : `Wrote ${first}.`)
}
