import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { snapshot } from '../cli/files.ts'
import { fromPng, fromZpl, oneBit, read as scanned } from '../print/rasters.ts'
import { cli } from '../support/cli.ts'
import { scratch } from '../support/scratch.ts'
import { scan } from '../support/zxing.ts'

const valuesOn = async (pages) => (await Promise.all(pages.map((page) => scanned(page)))).flat()
const VALUES_IN = {
  png: (file) => scanned(fromPng(file)),
  pdf: (file) => valuesOn(oneBit(file, 'Poppler', 203)),
  zpl: async (file) => valuesOn(await fromZpl(file, [50.8, 25.4], 203)),
  html: (file) => String(file).match(/(?<=aria-label="Code 128: )\w+/g),
}

async function read(...path) {
  const { data, width, height } = PNG.sync.read(readFileSync(join(...path)))
  const found = await scan({ data: new Uint8ClampedArray(data), width, height })
  return { size: [width, height], values: found.map(({ text }) => text).sort() }
}

test.each(['png', 'pdf', 'zpl', 'html'])(
  'a placeholder in --out gives a %s for each row, and no row overwrites another',
  async (ending) => {
    const folder = scratch({ 'a.csv': 'name,id\n../up,R1\nTea,R2\nTEA,R3\n' })
    const call = `labels a.csv --value id --stock 2x1in --out o/{name}.${ending}`
    const { status, stderr } = await cli(folder, `${call} --accept same-file-name`)
    expect(status, stderr).toBe(0)
    expect(readdirSync(folder)).toEqual(['a.csv', 'o'])
    const names = ['_._up', 'Tea', 'TEA-2'].map((name) => `${name}.${ending}`)
    expect(readdirSync(join(folder, 'o')).sort()).toEqual(names.toSorted())
    const files = names.map((name) => readFileSync(join(folder, 'o', name)))
    expect(await Promise.all(files.map(VALUES_IN[ending]))).toEqual([['R1'], ['R2'], ['R3']])
  },
)

test('without a placeholder, there is a picture for each page', async () => {
  const folder = scratch()
  await cli(folder, 'labels --range A01..A10 --stock 2x1in --dpi 203 --out many.png')
  await cli(folder, 'labels --range B1..B2 --type qr --stock 50x50mm --paper A6 --out one.png')
  expect(readdirSync(folder)).toHaveLength(11)
  expect(await read(folder, 'many-02.png')).toEqual({ size: [406, 203], values: ['A02'] })
  expect((await read(folder, 'one.png')).values).toEqual(['B1', 'B2'])
})

test('ZPL has a label for each row, and its copies as a quantity', async () => {
  const folder = scratch({ 'a.csv': 'sku,name,qty\nA1,^XZ~JA,3\nA2,Tea,1\n' })
  await cli(folder, 'labels a.csv --value sku --title name --copies qty --stock 2x1in --out a.zpl')
  const zpl = readFileSync(join(folder, 'a.zpl'), 'latin1')
  expect(zpl.match(/\^X[AZ]|\^PW\d+|~JA|\^PQ3/g).join('')).toBe('^XA^PW406^PQ3^XZ^XA^PW406^XZ')
})

test.each(['old.pdf', '{name}.png'])('a bad row leaves %s as it was', async (out) => {
  const files = { 'a.csv': 'name,gtin\nold,4006381333931\nnew,123\n' }
  const earlier = { ...files, [out.replace('{name}', 'old')]: 'earlier' }
  const folder = scratch(earlier)
  const { status } = await cli(
    folder,
    `labels a.csv --value gtin --type ean13 --stock 50x40mm -o ${out}`,
  )
  expect([status, snapshot(folder)]).toEqual([1, earlier])
})

test("a template's pictures are found beside it, and are copied beside a page", async () => {
  const folder = scratch({
    'design/t.md': '![](logo.svg)\n<Barcode value="{value}" />',
    'design/logo.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1z"/></svg>',
  })
  const { stderr } = await cli(
    folder,
    'labels --range 1..1 --template design/t.md --stock 2x1in -o out/a.html',
  )
  expect(stderr).toBe(`Wrote out/a.html, and ${join('out', 'logo.svg')}.\n`)
  expect(readdirSync(join(folder, 'out'))).toEqual(['a.html', 'logo.svg'])
})

test('--list-stock is searched', async () => {
  const folder = scratch()
  expect((await cli(folder, 'labels --list-stock dymo 99012')).stdout).toMatch(
    /^dymo-99012 +88.56 × 35.73 mm +roll/,
  )
  expect(await cli(folder, 'labels --list-stock zzz')).toMatchObject({ status: 1, stdout: '' })
})
