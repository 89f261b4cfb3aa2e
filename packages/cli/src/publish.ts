// Where `--out` says: a folder of pages, one HTML file or a PDF.
import { statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { paper } from '@quietzone/catalog/drawing'
import { siteFiles, type Linker, type SitePage, type Styles } from '@quietzone/cli/site'
import type { Files } from '@quietzone/project'
import { printWith, type PrintFlags } from './print.ts'

export interface PublishFlags extends PrintFlags {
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

/**
 * What is to be written for `out`, by path. The pages come last. A single HTML file carries its
 * own styles, unless `styles` says otherwise.
 */
export async function filesToPublish(
  pages: SitePage[],
  linker: Linker,
  flags: PublishFlags,
): Promise<Files> {
  const { out } = flags
  const kind = kindOfOutput(out)
  if (kind === 'pdf') return new Map([[out, await printWith(pages[0]!, linker, flags)]])
  const { styles = kind === 'html' ? 'inline' : 'files' } = flags
  const folder = kind === 'html' ? dirname(out) : out
  const files = siteFiles(pages, linker.copies, styles, paper.read(flags.paper))
  return new Map(Array.from(files, ([name, content]) => [join(folder, name), content]))
}
