// From a page to a PDF.
import { SECRET_HOST_RULE } from '@quietzone/server'
import { Browser } from '../browser.ts'
import type { Session } from '../connection.ts'
import type { Tab } from '../tab.ts'
import { mergeParts } from './merge.ts'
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
  onProgress?.('Printing')
  const pagination = await new Paginator({
    view: await tab.create(PartView, [...headings, ...targets.linked]),
    print: () => loader.settle().then(() => printShown(tab.session)),
    onProgress: (pages, share) =>
      onProgress?.(`Printing: ${pages} pages, ${Math.floor(share * 100)}%`),
  }).run()
  onProgress?.('Joining the pages')
  return {
    pdf: await mergeParts(pagination, targets, page),
    missing: loader.missingFiles(targets.undrawn),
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
