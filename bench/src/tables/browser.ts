import type { Browser } from 'puppeteer-core'
import { launch } from '../../../test/support/browser.ts'
import { CASES, type Case } from '../cases.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { expectOnScreen, show, writePage } from '../harness/pages.ts'
import { interleave } from '../harness/sampling.ts'
import { LIBRARIES, librariesWith, renderAll, type Library } from '../libraries.ts'

const JOBS = [
  { type: 'code128', labels: 1500 },
  { type: 'code128', labels: 3000 },
  { type: 'qr', labels: 3000 },
]
const PER_SHEET = 12
const ROUNDS = 5
/** A larger page takes minutes, and is never the one to beat. */
const MOST_MEGABYTES = 40
const PATIENCE_MS = 600_000

// Every library's labels have the same boxes, and so fill the same number of sheets.
const STYLE = `
  @page { size: A4; margin: 5mm }
  body { margin: 0 }
  section { display: grid; grid: repeat(6, 46mm) / 98mm 98mm; break-after: page }
  svg { width: 90mm; height: 42mm }`

function sheets(markup: string[]): string {
  let html = ''
  for (let first = 0; first < markup.length; first += PER_SHEET) {
    const labels = markup.slice(first, first + PER_SHEET).map((label) => `<div>${label}</div>`)
    html += `<section>${labels.join('')}</section>`
  }
  return html
}

async function loadAndPrint(browser: Browser, url: string) {
  await using page = await browser.newPage()
  page.setDefaultTimeout(PATIENCE_MS)
  const start = performance.now()
  await show(page, url)
  const shown = performance.now()
  await page.pdf({ preferCSSPageSize: true })
  return { load: shown - start, print: performance.now() - shown }
}

async function rows(
  browser: Browser,
  { type, title, values }: Case,
  labels: number,
): Promise<string[][]> {
  const libraries: Library[] = []
  const urls = []
  for (const library of librariesWith(type)) {
    const [sample] = await renderAll(library, type, values(1))
    if (sample!.length * labels > MOST_MEGABYTES * 1e6) continue
    const markup = await renderAll(library, type, values(labels))
    libraries.push(library)
    urls.push(writePage(STYLE, sheets(markup)))
  }
  {
    await using page = await browser.newPage()
    await show(page, urls[0]!)
    await expectOnScreen(page, values(4))
  }
  const trials = urls.map((url) => () => loadAndPrint(browser, url))
  const results = await interleave(ROUNDS, trials)
  return (['load', 'print'] as const).map((step) => {
    const medians = results.map((result) => result[step])
    const lead = Math.min(...medians.slice(1)) / medians[0]!
    return [
      `${whole(labels)} ${title}, ${step}`,
      ...LIBRARIES.map((library) => figure(medians[libraries.indexOf(library)])),
      times(lead),
    ]
  })
}

export async function measure(): Promise<string> {
  await using browser = await launch('chrome', { protocolTimeout: PATIENCE_MS })
  const body = []
  for (const { type, labels } of JOBS) {
    const item = CASES.find((one) => one.type === type)!
    body.push(...(await rows(browser, item, labels)))
  }
  return section(
    'Labels in Chromium',
    `Milliseconds to load and paint the page, and to print it to PDF: the median of ${ROUNDS} runs ` +
      `in ${await browser.version()}. The lead is over the fastest peer's SVG in that row. ` +
      `A page of more than ${MOST_MEGABYTES} MB is left out.`,
    ['Page', ...LIBRARIES.map(({ name }) => name), 'Lead'],
    body,
  )
}
