import { TRUE_SIZE_IN_WEBKIT } from '../../packages/catalog/cards/src/html/page-rule.ts'
import { encode, toHtml } from 'quietzone'
import { describe, expect, test } from 'vitest'
import { grey, inkBox, printedPages } from './ink.ts'
import { pageWith, photograph, useSite } from './specimens.ts'

/** The lightest pixel between the centres of neighbouring dark modules: 0 if there is no seam. */
function lightestJoint(picture, { width, height, modules }) {
  const box = inkBox(picture)
  const centreX = (x) => Math.floor(box.left + ((x + 0.5) * box.width) / width)
  const centreY = (y) => Math.floor(box.top + ((y + 0.5) * box.height) / height)
  let lightest = 0
  modules.forEach((dark, index) => {
    const [x, y] = [index % width, Math.floor(index / width)]
    if (!dark) return
    const toX = x + 1 < width && modules[index + 1] ? x + 1 : x
    const toY = modules[index + width] ? y + 1 : y
    for (let at = centreX(x); at <= centreX(toX); at++)
      lightest = Math.max(lightest, grey(picture, at, centreY(y)))
    for (let at = centreY(y); at <= centreY(toY); at++)
      lightest = Math.max(lightest, grey(picture, centreX(x), at))
  })
  return lightest
}

const PAYLOAD = 'https://example.com/a-long-enough-address/for/several/bands?of=modules'

describe.each(['chrome', 'firefox', 'webkit'])('%s', (browser) => {
  const open = useSite(browser)
  // WebKit scales its glyphs, which leaves the last pixel of a wide bar a shade lighter.
  const seam = browser === 'webkit' ? 64 : 48
  const print = async (html, dpi) => {
    const page = await open(pageWith(html, TRUE_SIZE_IN_WEBKIT))
    return printedPages(await page.pdf({ width: '120mm', height: '90mm' }), dpi)[0]
  }

  test('bars are whole pixels on screen, between quiet zones of ten modules', async () => {
    const { modules } = encode('SKU-1')
    const page = await open(
      pageWith(
        toHtml('SKU-1', { module: '0.7mm', height: '50px', text: false }),
        'body{background:#000;margin:20.4px}',
      ),
    )
    const [picture] = await photograph(page, { around: 0 })
    const row = Array.from({ length: picture.width }, (_, x) =>
      grey(picture, x, 20) < 40 ? 1 : grey(picture, x, 20) > 215 ? 0 : 'grey',
    )
    const quiet = Array(10).fill(0)
    expect(row).toEqual([...quiet, ...modules, ...quiet].flatMap((dark) => [dark, dark, dark]))
  })

  test.each([
    [0.25, 40],
    [0.495, 8],
  ])('a module of %s mm and a height of %s mm are exact in print', async (module, height) => {
    const html = toHtml('SKU-1234', { module: `${module}mm`, height: `${height}mm`, text: false })
    const box = inkBox(await print(html, 600))
    const mm = (dots) => (dots * 25.4) / 600
    expect(Math.abs(mm(box.width) - encode('SKU-1234').width * module)).toBeLessThan(0.1)
    expect(Math.abs(mm(box.height) - height)).toBeLessThan(0.3)
  })

  test.each(['qr', 'datamatrix', 'pdf417'])(
    '%s has no seams on screen or in print',
    async (type) => {
      const symbol = encode(PAYLOAD, { type })
      for (const deviceScaleFactor of [1, browser === 'webkit' ? 3 : 1.5]) {
        const viewport = { width: 700, height: 300, deviceScaleFactor }
        const page = await open(pageWith(toHtml(PAYLOAD, { type }), 'body{margin:11.3px}'), {
          viewport,
        })
        const [picture] = await photograph(page)
        expect.soft(lightestJoint(picture, symbol), `${deviceScaleFactor}x`).toBeLessThan(seam)
      }
      for (const module of ['0.33mm', '0.5mm']) {
        const picture = await print(toHtml(PAYLOAD, { type, module }), 600)
        expect.soft(lightestJoint(picture, symbol), module).toBeLessThan(seam)
      }
    },
  )

  test('a matrix symbol is square and exact in print', async () => {
    const box = inkBox(await print(toHtml(PAYLOAD, { type: 'qr', module: '0.4mm' }), 600))
    const side = (encode(PAYLOAD, { type: 'qr' }).width * 0.4 * 600) / 25.4
    expect(Math.abs(box.width - side)).toBeLessThan(2.5)
    expect(Math.abs(box.height - side)).toBeLessThan(2.5)
  })
})
