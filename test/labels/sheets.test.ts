// Sheets as they come out of a PDF reader and of browsers.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { scratch } from '../support/scratch.ts'
import { pageSizes, rasterisePage } from '../catalog/printed.ts'

const A4 = [210, 297]
const sheet = (page, label, grid, margin, pitch) => ({ page, label, grid, margin, pitch })
const roll = (label) => sheet(label, label, [1, 1], [0, 0], label)

// From LibreOffice's labels.xml.
const L7160 = sheet(A4, [63.5, 38.1], [3, 7], [7.2, 15.15], [66.04, 38.1])

/** A browser makes a page a whole number of points or pixels, at most this many mm off. */
const PAGE_TOLERANCE = 0.36

function labelBox({ label, grid, margin, pitch }, index: number) {
  const left = margin[0] + (index % grid[0]) * pitch[0]
  const top = margin[1] + Math.floor(index / grid[0]) * pitch[1]
  return { left, top, right: left + label[0], bottom: top + label[1] }
}

function expectPages(pdf: string, sizes: number[][]) {
  const found = pageSizes(pdf)
  expect(found).toHaveLength(sizes.length)
  found.flat().forEach((side, index) => {
    expect(Math.abs(side - sizes.flat()[index])).toBeLessThan(PAGE_TOLERANCE)
  })
}

/** Checks labels that hold only a Code 128, whose bars are then in the middle. */
async function expectCentred(
  pdf: string,
  firstPage: number,
  measures,
  values: string[],
  within = 0.1,
) {
  const perPage = measures.grid[0] * measures.grid[1]
  const [width, height] = measures.label
  let page
  for (const [index, value] of values.entries()) {
    if (index % perPage === 0) page = rasterisePage(pdf, firstPage + index / perPage, 300)
    const box = labelBox(measures, index % perPage)
    const { values: read, ink } = await page.inspect(box)
    expect(read).toEqual([value])
    expect(Math.abs(ink.left + ink.right - box.left - box.right) / 2, value).toBeLessThan(within)
    expect(Math.abs(ink.top + ink.bottom - box.top - box.bottom) / 2, value).toBeLessThan(within)
    // Three pairs of digits are 68 modules, and 88 with the quiet zones.
    const withQuietZones = ((ink.right - ink.left) * 88) / 68
    expect(withQuietZones).toBeLessThan(width + 0.2)
    expect(ink.bottom - ink.top).toBeLessThan(height)
    const fillsWidth = withQuietZones > width - 3.5
    const fillsHeight = ink.bottom - ink.top > (height - 3) * 0.8
    expect(fillsWidth || fillsHeight).toBe(true)
  }
}

const serials = (amount: number) =>
  Array.from({ length: amount }, (_, index) => `${100001 + index}`)

async function print(files, call: string) {
  const folder = scratch(files)
  const { status, stderr } = await cli(folder, `${call} --out out.pdf`)
  expect(status, stderr).toBe(0)
  return join(folder, 'out.pdf')
}

const fence = (info: string, body = '') => `\`\`\`barcode-catalog ${info}\n${body}\n\`\`\`\n\n`

test('in a PDF, each barcode is in its place', async () => {
  const pdf = await print({}, 'labels --range 100001..100022 --stock avery-l7160 --text false')
  expectPages(pdf, [A4, A4])
  await expectCentred(pdf, 1, L7160, serials(22))
})

test('a template with its own CSS is printed by Chrome, in its place, and says so', async () => {
  const folder = scratch({
    't.md': '<style>b {\n color: red }</style>\n<Barcode value="{value}" text="false" />',
  })
  const call = 'labels --range 100001..100022 --template t.md --stock avery-l7160'
  expect((await cli(folder, call)).stderr).toMatch(
    /its own CSS, which needs a browser, so Chrome prints/,
  )
  await expectCentred(join(folder, 'labels.pdf'), 1, L7160, serials(22), 0.2)
  const refused = await cli(folder, `${call} --out a.zpl --accept wider-than-head`)
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/its own CSS.*\.pdf or \.html/),
  })
})

test('custom sheets and rolls, and an offset, print in one document', async () => {
  const range = 'range=100001..100004 text=false'
  const custom = 'stock=70x40mm paper=A5 grid=2x2 margin=3mm,20mm pitch=72mm,45mm'
  const document =
    fence(`${range} ${custom}`) +
    fence(`${range} stock=2x1in`) +
    fence(`${range} stock=avery-l7160 offset=1.5mm,-2mm`) +
    fence(`${range} stock=100x140mm paper=A4`)
  const pdf = await print({ 'a.md': document }, 'build a.md')
  const inches = [50.8, 25.4]
  expectPages(pdf, [[148, 210], inches, inches, inches, inches, A4, A4])
  const placed = [
    [1, sheet(null, [70, 40], [2, 2], [3, 20], [72, 45])],
    [2, roll(inches)],
    [6, { ...L7160, margin: [8.7, 13.15] }],
    [7, sheet(null, [100, 140], [2, 2], [5, 8.5], [100, 140])],
  ]
  for (const [page, measures] of placed) await expectCentred(pdf, page, measures, serials(4), 0.2)
})

