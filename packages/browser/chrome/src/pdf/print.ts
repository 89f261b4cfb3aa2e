// From a page to a PDF.
import { SECRET_HOST_RULE } from '@quietzone/browser/server'
import type { Notice } from '@quietzone/core'
import { Browser } from '../browser.ts'
import type { Session } from '../connection.ts'
import type { Remote, Tab } from '../tab.ts'
import { LabelCuts } from './label-cuts.ts'
import { describeCuts } from './label-notices.ts'
import { mergeParts } from './merge.ts'
import { OverflowFinder } from './overflow.ts'
import { PartView } from './part-view.ts'
import { Loader, Stalled } from './loader.ts'
import { Paginator } from './parts.ts'
import { servePage } from './serve-page.ts'
import type { PrintablePage, PrintedPdf, PdfOptions } from './job.ts'
import { parsePdf, type ParsedPdf } from './parse.ts'
import { TargetFinder } from './targets.ts'

/** Keeps a long document from being laid out whole while it loads. `PartView` takes it away. */
const UNSEEN = '<style id="qz-unseen">body{display:none!important}</style>'
const CHUNK_BYTES = 8 << 20
const PX_PER_POINT = 96 / 72

async function printShown(session: Session): Promise<ParsedPdf> {
  const { stream } = await session.send('Page.printToPDF', {
    preferCSSPageSize: true,
    printBackground: true,
    generateTaggedPDF: false,
    transferMode: 'ReturnAsStream',
  })
  const handle = stream!
  const chunks: Buffer[] = []
  for (let isDone = false; !isDone;) {
    const { data, base64Encoded, eof } = await session.send('IO.read', {
      handle,
      size: CHUNK_BYTES,
    })
    chunks.push(Buffer.from(data, base64Encoded ? 'base64' : 'utf8'))
    isDone = eof
  }
  await session.send('IO.close', { handle })
  return parsePdf(Buffer.concat(chunks))
}

/**
 * Makes the window as large as the page's text area, so that the page is measured as it is printed.
 * Only a print tells which paper and margins its rules choose, and an unseen page prints at once.
 */
async function matchWindowToPaper({ session }: Tab, view: Remote<PartView>): Promise<void> {
  const corners = await view.markCorners()
  const { places } = await printShown(session)
  const [first, last] = corners.map((name) => places.get(name))
  if (!first || !last) return
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: Math.round((last.x - first.x) * PX_PER_POINT),
    height: Math.round((first.y - last.y) * PX_PER_POINT),
    deviceScaleFactor: 0,
    mobile: false,
  })
}

/** @throws {Stalled} */
async function attempt(
  tab: Tab,
  loader: Loader,
  page: PrintablePage,
  { address, onProgress }: PdfOptions,
): Promise<PrintedPdf> {
  onProgress?.('Loading the page')
  await loader.load()
  const targets = await (await tab.create(TargetFinder)).run(address ?? null)
  const headings = targets.headings.map(({ target }): [string, string] => [target, target])
  const view = await tab.create(PartView, [...headings, ...targets.linked])
  const overflow = await tab.create(OverflowFinder)
  const labels = await tab.create(LabelCuts)
  const cuts: Notice[] = []
  await matchWindowToPaper(tab, view)
  if ((await overflow.mayOverflow()) || (await labels.hasRowsToSkip())) {
    await view.showWhole()
    await loader.settle()
    cuts.push(...(await overflow.fitWidth()))
    await labels.skipRows()
  }
  onProgress?.('Printing')
  const pagination = await new Paginator({
    view,
    async print() {
      await loader.settle()
      cuts.push(...(await overflow.cutText()))
      await labels.check()
      return printShown(tab.session)
    },
    onProgress: (pages, share) =>
      onProgress?.(`Printing: ${pages} pages, ${Math.floor(share * 100)}%`),
  }).run()
  onProgress?.('Joining the pages')
  cuts.push(...(await labels.found()).map(describeCuts))
  // A stretch may have been printed more than once.
  const distinct = new Map(cuts.map((cut) => [cut.message, cut]))
  return {
    pdf: await mergeParts(pagination, targets, page),
    notices: [...loader.missingFiles(targets.undrawn), ...distinct.values()],
  }
}

export async function print(page: PrintablePage, options: PdfOptions): Promise<PrintedPdf> {
  const { locate, sandbox, onProgress } = options
  const [head = '', ...rest] = page.html
  const server = await servePage([head.replace('<head>', `<head>${UNSEEN}`), ...rest], locate)
  let browser: Browser | undefined
  try {
    onProgress?.('Starting the browser')
    browser = await Browser.launch({
      sandbox,
      flags: [`--host-resolver-rules=${SECRET_HOST_RULE}`, '--font-render-hinting=none'],
    })
    const tab = await browser.newTab()
    await tab.session.send('Emulation.setScriptExecutionDisabled', { value: true })
    await tab.session.send('Emulation.setEmulatedMedia', {
      media: 'print',
      features: [{ name: 'prefers-color-scheme', value: 'light' }],
    })
    const loader = await Loader.for(tab, server)
    for (;;) {
      try {
        return await attempt(tab, loader, page, options)
      } catch (error) {
        if (!(error instanceof Stalled)) throw error
      }
    }
  } finally {
    browser?.close()
    server.close()
  }
}
