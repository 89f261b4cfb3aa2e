// Labels as HTML, against the PDF of the same layout.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useSite } from '../rendering/specimens.ts'
import { cli } from '../support/cli.ts'
import { rasterise } from '../support/pdf.ts'
import { scratch } from '../support/scratch.ts'
import { ask, fromPng, read } from './rasters.ts'

const ROWS = `sku,name,price
A-100,Organic loose leaf breakfast tea with bergamot and cornflower,4.50
B-0O1,"{{ 1 + 1 }} {#if x} <b>Жёлтый</b> \`чай\`",12.00
C-300,שלום עולם 25 kg,3.20
`
const TEMPLATE = '**{name}**\n\n---\n\n*Only* €{price}\n\n<Barcode value="{sku}" text="false" />'
const SERIF = '/usr/share/fonts/truetype/liberation/LiberationSerif-Regular.ttf'
const POLICY =
  "default-src 'none'; style-src 'self' data:; style-src-attr 'unsafe-inline'; font-src 'self'"

async function bothOf(flags: string) {
  const folder = scratch({ 'rows.csv': ROWS, 'label.md': TEMPLATE })
  for (const out of ['out.html', 'out.pdf']) {
    const { status, stderr } = await cli(folder, `labels rows.csv ${flags} --out ${out}`)
    expect(status, stderr).toBe(0)
  }
  const page = readFileSync(join(folder, 'out.html'), 'utf8')
  const labels = /<div class="qz-labels.*<\/div>/.exec(page)[0]
  const html = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="quietzone.css">${labels}`
  return { html, pdf: readFileSync(join(folder, 'out.pdf')) }
}

/** The words of the rows, each with its middle in points. */
function wordsOf(pdf) {
  const found = ask(pdf, 'pdftotext -bbox FILE -').matchAll(
    /<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g,
  )
  return [...found]
    .map(([, left, top, right, bottom, word]) => ({
      word,
      x: (+left + +right) / 2,
      y: (+top + +bottom) / 2,
    }))
    .filter(
      ({ word }) =>
        /^[a-zA-Zа-яЖ€.\d]+$/.test(word) && /breakfast|cornflower|Organic|Only|€|kg/.test(word),
    )
    .sort(
      (one, other) =>
        one.word.localeCompare(other.word) || Math.round((one.x - other.x) / 20) || one.y - other.y,
    )
}

describe('in Chrome', () => {
  const open = useSite('chrome')
  const guarded = useSite('chrome', { headers: { 'content-security-policy': POLICY } })

  async function print(opener, html) {
    const page = await opener(html)
    return page.pdf({ preferCSSPageSize: true })
  }

  test.each([
    '--template label.md --stock avery-l7160',
    `--template label.md --stock 40x70mm --turn 90 --dpi 300 --font ${SERIF}`,
  ])('every word stands where it does in the PDF: %s', async (flags) => {
    const { html, pdf } = await bothOf(flags)
    const printed = await print(open, html)
    const near = ({ word, x, y }) => ({
      word,
      x: expect.closeTo(x, -0.3),
      y: expect.closeTo(y, -0.3),
    })
    expect(wordsOf(pdf).length).toBeGreaterThan(8)
    expect(wordsOf(printed)).toEqual(wordsOf(pdf).map(near))
    const scanned = await Promise.all(rasterise(printed).map((png) => read(fromPng(png))))
    expect(scanned.flat().sort()).toEqual(['A-100', 'B-0O1', 'C-300'])
  })

  test('a policy that keeps the font out leaves every line inside its label', async () => {
    const { html } = await bothOf('--value sku --title name --stock avery-l7160')
    const page = await guarded(html)
    const outside = await page.$$eval('.qz-line', (lines) =>
      lines.map(
        (line) =>
          line.getBoundingClientRect().right > line.parentElement.getBoundingClientRect().right,
      ),
    )
    expect(new Set(outside)).toEqual(new Set([false]))
    expect(
      await read(fromPng(rasterise(await page.pdf({ preferCSSPageSize: true }))[0])),
    ).toHaveLength(3)
  })
})
