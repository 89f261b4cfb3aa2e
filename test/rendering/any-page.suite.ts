import { describe, expect, test } from 'vitest'
import { scan } from '../support/zxing.ts'
import { printedPages } from './ink.ts'
import {
  drawSpecimens,
  EXPECTED,
  pageWith,
  photograph,
  readPdf,
  readScreen,
  useSite,
} from './specimens.ts'

const DARK = 'html{color-scheme:dark;background:#111;color:#eee}'

const PLACES = {
  heading: (html) => `<h1>Code ${html}</h1>`,
  link: (html) => `<p><a href="#">${html}</a></p>`,
  'link that is a flex box': (html) => `<a href="#" style="display:flex">${html}</a>`,
  'bold and italic': (html) => `<p><b><i><s>x ${html}</s></i></b></p>`,
  'table cell': (html) => `<table border><tr><td>Name</td><td>${html}</td></tr></table>`,
  'flex item': (html) =>
    `<div style="display:flex;width:451px">${html}<p>${'word '.repeat(40)}</div>`,
  'grid item': (html) =>
    `<div style="display:grid;grid-template-columns:1fr 2fr;width:701px;justify-items:center">${html}<p>x</div>`,
  'right-to-left text': (html) => `<p dir="rtl">שלום ${html} עולם</p>`,
}

const TEXT_STYLES = [
  'letter-spacing:.3em',
  'word-spacing:2em',
  'text-transform:uppercase',
  'font-variant:small-caps slashed-zero',
  'text-shadow:2px 2px 1px #000',
  '-webkit-text-stroke:2px #000',
  'text-align:justify',
  'text-align-last:justify',
  'overflow-wrap:anywhere',
  'word-break:break-all',
  'line-break:anywhere',
  'hyphens:auto',
  'line-height:3',
  'font-family:serif',
  'font-weight:900',
  'font-style:italic',
  'font-size:30px',
  'font-size-adjust:.3',
  'text-indent:3em',
  'text-emphasis:dot',
  'white-space:pre',
  'color:#eee',
  '-webkit-text-fill-color:#eee',
  'direction:rtl',
]

const list = (options) =>
  drawSpecimens(options)
    .map((html) => `<p>${html}</p>`)
    .join('')
const pixels = async (page) =>
  (await photograph(page, { around: -1 })).map(({ data }) => data.toString('base64'))

describe.each(['chrome', 'firefox', 'webkit'])('%s', (browser) => {
  const open = useSite(browser)

  test.each(browser === 'webkit' ? [1] : [1, 1.5, 2])(
    'scans in every place on a dark page, at %sx',
    async (deviceScaleFactor) => {
      const body = Object.values(PLACES).flatMap((place) => drawSpecimens().map(place))
      const css = `${DARK} body{display:grid;grid-template-columns:1fr 1fr;gap:0 20px} body>*{break-inside:avoid;margin:0;padding:8px 0}`
      const page = await open(pageWith(body.join(''), css), {
        viewport: { width: 1600, height: 600, deviceScaleFactor },
      })
      const read = await readScreen(page)
      for (const [index, place] of Object.keys(PLACES).entries()) {
        expect
          .soft(read.slice(index * EXPECTED.length, (index + 1) * EXPECTED.length), place)
          .toEqual(EXPECTED)
      }
    },
  )

  test.each([
    ['ancestors', 'body', ''],
    ['every element', '*', ''],
    ['every element and pseudo-element, as !important', '*,::before,::after', '!important'],
  ])("the page's text styles on %s change no pixel", async (_, selector, priority) => {
    const layout = 'p{display:flex;margin:0;height:200px}body{margin:0}p{direction:ltr!important}'
    const styles = TEXT_STYLES.map((style) => style + priority).join(';')
    const plain = await pixels(await open(pageWith(list(), layout)))
    const page = await open(pageWith(list(), `${layout}${selector}{${styles}}`))
    expect(await readScreen(page)).toEqual(EXPECTED)
    expect((await pixels(page)).map((picture, index) => picture === plain[index])).not.toContain(
      false,
    )
  })

  // Browsers draw very large glyphs in another way than text.
  test('scans at poster size', async () => {
    const page = await open(pageWith(list({ module: '10px' })), {
      viewport: { width: 2000, height: 600 },
    })
    expect(await readScreen(page)).toEqual(EXPECTED)
    expect(await readPdf(await page.pdf({ width: '600mm', height: '300mm' }), 50)).toEqual(
      EXPECTED.toSorted(),
    )
  })

  test.each([90, 180, 270])('scans when turned by %s degrees', async (rotate) => {
    const page = await open(
      pageWith(`<div class="qz-list">${drawSpecimens({ rotate }).join('')}</div>`, DARK),
    )
    expect(await readScreen(page)).toEqual(EXPECTED)
    expect(await readPdf(await page.pdf(), 300)).toEqual(EXPECTED.toSorted())
  })

  test.each([0, 90])('SVG output scans, turned by %s degrees', async (rotate) => {
    const page = await open(
      pageWith(list({ output: 'svg', rotate }), DARK).replace('quietzone.css', ''),
    )
    expect(await readScreen(page, { selector: 'svg' })).toEqual(EXPECTED)
  })

  // WebKit cuts through a site's own flex box, as the manual says. Our list is one only on screen.
  test.each(['block', browser === 'webkit' ? 'list' : 'flex'])(
    'no symbol is cut across printed pages in a %s layout',
    async (layout) => {
      const symbols = [...drawSpecimens(), ...drawSpecimens({ module: '0.5mm' })]
      const css = `body{display:${layout};flex-wrap:wrap;gap:3mm} .qz{display:block;margin:3mm 0}`
      const page = await open(
        layout === 'list'
          ? pageWith(`<div class="qz-list">${symbols.join('')}</div>`)
          : pageWith(symbols.join(''), css),
      )
      const pdf = await page.pdf({ width: '120mm', height: '60mm' })
      const pages = await Promise.all(
        printedPages(pdf, 300).map((picture) => scan(picture, { textMode: 'HRI' })),
      )
      expect(new Set(pages.flat().map(({ text }) => text))).toEqual(new Set(EXPECTED))
      expect(pages.flat().length).toBe(symbols.length)
      expect(pages.filter((found) => found.length === 0)).toEqual([])
    },
  )

  test('a dark page prints without backgrounds and scans at 203, 300 and 600 dpi', async () => {
    const page = await open(pageWith(list(), DARK))
    const pdf = await page.pdf({ format: 'A5', printBackground: false })
    for (const dpi of [203, 300, 600]) {
      expect.soft(await readPdf(pdf, dpi), `${dpi} dpi`).toEqual(EXPECTED.toSorted())
    }
  })
})

