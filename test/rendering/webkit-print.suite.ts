import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import barcode from 'quietzone/markdown-it'
import { expect, test } from 'vitest'
import { pageSizes, pageTexts, rasterisePage } from '../catalog/printed.ts'
import { scratch } from '../support/scratch.ts'
import { pageWith, useSite } from './specimens.ts'

const open = useSite('webkit')

/** WebKit would size a page by this rule of a site's, and not by the one that labels name. */
const SITE = '@page{margin:20mm 15mm}body{font:10pt sans-serif}'

const fence = (info, body = '') =>
  new MarkdownIt()
    .use(barcode, { styles: 'none' })
    .render(`\`\`\`barcode-catalog ${info}\n${body}\n\`\`\``)

async function print(body, css, paper) {
  const path = join(scratch(), 'printed.pdf')
  writeFileSync(path, await (await open(pageWith(body, css))).pdf(paper))
  return path
}

/** Avery's measures for L7160, in mm. */
function l7160(index) {
  const left = 7.2 + (index % 3) * 66.04
  const top = 15.15 + Math.floor(index / 3) * 38.1
  return { left, top, right: left + 63.5, bottom: top + 38.1 }
}

async function expectOnLabel(page, box, value) {
  const { values, ink } = await page.inspect(box)
  expect(values).toEqual([value])
  expect(Math.abs(ink.left + ink.right - box.left - box.right) / 2).toBeLessThan(0.4)
  return Math.abs(ink.top + ink.bottom - box.top - box.bottom) / 2
}

test('labels are within 0.4 mm of their places, on the first sheet and the next', async () => {
  const labels = fence('range=100001..100042 stock=avery-l7160 text=false')
  const pdf = await print(labels, SITE, { format: 'A4' })
  expect(pageSizes(pdf)).toHaveLength(2)
  for (const sheet of [0, 1]) {
    const page = rasterisePage(pdf, sheet + 1, 200)
    for (let index = 0; index < 21; index++) {
      const value = String(100001 + sheet * 21 + index)
      expect(await expectOnLabel(page, l7160(index), value)).toBeLessThan(0.4)
    }
  }
})

test('each label of a roll has a page to itself', async () => {
  const labels = fence('range=101..103 stock=50x25mm type=qr text=false')
  const pdf = await print(labels, SITE, { width: '50mm', height: '25mm' })
  expect(pageSizes(pdf)).toHaveLength(3)
  const box = { left: 0, top: 0, right: 50, bottom: 25 }
  expect(await expectOnLabel(rasterisePage(pdf, 3, 200), box, '103')).toBeLessThan(0.4)
})

test('labels that the first release wrote still print in place', async () => {
  const saved = readFileSync(join(import.meta.dirname, 'saved/labels.txt'), 'utf8')
  const pdf = await print(saved, '', { format: 'A4' })
  expect(pageTexts(pdf).map((text) => text.match(/Item \d+/g).length)).toEqual([21, 1])
  const page = rasterisePage(pdf, 1, 200)
  for (let index = 0; index < 21; index++) {
    await expectOnLabel(page, l7160(index), String(100001 + index))
  }
})

test.each([0, null])(
  "cards are whole and their symbols true to size, with the dialog's margin at %s",
  async (dialogMargin) => {
    const template =
      'Top {n}\n\n<Barcode type="ean13" check="add" value="400638133{n}" height="20mm" />\n\nFoot {n}'
    const cards = fence('range=101..130 columns=3', template.replaceAll('{n}', '{value}'))
    const pdf = await print(cards, `${SITE}.qz-card{border-color:#fff!important}`, {
      format: 'A4',
      dialogMargin,
    })
    const texts = pageTexts(pdf)
    expect(texts.length).toBeGreaterThan(1)
    const numbers = (text, word) => text.match(new RegExp(`(?<=${word} )\\d+`, 'g'))
    expect(texts.map((text) => numbers(text, 'Foot'))).toEqual(
      texts.map((text) => numbers(text, 'Top')),
    )
    expect(texts.flatMap((text) => numbers(text, 'Top'))).toHaveLength(30)

    const page = rasterisePage(pdf, 2, 300)
    expect((await page.inspect()).values).toHaveLength(numbers(texts[1], 'Top').length)
    // An EAN-13 has 59 bars and spaces, over 95 modules of 0.33 mm.
    const dots = page.runsAt(28).slice(0, 59)
    expect((dots.reduce((sum, run) => sum + run) * 25.4) / 300).toBeCloseTo(31.35, 0)
  },
)
