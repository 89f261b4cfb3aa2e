import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compileFont } from './src/compile.ts'
import { DESIGNS } from './src/geometry.ts'
import { ALPHABET, FONT_NAMES } from './src/glyphs.ts'

const path = (name, format) => join(import.meta.dirname, `${name}.${format}`)

test.each(FONT_NAMES)('%s is what its source builds, and passes ots-sanitize', async (name) => {
  for (const [format, bytes] of Object.entries(await compileFont(name))) {
    expect(Buffer.from(bytes), 'run `npm run build:fonts`').toEqual(
      readFileSync(path(name, format)),
    )
    const { status, stderr } = spawnSync('ots-sanitize', [path(name, format)], { encoding: 'utf8' })
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  }
})

test('the WOFF2 files are at most 4 KB together', () => {
  const all = Buffer.concat(FONT_NAMES.map((name) => readFileSync(path(name, 'woff2'))))
  expect(all.length).toBeLessThanOrEqual(4000)
})

// Saved HTML is drawn by later releases, so a line of this table never changes.
test('every glyph keeps its meaning', async () => {
  const lines = FONT_NAMES.flatMap((name) =>
    DESIGNS[name].shapes.map(({ advance, rectangles }, index) => {
      const ink = rectangles.map(({ left, right, bottom, top }) => {
        const [x0, x1, y0, y1] = [left, right, bottom, top].map((at) => Math.round(at * 2) / 2)
        return `x ${x0}..${x1} y ${y0}..${y1}`
      })
      return [`${name} ${ALPHABET[index]} advance ${advance}`, ...ink].join(', ')
    }),
  )
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('glyph-table.txt')
})
