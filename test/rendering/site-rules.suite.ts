// What a site's own rules, and a reader's dark mode, may and may not do to a symbol.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { toHtml } from 'quietzone'
import { describe, expect, test } from 'vitest'
import { grey } from './ink.ts'
import { kindsWith, misread, pageOf } from './kinds.ts'
import { pageWith, photograph, useSite } from './specimens.ts'

const DARK_READER = readFileSync(
  createRequire(import.meta.url).resolve('darkreader/darkreader.js'),
  'utf8',
)
const SYMBOLS = '.qz, .qz-svg'
const BILL = {
  iban: 'CH5800791123000889012',
  name: 'A',
  postcode: '8000',
  city: 'B',
  country: 'CH',
}

describe.each(['chrome', 'firefox', 'webkit'])('%s', (browser) => {
  const open = useSite(browser)
  const displays = (page) =>
    page.$$eval(SYMBOLS, (all) => all.map((one) => getComputedStyle(one).display))

  test("a site's class or hidden hides and places a symbol, and its resets do not", async () => {
    const both = (options) => toHtml('A', options) + toHtml('A', { ...options, output: 'svg' })
    const classes = ['paper', 'wide', 'later'].map((name) => both({ class: name }))
    const body = classes.join('') + both().replace(/ role=/g, ' hidden role=') + both()
    const before = '<style>.paper{display:none}.wide{display:block;vertical-align:top}</style>'
    const after =
      '*:where(span,svg){display:revert}@layer base{svg{display:block}}@layer utilities{.later{display:none}}'
    const page = await open(pageWith(body, after).replace('<link', `${before}<link`))
    expect(await displays(page)).toEqual(
      ['none', 'block', 'none', 'none', 'inline-block'].flatMap((display) => [display, display]),
    )
    expect(await page.$eval('.wide', (one) => getComputedStyle(one).verticalAlign)).toBe('top')
  })

  async function underDarkReader(html) {
    const scripts = '<script src="darkreader.js"></script><script>DarkReader.enable({})</script>'
    const page = await open(html + scripts, { files: { 'darkreader.js': DARK_READER } })
    const isDone = () =>
      page.evaluate(
        () =>
          !document.querySelector('.darkreader--fallback')?.textContent &&
          document.readyState === 'complete',
      )
    await expect.poll(isDone, { timeout: 30_000 }).toBe(true)
    return page
  }

  test.each(['font', 'svg'])('under Dark Reader, %s output is as it is without', async (output) => {
    const symbols = kindsWith({ output }, { output, color: 'navy', background: '#ffc' })
    const cross = { html: toHtml(BILL, { type: 'swiss-qr', output }) }
    const whole = pageOf([...symbols, cross])
    // SVG needs no stylesheet.
    const html = output === 'svg' ? whole.replace(/<link[^>]*>/, '') : whole
    const inside = { selector: SYMBOLS, around: -1 }
    const plain = await photograph(await open(html), inside)
    const page = await underDarkReader(html)
    const [corner] = await photograph(page, { selector: SYMBOLS })
    expect(grey(corner, 0, 0), 'the page is dark').toBeLessThan(60)
    expect(await misread(page, symbols)).toEqual([])
    // Bearer bars and the Swiss cross are not read by a decoder.
    const shade = ({ data }) => data.reduce((sum, channel) => sum + channel, 0) / data.length
    const dark = await photograph(page, inside)
    expect(dark.map(shade)).toEqual(plain.map((picture) => expect.closeTo(shade(picture), -0.5)))
  })
})
