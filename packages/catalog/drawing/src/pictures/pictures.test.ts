import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ProjectFiles } from '@quietzone/project'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { scratch } from '../../../../../test/support/scratch.ts'
import { PictureStore } from './pictures.ts'
import { pixelsOf } from './pixels.ts'

const red = (width = 40, height = 20) =>
  sharp({ create: { width, height, channels: 3, background: '#f00' } })
const svg = (content, before = '') =>
  `${before}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${content}</svg>`
const NO_SHARP = () => undefined

function get(content, { use = 'print', find, ...project } = {}) {
  const files = new ProjectFiles({ root: scratch({ a: content }), ...project })
  return new PictureStore(files, use, find).get('a')
}

/** The middle pixel, as sharp draws the picture. */
function middleOf({ parts: [{ bitmap }] }) {
  const { rgba, width, height } = pixelsOf(bitmap, { width: 20, height: 20 })
  const at = 4 * (Math.floor(height / 2) * width + Math.floor(width / 2))
  return [...rgba.subarray(at, at + 4)]
}

const near = (...channels) => channels.map((value) => expect.closeTo(value, -1))

const FILES = {
  PNG: await red().png().toBuffer(),
  JPEG: await red().jpeg().toBuffer(),
  GIF: await red().gif().toBuffer(),
  'lossy WebP': await red().webp().toBuffer(),
  'lossless WebP': await red().webp({ lossless: true }).toBuffer(),
  'extended WebP': await red().withIccProfile('srgb').webp().toBuffer(),
  AVIF: await red().avif({ effort: 0 }).toBuffer(),
  'AVIF that is turned': await red(20, 40)
    .withMetadata({ orientation: 6 })
    .avif({ effort: 0 })
    .toBuffer(),
}

describe.each(Object.entries(FILES))('a %s', (format, bytes) => {
  test('is measured and drawn', () => {
    const picture = get(bytes)
    expect(picture).toMatchObject({ width: 40, height: 20 })
    expect(middleOf(picture)).toEqual(near(255, 0, 0, 255))
  })

  test('is refused if it is cut short', () => {
    expect(get(bytes.subarray(0, -6)).message).toContain('"a" is damaged')
  })

  test('keeps its place without sharp, and says what to install if it needs that', () => {
    const { notice, parts, width } = get(bytes, { find: NO_SHARP })
    const isPlain = /PNG|JPEG/.test(format)
    expect([width, Boolean(parts)]).toEqual([40, isPlain])
    expect(notice?.message).toEqual(
      isPlain ? undefined : expect.stringContaining('npm install sharp'),
    )
  })
})

test.each([{ use: 'page' }, { offline: true }])('with %o, sharp is not looked for', (options) => {
  const find = () => expect.unreachable()
  for (const content of [FILES.GIF, svg('<g mask="url(#m)"/>')]) {
    expect(get(content, { ...options, find }).notice?.message).toBeUndefined()
  }
})

describe('an SVG', () => {
  const ENTITIES = `<?xml version="1.0"?><!DOCTYPE svg [<!--${' '.repeat(5000)}--><!ENTITY a "fill:#f00">]>`
  const square = (attributes) => `<rect width="100" height="100" ${attributes}/>`

  test.each([
    [
      'a mask',
      svg(`<mask id="m">${square('fill="#fff"')}</mask>${square('fill="red" mask="url(#m)"')}`),
    ],
    ['entities', svg(square('style="&a;"'), ENTITIES)],
    ['a wide colour', svg(square('style="fill:red;fill:color(display-p3 .92 .2 .14)"'))],
  ])('with %s is drawn without sharp', (_, content) => {
    const picture = get(content, { find: NO_SHARP })
    expect([middleOf(picture), picture.notice]).toEqual([near(255, 0, 0, 255), undefined])
  })

  test('reads no other file, and says so', () => {
    const other = join(scratch({ 'red.png': FILES.PNG }), 'red.png')
    const picture = get(svg(`<image href="${other}" width="100" height="100"/>`))
    expect(picture.notice?.message).toContain('a link to another file')
    expect(middleOf(picture)).toEqual([0, 0, 0, 0])
  })

  test('that is not well formed is refused while its row is known', () => {
    expect(get(svg('<g mask="url(#m)">')).message).toContain('"a" cannot be drawn')
  })
})

