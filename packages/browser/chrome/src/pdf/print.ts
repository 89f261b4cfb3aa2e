// From a page to a PDF.
import { PDFArray, PDFName } from '@cantoo/pdf-lib'
import { SECRET_HOST_RULE } from '@quietzone/browser/server'
import { MM_PER_INCH, type Notice } from '@quietzone/core'
import { Browser } from '../browser.ts'
import type { Session } from '../connection.ts'
import type { Tab } from '../tab.ts'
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
/** In mm: what the theme leaves blank at the two sides of a page. */
const SIDE_MARGINS = 30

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

/** In mm. Only a print tells which paper the page's rules choose, and an unseen page prints at once. */
async function textWidth(session: Session): Promise<number> {
  const { pages } = await printShown(session)
  const { width } = pages[0]!.lookup(PDFName.of('MediaBox'), PDFArray).asRectangle()
  return (width / 72) * MM_PER_INCH - SIDE_MARGINS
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
  const overflow = await tab.create(OverflowFinder)
  const cuts: Notice[] = (await overflow.mayOverflow())
    ? await overflow.fitWidth(await textWidth(tab.session))
    : []
  onProgress?.('Printing')
  const pagination = await new Paginator({
    view: await tab.create(PartView, [...headings, ...targets.linked]),
    async print() {
      await loader.settle()
      cuts.push(...(await overflow.cutLabels()))
      return printShown(tab.session)
    },
    onProgress: (pages, share) =>
      onProgress?.(`Printing: ${pages} pages, ${Math.floor(share * 100)}%`),
  }).run()
  onProgress?.('Joining the pages')
  // A stretch may have been printed more than once.
  const distinct = new Map(cuts.map((cut) => [cut.message, { ...cut, address: '' }]))
  return {
    pdf: await mergeParts(pagination, targets, page),
    missing: [...loader.missingFiles(targets.undrawn), ...distinct.values()],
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
