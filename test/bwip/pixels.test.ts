// Every type of bwip-js as Chromium draws our markup, against bwip-js's own picture and zxing.
import '@quietzone/core/all-types'
import { toHtml } from '@quietzone/core'
import { inlineStylesheet } from '@quietzone/core/assets'
import bwipjs from 'bwip-js'
import { beforeAll, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { crop, difference, inkBox, readPng, type Picture } from '../support/picture.ts'
import { scan } from '../support/zxing.ts'
import { SAMPLES } from './samples.ts'

const drawn = new Map<string, Picture>()

beforeAll(async () => {
  await using browser = await launch()
  const page = await browser.newPage()
  await page.setViewport({ width: 3000, height: 1000 })
  const symbols = SAMPLES.map(({ value, options }) =>
    toHtml(value, {
      ...options,
      text: false,
      module: options.type === 'swissqrcode' ? undefined : 6,
    }),
  )
  await page.setContent(
    `<style>${inlineStylesheet()}div{display:inline-flex;padding:9px}</style><div>${symbols.join('</div><div>')}</div>`,
  )
  const boxes = await page.evaluate(async () => {
    document.body.getBoundingClientRect()
    await document.fonts.ready
    return [...document.querySelectorAll('div')].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      return [x, y, width, height].map(Math.floor)
    })
  })
  const whole = readPng(await page.screenshot({ fullPage: true, optimizeForSpeed: true }))
  SAMPLES.forEach(({ type }, index) => drawn.set(type, crop(whole, boxes[index])))
})

const trimmed = (picture) => crop(picture, inkBox(picture))
/** Bars may have any height, so a linear symbol is compared by a strip across it. */
const strip = (picture) =>
  trimmed(crop(picture, [0, Math.floor(picture.height * 0.3), picture.width, 5]))
const read = async (picture) => (await scan(picture, { maxNumberOfSymbols: 1 }))[0]?.text

test('the list is whole', () => expect(SAMPLES.length).toBeGreaterThan(100))

test.each(SAMPLES)('$type', async ({ type, isRare, theirs }) => {
  const png = await bwipjs.toBuffer({ ...theirs, scale: 6, padding: 14, backgroundcolor: 'ffffff' })
  const [ours, reference] = [drawn.get(type), readPng(png)]
  const text = await read(reference)
  if (text !== undefined) expect(await read(ours)).toBe(text)
  // Our own matrix encoders choose their own masks and modes, so only their reading must agree.
  if (!isRare && text !== undefined) return
  const isLinear =
    new Set(bwipjs.raw(theirs)[0].bhs ?? [1, 2, 3]).size === 1 || /^(mands|ean[25])$/.test(type)
  const [a, b] = [ours, reference].map((picture) =>
    isLinear ? strip(trimmed(picture)) : trimmed(picture),
  )
  // bwip-js rounds its hexagons and rings to whole pixels.
  expect(difference(a, b, 2)).toBeLessThanOrEqual(type === 'maxicode' ? 0.05 : 0)
})