test('equal files are one picture, which does not hold their bytes', () => {
  const root = scratch({ a: FILES.JPEG, b: FILES.JPEG })
  const pictures = new PictureStore(new ProjectFiles({ root }), 'print')
  expect(pictures.get('./b')).toBe(pictures.get('a'))
  expect(middleOf(pictures.get('a'))).toEqual(near(255, 0, 0, 255))
  rmSync(join(root, 'b'))
  expect(() => middleOf(pictures.get('a'))).toThrow('was not found')
})

test('files that differ only in their beginning are two pictures', () => {
  const filled = (colour) => svg(`<path fill="${colour}" d="M0 0h9v9z"/>${' '.repeat(9000)}`)
  const root = scratch({ a: filled('#f00'), b: filled('#00f') })
  const pictures = new PictureStore(new ProjectFiles({ root }), 'print')
  expect(['a', 'b'].map((name) => pictures.get(name).outlines[0].paint)).toEqual([
    '#ff0000',
    '#0000ff',
  ])
})

test('without sharp, only the first large photo offers it', async () => {
  const photo = (height) => red(2000, height).jpeg().toBuffer()
  const root = scratch({ small: FILES.JPEG, a: await photo(1600), b: await photo(1608) })
  const pictures = new PictureStore(new ProjectFiles({ root }), 'print', NO_SHARP)
  expect(['small', 'a', 'b'].map((address) => pictures.get(address).notice?.message)).toEqual([
    undefined,
    expect.stringContaining('npm install sharp'),
    undefined,
  ])
})

test('any other file is refused', () => {
  expect(get(readFileSync(import.meta.filename)).message).toContain('is not a PNG, JPEG')
})

describe('colours and orientation', () => {
  const tinted = (profile) =>
    sharp({ create: { width: 40, height: 20, channels: 3, background: '#c81e28' } }).withIccProfile(
      profile,
    )

  test.each([
    ['jpeg', undefined],
    ['jpeg', NO_SHARP],
    ['png', undefined],
    ['png', NO_SHARP],
  ])('a small %s in Display P3 has its true colours (%s)', async (format, find) => {
    const picture = get(await tinted('p3').toFormat(format).toBuffer(), { find })
    expect(middleOf(picture)).toEqual(near(200, 30, 40, 255))
  })

  test('an sRGB profile changes nothing, so sharp is not started', async () => {
    const bytes = await tinted('srgb').jpeg().toBuffer()
    expect(middleOf(get(bytes, { find: () => expect.unreachable() }))).toEqual(
      near(200, 30, 40, 255),
    )
  })

  test.each(['png', 'webp', 'jpeg'])('a %s stands as its Exif says', async (format) => {
    const bytes = await red().withMetadata({ orientation: 6 }).toFormat(format).toBuffer()
    expect(get(bytes)).toMatchObject({ width: 20, height: 40 })
  })
})

describe.each([
  ['standard tables', { optimiseCoding: false }],
  ['its own tables', {}],
  ['several scans', { progressive: true }],
])('a JPEG with %s', (_, options) => {
  const raw = { width: 256, height: 256, channels: 3 }
  const busy = Uint8Array.from(
    { length: 3 * 256 * 256 },
    (_, at) => Math.imul(at * at, 2654435761) >>> 24,
  )

  // Our own decoder cannot tell it of a progressive picture.
  test.each(options.progressive ? [undefined] : [undefined, NO_SHARP])(
    'is refused if its middle is zeroed (%s)',
    async (find) => {
      const bytes = await sharp(busy, { raw }).jpeg(options).toBuffer()
      expect(get(bytes, { find }).parts).toHaveLength(1)
      bytes.fill(0, bytes.length >> 1, (bytes.length >> 1) + 4096)
      expect(get(bytes, { find }).code).toBe('damaged-picture')
    },
  )

  test.each([undefined, NO_SHARP])(
    'is taken if it is flat, which may be zeros (%s)',
    async (find) => {
      const flat = sharp(busy, { raw })
        .resize(32)
        .extend({ top: 600, left: 600, background: '#fff' })
      expect(get(await flat.jpeg(options).toBuffer(), { find }).parts).toHaveLength(1)
    },
  )
})
