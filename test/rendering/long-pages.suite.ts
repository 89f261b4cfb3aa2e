// Sheets and cards that are out of sight are skipped. A reader must not be able to tell.
import MarkdownIt from 'markdown-it'
import barcode from 'quietzone/markdown-it'
import { describe, expect, test } from 'vitest'
import { scan } from '../support/zxing.ts'
import { boxes, pageWith, readPdf, useSite } from './specimens.ts'

const COUNT = 400
const TEMPLATE = 'Shelf-{value}-name\n\n<Barcode value="{value}" id="at{value}" />'
const ALL_LAID_OUT = '*{content-visibility:visible!important}'
const viewport = { width: 1000, height: 700 }

function longPage(options) {
  const fence = `\`\`\`barcode-catalog range=101..${100 + COUNT} ${options}\n${TEMPLATE}\n\`\`\``
  return new MarkdownIt().use(barcode, { styles: 'none' }).render(fence)
}

const PAGES = { labels: longPage('stock=avery-l7160'), cards: longPage('columns=3') }

const height = (page) => page.evaluate(() => document.documentElement.scrollHeight)
const inSight = async (page) => (await scan(await page.screenshot())).map(({ text }) => text)
const isLastSkipped = (page) =>
  page.$$eval('.qz', (all) => !all.at(-1).checkVisibility({ contentVisibilityAuto: true }))

describe.each(['chrome', 'firefox', 'webkit'])('%s', (browser) => {
  const open = useSite(browser)

  test.each(['labels', 'cards'])('%s keep the scroll bar, anchors and finding', async (kind) => {
    const whole = await height(await open(pageWith(PAGES[kind], ALL_LAID_OUT), { viewport }))
    const page = await open(pageWith(PAGES[kind]), { viewport })
    expect(await isLastSkipped(page)).toBe(true)
    expect(Math.abs((await height(page)) / whole - 1)).toBeLessThanOrEqual(
      kind === 'cards' ? 0.1 : 0,
    )

    await page.evaluate(() => void (location.hash = 'at345'))
    await expect.poll(() => inSight(page), { timeout: 30_000 }).toContain('345')
    expect(await page.evaluate(() => window.find('Shelf-480-name'))).toBe(true)
  })
})

describe('in Chromium', () => {
  const open = useSite('chrome')

  test.each([1000, 390])('runs of cards lie as one grid on a %i px screen', async (width) => {
    const css = `${ALL_LAID_OUT}.qz-card{height:200px}`
    const page = await open(pageWith(PAGES.cards, css), { viewport: { width, height: 700 } })
    expect((await boxes(page, '.qz-cards')).length).toBeGreaterThan(1)
    const rows = [...Map.groupBy(await boxes(page, '.qz-card'), ({ top }) => top)]
    expect(new Set(rows.slice(0, -1).map(([, cards]) => cards.length)).size).toBe(1)
    const steps = rows.slice(1).map(([top], index) => top - rows[index][0])
    expect(Math.max(...steps) - Math.min(...steps)).toBeLessThan(0.1)
  })

  test.each(['labels', 'cards'])('%s that were never in sight are printed', async (kind) => {
    const page = await open(pageWith(PAGES[kind]), { viewport })
    const pdf = await page.pdf({ preferCSSPageSize: true, pageRanges: '15' })
    expect((await readPdf(pdf, 200)).length).toBeGreaterThanOrEqual(18)
  })
})
