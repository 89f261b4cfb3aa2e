// Every part that DYMO's driver knows, through CUPS's own filters.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { toLabels } from 'quietzone/print'
import { expect, test } from 'vitest'
import { fromPng, inkOf, read } from '../print/rasters.ts'
import { scratch } from '../support/scratch.ts'

const MODELS = ['lw450', 'lw4xl']
const ppdOf = (model) =>
  String(execFileSync('/usr/lib/cups/driver/dymo', ['cat', `dymo:0/cups/model/${model}.ppd`]))
const ppds = Object.fromEntries(MODELS.map((model) => [model, ppdOf(model)]))
const folder = scratch(ppds)

const parts = new Map()
for (const model of MODELS) {
  for (const [, size, title] of ppds[model].matchAll(/^\*PaperDimension (w\S+)\/(\d{5}.*):/gm)) {
    const name = title === '99016 Video Top' ? '99016-top' : title.split(' ')[0]
    if (!parts.has(name)) parts.set(name, [name, model, size])
  }
}

/** The first page as the printer gets it. CUPS's raster has a header of 1,796 bytes after its mark. */
function throughCups(pdf, model, size) {
  const filter = (name, input) =>
    execFileSync(`/usr/lib/cups/filter/${name}`, ['1', 'user', 'labels', '1', `PageSize=${size}`], {
      input,
      env: { ...process.env, PPD: join(folder, model) },
      stdio: 'pipe',
      maxBuffer: 2 ** 26,
    })
  const raster = filter('pdftoraster', filter('pdftopdf', pdf))
  const [width, height, depth, stride] = [372, 376, 388, 392].map((at) =>
    raster.readUInt32LE(4 + at),
  )
  const pixels = new Uint32Array(width * height)
  for (let at = 0; at < pixels.length; at++) {
    const [x, row] = [at % width, 1800 + Math.floor(at / width) * stride]
    const isDark = raster[row + (x * depth) / 8] < 128
    pixels[at] = isDark ? 0xff000000 : 0xffffffff
  }
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) }
}

function sidesOfInk(pixels) {
  const { left, top, right, bottom } = inkOf(pixels)
  return [right - left, bottom - top].sort((one, other) => one - other)
}

test('the driver knows its parts', () => {
  expect(parts.size).toBeGreaterThan(50)
})

test.each([...parts.values()])('%s is printed whole and unscaled', async (name, model, size) => {
  // The title is long enough to reach every edge that it may.
  const rows = ['A1', 'B2', 'C3', 'D4'].map((sku) => ({ sku, name: 'Wide words '.repeat(40) }))
  const options = {
    stock: `dymo-${name}`,
    value: 'sku',
    title: 'name',
    type: 'qr',
    accept: 'text-cut',
    onWarning() {},
  }
  const isSeveral = /11353|30253|30277|3033[359]/.test(name)
  const used = isSeveral ? rows : rows.slice(0, 1)
  const printed = throughCups(toLabels(used, options), model, size)
  const meant = fromPng(toLabels(used, { ...options, format: 'png' })[0])

  expect(await read(printed)).toContain('A1')
  const wanted = sidesOfInk(meant)
  // Two rasterisers may differ by a dot at each edge of a letter.
  sidesOfInk(printed).forEach((dots, side) => {
    expect(Math.abs(dots - wanted[side])).toBeLessThanOrEqual(2)
  })
  const ink = inkOf(printed)
  const clear = [ink.left, ink.top, printed.width - ink.right, printed.height - ink.bottom]
  expect(Math.min(...clear), 'ink at the edge may have been cut').toBeGreaterThan(0)
})
