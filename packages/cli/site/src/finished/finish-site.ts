// Draws the barcodes in another generator's finished pages. Nothing is written here.
import { relative, resolve } from 'node:path'
import type { Config } from '@quietzone/compile'
import { assetFiles } from '@quietzone/core/assets'
import type { Diagnostic } from '@quietzone/core/markup'
import { builtPages, type Files } from '@quietzone/project'
import type { OnRead } from '../input.ts'
import { finishPage } from './finish-page.ts'
import { findListedPosts } from './listed-posts.ts'

export interface FinishedSite {
  /** The pages that change, and what they need, by their path in the folder. */
  files: Files
  diagnostics: Diagnostic[]
  pages: number
  changedPages: number
  /** The fences and tags that were drawn. */
  drawn: number
}

/** @throws {BarcodeError} If the folder has no pages. */
export function finishSite(folder: string, config: Config, onRead?: OnRead): FinishedSite {
  const paths = builtPages(folder)
  const files: Files = new Map()
  const pages = paths.map((path, index) => {
    onRead?.(path, index, paths.length)
    const page = finishPage(path, resolve(folder), config)
    for (const [name, content] of page.emitted) files.set(name, content)
    if (page.bytes) files.set(relative(folder, path), page.bytes)
    return page
  })
  if (pages.some((page) => page.needsStylesheet)) {
    for (const [name, bytes] of assetFiles()) files.set(name, bytes)
  }
  const addressed = pages.flatMap((page) => page.addressed ?? [])
  const listed = findListedPosts(addressed, config.defaults.accept)
  return {
    files,
    diagnostics: pages.flatMap((page) => page.diagnostics).concat(listed),
    pages: pages.length,
    changedPages: pages.filter((page) => page.bytes).length,
    drawn: pages.reduce((sum, page) => sum + page.drawn, 0),
  }
}
