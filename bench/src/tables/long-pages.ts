import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'puppeteer-core'
import { launch } from '../../../test/support/browser.ts'
import { gtins, skus } from '../cases.ts'
import { figure, section, times, whole } from '../harness/markdown.ts'
import { expectOnScreen, show } from '../harness/pages.ts'
import { runCommand } from '../harness/process.ts'
import { interleave } from '../harness/sampling.ts'
import { workspace } from '../harness/workspace.ts'

const ROWS = 10_000
const ROUNDS = 3
const PATIENCE_MS = 600_000
const ALL_LAID_OUT = '<style>.qz-sheet,.qz-run{content-visibility:visible!important}</style></head>'

const CATALOG =
  '```barcode-catalog src=products.csv value=gtin type=gtin title=name price=price\n```'
const LABELS = 'labels products.csv --value sku --title name --stock avery-l7160'

const SKUS = skus(ROWS)
const GTINS = gtins(ROWS)

const PAGES = [
  { title: 'Code 128 labels', command: LABELS, values: SKUS },
  { title: 'QR Code labels', command: `${LABELS} --type qr`, values: SKUS },
  { title: 'Catalog', command: 'build catalog.md', values: GTINS },
]

async function firstScreen(browser: Browser, path: string, expected: string[]) {
  await using page = await browser.newPage()
  page.setDefaultTimeout(PATIENCE_MS)
  await page.setViewport({ width: 1280, height: 800 })
  const start = performance.now()
  await show(page, pathToFileURL(path).href)
  const milliseconds = performance.now() - start
  await expectOnScreen(page, expected)
  return { milliseconds }
}

export async function measure(): Promise<string> {
  const products = SKUS.map((sku, row) => `${sku},${GTINS[row]},Product ${row},${row % 90}.50`)
  const folder = workspace({
    'catalog.md': CATALOG,
    'products.csv': ['sku,gtin,name,price', ...products].join('\n'),
  })
  const [asBuilt, laidOut] = [join(folder, 'out.html'), join(folder, 'laid-out.html')]
  await using browser = await launch('chrome', { protocolTimeout: PATIENCE_MS })
  const body = []
  for (const { title, command, values } of PAGES) {
    runCommand('quietzone', [...command.split(' '), '--out', 'out.html'], folder)
    writeFileSync(laidOut, readFileSync(asBuilt, 'utf8').replace('</head>', ALL_LAID_OUT))
    const results = await interleave(ROUNDS, [
      () => firstScreen(browser, asBuilt, values.slice(0, 1)),
      () => firstScreen(browser, laidOut, []),
    ])
    const [ours = 0, all = 0] = results.map(({ milliseconds }) => milliseconds)
    const measured = [statSync(asBuilt).size / 1e6, ours, all].map(figure)
    body.push([title, ...measured, times(all / ours)])
  }
  return section(
    `The first screen of ${whole(ROWS)} labels or cards`,
    'Milliseconds until a page from the command line has loaded and is painted: the median of ' +
      `${ROUNDS} runs in ${await browser.version()}. "All laid out" is the same page with ` +
      '`content-visibility` switched off.',
    ['Page', 'MB', 'As built', 'All laid out', 'Gain'],
    body,
  )
}