test('Firefox prints the HTML with each barcode in its label', async () => {
  const folder = scratch()
  await cli(folder, 'labels --range 100001..100022 --stock avery-l7160 --text false --out a.html')
  const browser = await launch('firefox')
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(pathToFileURL(join(folder, 'a.html')).href)
  const path = join(folder, 'a.pdf')
  await page.pdf({ path, format: 'A4' })
  expectPages(path, [A4, A4])
  await expectCentred(path, 1, L7160, serials(22), 0.4)
})

test('copies of 10, 2 and 0 with skip=4 are twelve labels from the fifth', async () => {
  const files = { 'a.csv': 'sku,qty\nAAA,10\nBBB,2\nCCC,0\n' }
  const call = 'labels a.csv --value sku --copies qty --skip 4 --stock avery-l7160 --outline'
  const pdf = await print(files, call)
  expectPages(pdf, [A4])
  const page = rasterisePage(pdf, 1, 200)
  const read = []
  for (let index = 0; index < 21; index++) {
    read.push((await page.inspect(labelBox(L7160, index))).values.join())
  }
  const times = (amount, value) => Array(amount).fill(value)
  expect(read).toEqual([...times(4, ''), ...times(10, 'AAA'), ...times(2, 'BBB'), ...times(5, '')])

  const { ink: ruler } = await page.inspect({ right: 108.5, bottom: 14.5 })
  expect(Math.abs(ruler.right - ruler.left - 100)).toBeLessThan(0.35)
  const unused = labelBox(L7160, 20)
  const around = { left: unused.left - 1, top: unused.top + 5, bottom: unused.bottom - 5 }
  const { ink: outline } = await rasterisePage(pdf, 1, 300, { mono: true }).inspect(around)
  expect(Math.abs(outline.left - unused.left)).toBeLessThan(0.35)
  expect(Math.abs(outline.right - unused.right)).toBeLessThan(0.35)
})

describe('with a title and each kind of symbol', () => {
  const name = `A very long name ${'that goes on and on '.repeat(22)}until THE END`
  const files = { 'a.csv': `name,sku,gtin\n${name},SKU-00042,4006381333931\n` }
  const SYMBOLS = [
    ['code128', 'sku', 'SKU-00042'],
    ['ean13', 'gtin', '4006381333931'],
    ['qr', 'sku', 'SKU-00042'],
    ['datamatrix', 'sku', 'SKU-00042'],
  ]
  const build = (options: string) => {
    const fences = SYMBOLS.map(([type, column]) =>
      fence(`src=a.csv title=name type=${type} value=${column} ${options}`),
    )
    return print({ ...files, 'a.md': fences.join('') }, 'build a.md')
  }

  test('with dpi=203, they are read from one bit a dot, and bars are whole dots', async () => {
    // Two inches are a whole number of dots, so a centred symbol would begin right on an edge.
    const pdf = await build('stock=2x1in dpi=203 accept=text-cut')
    expectPages(pdf, Array(SYMBOLS.length).fill([50.8, 25.4]))
    for (const [index, [type, , value]] of SYMBOLS.entries()) {
      const page = rasterisePage(pdf, index + 1, 203, { mono: true })
      expect((await page.inspect()).values).toEqual([value])
      if (!['code128', 'ean13'].includes(type)) continue
      const runs = page.runsAt(17)
      const module = Math.min(...runs)
      expect(module).toBeGreaterThanOrEqual(2)
      expect(runs.filter((run) => run % module !== 0)).toEqual([])
    }
  })
})

test('several barcodes share a label, also turned and as SVG', async () => {
  const pair = '# {value}\n<Barcode value="{value}" /> <Barcode type="qr" value="Q-{value}" />'
  const document =
    fence('range=7001..7001 stock=90x50mm', `${pair}\n<Barcode type="code39" value="B{value}" />`) +
    fence('range=7002..7002 stock=30x70mm rotate=90') +
    fence('range=7003..7003 stock=60x30mm output=svg')
  const pdf = await print({ 'a.md': document }, 'build a.md')
  const expected = [['7001', 'B7001', 'Q-7001'], ['7002'], ['7003']]
  for (const [index, [width, height]] of pageSizes(pdf).entries()) {
    const { values, ink } = await rasterisePage(pdf, index + 1, 300).inspect()
    expect(values.sort()).toEqual(expected.shift())
    expect(Math.min(ink.left, ink.top, width - ink.right, height - ink.bottom)).toBeGreaterThan(1)
  }
  expect(expected).toEqual([])
})