// WebKitGTK has whole pixel ratios only. Its page zoom is in webkit.test.ts.
describe.each(['chrome', 'firefox'])('%s, between pixels', (browser) => {
  const open = useSite(browser)

  /** Each of the modules, at a place that is no whole pixel. */
  const fractional = (modules, symbols) =>
    modules
      .flatMap((module) => symbols({ module }))
      .map((html, index) => `<p style="padding:${0.3 * index}px">${html}</p>`)
      .join('')

  describe.each([1, 1.25, 1.5])('on a real %sx screen', (ratio) => {
    const launchOptions = {
      args: [`--force-device-scale-factor=${ratio}`, '--window-size=1000,800'],
      extraPrefsFirefox: { 'layout.css.devPixelsPerPx': String(ratio) },
      defaultViewport: null,
    }
    const openOnScreen = useSite(browser, { launchOptions })

    test('scans at fractional sizes and places', async () => {
      const modules = ['0.33mm', '1.5px', '0.6mm']
      const page = await openOnScreen(pageWith(fractional(modules, drawSpecimens), DARK), {
        viewport: null,
      })
      expect(await page.evaluate(() => devicePixelRatio)).toBe(ratio)
      expect(await readScreen(page)).toEqual(modules.flatMap(() => EXPECTED))
    })
  })

  test('the thinnest bars scan from a screenshot at an emulated 1.5x', async () => {
    const body = fractional(['0.33mm', '1px'], (options) => drawSpecimens(options).slice(0, 3))
    const page = await open(pageWith(body), {
      viewport: { width: 900, height: 600, deviceScaleFactor: 1.5 },
    })
    expect(await readScreen(page)).toEqual([...EXPECTED.slice(0, 3), ...EXPECTED.slice(0, 3)])
  })
})

describe('forced colours', () => {
  const chrome = useSite('chrome')
  const firefox = useSite('firefox', {
    launchOptions: {
      extraPrefsFirefox: {
        'browser.display.document_color_use': 2,
        'browser.display.background_color': '#000000',
        'browser.display.foreground_color': '#ffff00',
        'ui.systemUsesDarkTheme': 1,
      },
    },
  })

  async function force(page) {
    const features = [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-color-scheme', value: 'dark' },
    ]
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features })
  }

  test.each([
    ['chrome', (html) => chrome(html, { before: force })],
    ['firefox', firefox],
  ])('bars stay dark on light in %s', async (_, open) => {
    const page = await open(pageWith(list()))
    expect(await page.evaluate(() => matchMedia('(forced-colors: active)').matches)).toBe(true)
    expect(await readScreen(page)).toEqual(EXPECTED)
  })
})
