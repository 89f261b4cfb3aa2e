// HarfBuzz reads back what is written.
import { readFileSync } from 'node:fs'
import { distPath } from '@quietzone/core/assets'
import { expect, test } from 'vitest'
import { Glyph } from '../text/face.ts'
import { Fonts } from '../text/fonts.ts'
import { EM, HarfBuzz } from '../text/harfbuzz.ts'
import { KIND, pathOf } from '../text/points.ts'
import { writeTrueType } from './truetype.ts'

const reader = new HarfBuzz(readFileSync(distPath('drawing/harfbuzz.wasm')))

function readBack(glyphs) {
  const font = reader.open(writeTrueType(glyphs).file, 0, 400)
  return glyphs.map((_, index) => ({
    advance: reader.advanceOf(font, index + 1) / EM,
    points: reader.outlineOf(font, index + 1),
  }))
}

test('letters, marks and a space keep their outlines and advances', () => {
  const [{ glyphs }] = new Fonts().set([{ text: 'W@g ßЖ%é—ǅ' }])
  expect(readBack(glyphs)).toEqual(
    glyphs.map((glyph) => ({ advance: glyph.advance, points: glyph.draw().map(Math.round) })),
  )
})

test('a circle of cubic curves stays within a thousandth of an em, and rounding', () => {
  const [radius, handle] = [1000, 552.28]
  const turned = ([x, y], turns) => (turns === 0 ? [x, y] : turned([-y, x], turns - 1))
  const quarter = (turns) => [
    [KIND.cubic, turned([radius, handle], turns)],
    [KIND.cubic, turned([handle, radius], turns)],
    [KIND.end, turned([0, radius], turns)],
  ]
  const circle = Float32Array.from([KIND.start, radius, 0, [0, 1, 2, 3].map(quarter)].flat(4))
  const [{ points }] = readBack([new Glyph(undefined, 'o', 1, () => circle)])
  const path = pathOf(points, 1)
  const distances = path.flatMap(({ command, points: [cx, cy, x, y] }, index) => {
    if (command !== 'Q') return []
    const [x0, y0] = path[index - 1].points.slice(-2)
    const along = (from, control, to, t) =>
      (1 - t) ** 2 * from + 2 * t * (1 - t) * control + t * t * to
    return [0.25, 0.5, 0.75, 1].map((t) => Math.hypot(along(x0, cx, x, t), along(y0, cy, y, t)))
  })
  expect(distances.length).toBeGreaterThanOrEqual(16)
  expect(distances.filter((distance) => Math.abs(distance - radius) > 3)).toEqual([])
})
