import sharp from 'sharp'
import { expect, test } from 'vitest'
import { withoutMetadata } from './metadata.ts'

const SECRET = 'Ann Owner'
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/">${SECRET}</x:xmpmeta>`
const plain = () => sharp({ create: { width: 40, height: 20, channels: 3, background: '#c81e28' } })
const photo = (format, options = {}) =>
  plain()
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: SECRET }, IFD3: { GPSMapDatum: SECRET } })
    .withXmp(XMP)
    .withIccProfile('p3')
    .toFormat(format, options)
    .toBuffer()
const shown = (bytes) => sharp(bytes).autoOrient().raw().toBuffer({ resolveWithObject: true })

test.each([
  ['jpeg', {}],
  ['jpeg', { progressive: true }],
  ['png', {}],
  ['webp', {}],
  ['avif', { effort: 0 }],
])('a %s %j keeps only its pixels, orientation and colour', async (format, options) => {
  const bytes = await photo(format, options)
  expect(bytes.includes(SECRET)).toBe(true)
  const clean = withoutMetadata(Buffer.concat([bytes, Buffer.from(SECRET)]))
  expect(clean.includes(SECRET)).toBe(false)
  expect(await sharp(clean).metadata()).not.toHaveProperty('xmp')
  expect(await shown(clean)).toEqual(await shown(bytes))
  expect(withoutMetadata(clean)).toBe(clean)
  for (let length = 0; length < bytes.length; length += 7)
    expect(withoutMetadata(bytes.subarray(0, length)).includes(SECRET)).toBe(false)
})

test('a GIF loses its comment, and what follows its end', async () => {
  const bytes = await plain().gif().toBuffer()
  const rest = Buffer.from(`!\xfe\x09${SECRET}\0;${SECRET}`, 'latin1')
  expect(withoutMetadata(Buffer.concat([bytes.subarray(0, -1), rest]))).toEqual(bytes)
})

test('a photo inside an SVG is cleaned too', async () => {
  const svg = (bytes) =>
    Buffer.from(`<svg>é<image href="data:image/jpeg;base64,${bytes.toString('base64')}"/></svg>`)
  const bytes = await photo('jpeg')
  expect(withoutMetadata(svg(bytes))).toEqual(svg(withoutMetadata(bytes)))
})
