// Every type's SVG, as librsvg and as Chromium draw it.
import '@quietzone/core/all-types'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SYMBOLOGIES, toSvg } from '@quietzone/core'
import { readFence } from '@quietzone/core/markup'
import { beforeAll, expect, test } from 'vitest'
import { SAMPLES } from '../bwip/samples.ts'
import { launch } from '../support/browser.ts'
import { colourAt, crop, readPng, type Picture } from '../support/picture.ts'
import { ROOT } from '../support/scratch.ts'

const gallery = readFileSync(join(ROOT, 'examples/gallery/index.md'), 'utf8')
const ours = Array.from(gallery.matchAll(/^```barcode (.*)\n([^]*?)\n```/gm), ([, info, body]) => {
  const { options, values } = readFence({ info, body, line: 1, column: 1 })
  return { value: values[0].value, options: { ...options, logo: undefined } }
})
const CASES = [...ours, ...SAMPLES.filter(({ isRare }) => isRare)].map(({ value, options }) => {
  // Whole pixels, so that the two renderers have no size to round differently.
  const svg = toSvg(value, { text: true, ...options })
  const [across, down] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/
    .exec(svg)
    .slice(1)
    .map((modules) => Math.round(modules * 3))
  return {
    type: options.type,
    svg: svg.replace(/ width="[^"]+" height="[^"]+"/, ` width="${across}" height="${down}"`),
  }
})

let inChromium: Picture[]
let inLibrsvg: Picture[]
beforeAll(async () => {
  await using browser = await launch('chrome', { args: ['--font-render-hinting=none'] })
  const page = await browser.newPage()
  await page.setViewport({ width: 3000, height: 1000 })
  await page.setContent(
    `<style>svg{float:left;margin:4px}</style>${CASES.map(({ svg }) => svg).join('')}`,
  )
  const boxes = await page.$$eval('svg', (all) =>
    all
      .map((svg) => svg.getBoundingClientRect())
      .map(({ x, y, width, height }) => [x, y, width, height]),
  )
  const whole = readPng(await page.screenshot({ fullPage: true, optimizeForSpeed: true }))
  inChromium = boxes.map((box) => crop(whole, box))

  const placed = CASES.map(
    ({ svg }, index) => `<g transform="translate(${boxes[index].slice(0, 2)})">${svg}</g>`,
  )
  const input = `<svg xmlns="http://www.w3.org/2000/svg" width="${whole.width}" height="${whole.height}">${placed.join('')}</svg>`
  const sheet = readPng(execFileSync('rsvg-convert', { input, maxBuffer: 2 ** 28 }))
  inLibrsvg = boxes.map((box) => crop(sheet, box))
})

/** The inked pixels of `a` that have no ink within two pixels in `b`. */
function strayInk(a: Picture, b: Picture) {
  const near = [0, -1, 1, -2, 2]
  let stray = 0
  for (let y = 0; y < a.height; y++) {
    for (let x = 0; x < a.width; x++) {
      if (colourAt(a, x, y) === 7) continue
      if (near.every((dx) => near.every((dy) => colourAt(b, x + dx, y + dy) === 7))) stray++
    }
  }
  return stray
}

test('each of our types is among the cases', () => {
  expect(CASES.map(({ type }) => type)).toEqual(
    expect.arrayContaining(SYMBOLOGIES.map(({ name }) => name)),
  )
})

test.each(CASES.map((one, index) => ({ ...one, index })))('$type', ({ index }) => {
  const [a, b] = [inLibrsvg[index], inChromium[index]]
  const stray = strayInk(a, b) + strayInk(b, a)
  // One digit of an EAN is some 200 pixels.
  expect(stray).toBeLessThan(30)
})
