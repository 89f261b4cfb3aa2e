import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ProjectFiles } from '@quietzone/project'
import { PDFDocument, PDFName } from '@cantoo/pdf-lib'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { scratch } from '../../../../../test/support/scratch.ts'
import { PictureStore } from '../pictures/pictures.ts'
import { Fonts } from '../text/fonts.ts'
import { writePdf } from './write.ts'

const SIZE = { width: 800, height: 400 }
const flat = (background) => sharp({ create: { ...SIZE, channels: 4, background } })
/** Smooth, with a grain that no lossless packing finds an order in. */
const grain = Uint8Array.from(
  { length: 3 * 200 * 100 },
  (_, at) => 100 + 60 * Math.sin(at / 900 + (at % 3)) + 4 * Math.sin(at * at),
)
const photo = () => sharp(grain, { raw: { width: 200, height: 100, channels: 3 } }).resize(SIZE)

const root = scratch({
  'photo.jpg': await photo().jpeg().toBuffer(),
  'grey.jpg': await photo().toColourspace('b-w').jpeg().toBuffer(),
  'photo.webp': await photo().webp({ quality: 95, effort: 0 }).toBuffer(),
  'logo.png': await flat('#ff000080').png().toBuffer(),
  'plain.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h1v1z"/></svg>',
  'mask.svg':
    '<svg viewBox="0 0 2 1"><mask id="m"><path d="M0 0h2v1H0z" fill="#fff"/></mask><path d="M0 0h2v1H0z" mask="url(#m)"/></svg>',
})

/** A page for each width, in inches. */
function pdfOf(address, widths, find?) {
  const picture = new PictureStore(new ProjectFiles({ root }), 'print', find).get(address)
  const pages = widths.map((inches) => {
    const box = { x: 0, y: 0, width: inches * 25.4, height: inches * 12.7 }
    return { ...box, labels: [{ ...box, items: [{ kind: 'picture', ...box, picture, address }] }] }
  })
  return Buffer.concat([...writePdf({ pages, fonts: new Fonts() })])
}

async function imagesIn(pdf) {
  const { context } = await PDFDocument.load(pdf)
  const entry = (dict, key) => String(dict.get(PDFName.of(key))).replace('/', '')
  return context
    .enumerateIndirectObjects()
    .filter(([, { dict }]) => dict?.get && entry(dict, 'Subtype') === 'Image')
    .map(([, { dict }]) =>
      ['Width', 'ColorSpace', 'Filter'].map((key) => entry(dict, key)).join(' '),
    )
}

test.each([
  ['photo.jpg', [0.5, 1, 0.7], ['300 DeviceRGB DCTDecode']],
  ['photo.jpg', [2], ['800 DeviceRGB DCTDecode']],
  ['grey.jpg', [1], ['300 DeviceGray DCTDecode']],
  ['photo.webp', [1], ['300 DeviceRGB DCTDecode']],
  ['photo.webp', [9], ['800 DeviceRGB DCTDecode']],
  ['logo.png', [1, 1], ['300 DeviceRGB FlateDecode', '300 DeviceGray FlateDecode']],
  ['mask.svg', [0.5], ['300 DeviceGray FlateDecode']],
])('%s at %j inches is embedded once, for its largest size', async (address, widths, images) => {
  expect(await imagesIn(pdfOf(address, widths))).toEqual(images)
})

test('without sharp, a PNG is scaled and a JPEG is carried whole', async () => {
  const plain = (address) => imagesIn(pdfOf(address, [1], () => undefined))
  expect(await plain('logo.png')).toEqual([
    '300 DeviceRGB FlateDecode',
    '300 DeviceGray FlateDecode',
  ])
  expect(await plain('photo.jpg')).toEqual(['800 DeviceRGB DCTDecode'])
})

test('the same picture gives the same bytes', () => {
  expect(pdfOf('photo.webp', [1]).equals(pdfOf('photo.webp', [1]))).toBe(true)
})

test('a page that is cut from a tagged file carries only its own picture', async () => {
  const store = new PictureStore(new ProjectFiles({ root }), 'print')
  const box = { x: 0, y: 0, width: 25.4, height: 12.7 }
  const tag = { role: 'P' }
  const pages = ['photo.jpg', 'grey.jpg', 'logo.png'].map((address) => {
    const items = [{ kind: 'picture', ...box, picture: store.get(address), address, tag }]
    return { ...box, labels: [{ ...box, items }], links: [{ ...box, to: 'https://example.com/' }] }
  })
  const bookmarks = [{ level: 1, title: 'First', page: 0, y: 0 }]
  const pdf = Buffer.concat([...writePdf({ pages, fonts: new Fonts(), tagged: true, bookmarks })])
  const cwd = scratch({ 'all.pdf': pdf })
  execFileSync('pdfseparate', ['-f', '2', '-l', '2', 'all.pdf', 'one.pdf'], { cwd })
  expect(await imagesIn(readFileSync(join(cwd, 'one.pdf')))).toEqual(['300 DeviceGray DCTDecode'])
})

test('the outlines of a picture stand inside its figure', () => {
  const picture = new PictureStore(new ProjectFiles({ root }), 'print').get('plain.svg')
  const box = { x: 0, y: 0, width: 20, height: 10 }
  const items = [
    { kind: 'picture', ...box, picture, address: 'a/plain.svg?v=1', tag: { role: 'P' } },
  ]
  const pages = [{ ...box, labels: [{ ...box, items }] }]
  const cwd = scratch({
    'a.pdf': Buffer.concat([...writePdf({ pages, fonts: new Fonts(), tagged: true })]),
  })
  const show = (path) => String(execFileSync('mutool', ['show', '-b', 'a.pdf', path], { cwd }))
  expect(show('pages/1/Contents').match(/BDC|EMC|^f$/gm)).toEqual(['BDC', 'f', 'EMC'])
  expect(show('grep')).toContain('/Alt(plain.svg)')
})
