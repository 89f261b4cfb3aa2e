import { prepare } from '@quietzone/core'
import { distPath } from '@quietzone/core/assets'
import { expect, test } from 'vitest'
import { boundsOf } from '../geometry.ts'
import { Fonts } from '../text/fonts.ts'
import { paintPage } from './page.ts'

const fonts = new Fonts()

/** A line of 10 mm text, whose baseline begins at 5, 20. */
function painted(...spans) {
  const [texts, strokes] = [[], []]
  const canvas = {
    text: (_, [size, , , , x, y]) => texts.push({ size, x, y }),
    fill: ({ path }) => strokes.push(boundsOf(path)),
  }
  const items = [{ kind: 'line', x: 5, y: 20, size: 10, spans }]
  paintPage(canvas, { labels: [{ x: 0, y: 0, width: 99, height: 99, items }] }, { fonts })
  return { texts, strokes }
}

test('a strike crosses its own text, and an underline lies below it', () => {
  const { texts, strokes } = painted(
    { text: 'a' },
    { text: '4.29', struck: true },
    { text: 'b', underlined: true },
  )
  const [strike, underline] = strokes
  expect(strokes).toHaveLength(2)
  expect([strike.left, strike.right]).toEqual([texts[1].x, expect.closeTo(texts[2].x)])
  expect(strike.low > 15 && strike.high < 18).toBe(true)
  expect(underline.low).toBeGreaterThan(20)
})

test('raised and lowered text is smaller, and is measured as it is drawn', () => {
  const spans = [{ text: '2', shift: 'raised' }, { text: '2', shift: 'lowered' }, { text: 'm' }]
  const [raised, lowered, plain] = painted(...spans).texts
  expect([raised.y < 20, lowered.y > 20, raised.size < 8]).toEqual([true, true, true])
  expect(plain).toEqual({ size: 10, y: 20, x: expect.closeTo(5 + 20 * fonts.width('2', spans[0])) })
  expect(fonts.extent(spans).width).toBeCloseTo((plain.x - 5) / 10 + fonts.width('m'))
})

function glyphsUnder(value, options, given = fonts) {
  const glyphs = []
  const canvas = { text: (run) => glyphs.push(...run.glyphs), bars() {} }
  const items = [{ kind: 'symbol', x: 0, y: 0, module: 0.5, barcode: prepare(value, options) }]
  paintPage(canvas, { labels: [{ x: 0, y: 0, width: 99, height: 99, items }] }, { fonts: given })
  return glyphs
}

test("the digits of an EAN keep our font, beside the user's", () => {
  const glyphs = glyphsUnder(
    '4006381333931',
    { type: 'ean13' },
    new Fonts(distPath('drawing/mono.ttf')),
  )
  expect(glyphs.map(({ face }) => face.origin)).toEqual(Array(13).fill('ours'))
})

test.each([
  ['אב!', '!בא'],
  ['12 אב', '12 בא'],
])('the caption %s stands as %s', (text, order) => {
  expect(
    glyphsUnder('A1', { text })
      .map((glyph) => glyph.text)
      .join(''),
  ).toBe(order)
})
