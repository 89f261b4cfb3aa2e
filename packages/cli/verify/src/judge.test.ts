import { toHtml } from '@quietzone/core'
import { expect, test } from 'vitest'
import { draw, rowsOf } from './glyphs.ts'
import { inverted, turned } from './grey-image.ts'
import { SymbolJudge } from './judge.ts'

function markupOf(value, type) {
  const html = toHtml(value, { type })
  const [glyphs, name] = ['data-bars', 'aria-label'].map(
    (key) => RegExp(`${key}="([^"]+)"`).exec(html)[1],
  )
  const font = type === 'qr' ? 'grid' : 'bars'
  return { key: '', name, caption: '', font, glyphs, addon: '', tall: '', hasColours: false }
}

const imageOf = (value, type) => draw(rowsOf(markupOf(value, type)))
const faded = (image) => ({ ...image, grey: image.grey.map((value) => 220 + (value >> 3)) })
const judge = (markup, image) => new SymbolJudge(markup).verdictOn({ inside: image, around: image })

test.each([
  ['its own bars', imageOf('ABC-123', 'code128'), { outcome: 'read' }],
  ['its bars, turned', turned(imageOf('ABC-123', 'code128')), { outcome: 'read' }],
  [
    'light on dark',
    inverted(imageOf('ABC-123', 'code128')),
    { outcome: 'spoilt', isInverted: true },
  ],
  ['pale bars', faded(imageOf('ABC-123', 'code128')), { outcome: 'spoilt', isFaint: true }],
  ['other bars', imageOf('ABC-124', 'code128'), { outcome: 'spoilt', read: 'ABC-124' }],
])('a Code 128 that shows %s', async (_, image, verdict) => {
  expect(await judge(markupOf('ABC-123', 'code128'), image)).toMatchObject(verdict)
})

test('a name that was edited after the build is a mismatch, and edited glyphs are damage', async () => {
  const markup = markupOf('one', 'qr')
  expect(await judge({ ...markup, name: 'QR Code: two' }, imageOf('one', 'qr'))).toEqual({
    outcome: 'mismatch',
    read: 'one',
    said: 'two',
  })
  const minified = { ...markup, glyphs: markup.glyphs.toLowerCase() }
  expect(await judge(minified, draw(rowsOf(minified)))).toEqual({ outcome: 'damaged' })
})

test('a type that the decoder lacks is compared bar by bar', async () => {
  const markup = markupOf('1234567', 'msi')
  expect(await judge(markup, turned(imageOf('1234567', 'msi')))).toEqual({ outcome: 'compared' })
  expect(await judge(markup, imageOf('1234568', 'msi'))).toMatchObject({ outcome: 'spoilt' })
})
