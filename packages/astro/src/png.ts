// Paints `output=png` for the `Barcode` component, whose bundle has no fonts and no files.
import { paintWebPng } from '@quietzone/catalog/drawing'
import { pngPublisher } from '@quietzone/compile'
import { sitePath, type PngPainter } from '@quietzone/core'
import { writeIfChanged, type Emit } from '@quietzone/project'
import { pageFacts, type ComponentSettings, type Page } from './render-context.ts'

/** The integration copies files from its store once the pages are built, so a server has none. */
export function emitFor(page: Page, { base, project }: ComponentSettings): Emit | undefined {
  const store = project?.store
  if (!store || !page.isPrerendered) return undefined
  return (path, bytes) => {
    writeIfChanged(store, path, bytes)
    return sitePath(base, path)
  }
}

export function pngPainter(page: Page, settings: ComponentSettings): PngPainter {
  const config = { emit: emitFor(page, settings), site: settings.site }
  const publish = pngPublisher(config, pageFacts(page, settings))
  return (barcode) => paintWebPng({ ...barcode, publish })
}
