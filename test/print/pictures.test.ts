// Pictures, against librsvg and ImageMagick. Each is the logo of a large QR Code.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { toLabels, toPdf, toPng } from 'quietzone/print'
import { toSvg } from 'quietzone'
import { describe, expect, test } from 'vitest'
import { rasterise } from '../support/pdf.ts'
import { scratch } from '../support/scratch.ts'
import { colourAt, fromPng, fromZpl, inkOf, read } from './rasters.ts'

const DPI = 100
const MODULE = 16
const OPTIONS = { type: 'qr', dpi: DPI, module: `${(MODULE * 25.4) / DPI}mm` }

/** The logo's square in dots, as our SVG places it. */
function logoSquare() {
  const [image] = /<image[^>]*>/.exec(toSvg('Logo', { type: 'qr', logo: 'a.png' }))
  const dots = (name) => MODULE * Number(new RegExp(` ${name}="([\\d.]+)"`).exec(image)[1])
  return { x: dots('x'), y: dots('y'), size: Math.round(dots('width')) }
}

const SQUARE = logoSquare()

/** The share of the square whose colour is far from that of the reference. Edges may differ. */
function mismatch(page, reference) {
  let wrong = 0
  for (let y = 1; y < SQUARE.size - 1; y++) {
    for (let x = 1; x < SQUARE.size - 1; x++) {
      const wanted = colourAt(reference, x, y)
      const isNear = ([dx, dy]) =>
        colourAt(page, SQUARE.x + x + dx, SQUARE.y + y + dy).every(
          (value, at) => Math.abs(value - wanted[at]) < 70,
        )
      const around = [
        [0, 0],
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ]
      if (!around.some(isNear)) wrong++
    }
  }
  return wrong / SQUARE.size ** 2
}

function expectLike(logo, reference) {
  const png = toPng('Logo', { ...OPTIONS, logo })
  const [pdf] = rasterise(toPdf('Logo', { ...OPTIONS, logo }), DPI, [])
  expect(mismatch(fromPng(png), fromPng(reference)), 'PNG').toBeLessThan(0.01)
  // Poppler moves the edges of strokes onto whole dots.
  expect(mismatch(fromPng(pdf), fromPng(reference)), 'PDF').toBeLessThan(0.025)
}

const svg = (content, root = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${root}>${content}</svg>`
const saved = (content, name = 'logo.svg') => join(scratch({ [name]: content }), name)

const QUARTERS = svg(
  '<path d="M0 0h50v50H0z" fill="red"/><path d="M50 0h50v30H50z" fill="blue"/><path d="M0 70h30v30H0z"/>',
)
const quarters = saved(QUARTERS)
const quartersPng = execFileSync('rsvg-convert', ['-w', '160', quarters])
const convert = (...args) => execFileSync('convert', args, { input: quartersPng })

describe('an SVG', () => {
  const CASES = {
    shapes:
      '<rect x="5" y="5" width="50" height="30" rx="12" fill="teal"/><circle cx="75" cy="25" r="20"/><ellipse cx="30" cy="70" rx="25" ry="12" fill="#f80"/><polygon points="60,55 95,55 80,95"/>',
    paths:
      '<path d="M10 10h40v40H10zm10 10h20v20H20z" fill-rule="evenodd"/><path d="M55 90a20 30 20 1 1 35-5q-10-30-20 0t-15 5" fill="rgb(0,90,200)"/>',
    strokes:
      '<g fill="none" stroke="navy" stroke-width="9"><path d="M10 40 25 15 40 40"/><path d="M55 40 70 15 85 40" stroke-linejoin="round" stroke-linecap="round"/><circle cx="30" cy="72" r="16"/><path d="M55 60h40v30H55" stroke-dasharray="18 8" stroke-dashoffset="5"/></g>',
    styles:
      '<style>.a{fill:red}rect{fill:blue}#b{fill:lime}</style><rect class="a" width="40" height="40"/><rect id="b" class="a" x="50" width="40" height="40"/><rect y="50" width="40" height="40" style="fill:currentColor;opacity:.5" color="purple"/><rect x="50" y="50" width="40" height="40" display="none"/>',
    reuse:
      '<defs><symbol id="s" viewBox="0 0 2 1"><path d="M0 0h2L0 1z"/></symbol></defs><use xlink:href="#s" width="50" height="50" fill="red"/><use href="#s" x="20" width="60" height="30" transform="translate(50 40) rotate(60) skewX(10)"/>',
    clips:
      '<clipPath id="c"><circle cx="40" cy="40" r="35"/></clipPath><g clip-path="url(#c)" transform="translate(10 5)"><path d="M0 0h100v45H0z" fill="green"/></g><path d="M-50 85h300v90H-50z"/>',
    gradients:
      '<linearGradient id="l" gradientTransform="rotate(20)"><stop stop-color="red"/><stop offset=".6" stop-color="yellow"/><stop offset="100%" stop-color="blue"/></linearGradient><radialGradient id="r" href="#l" fx=".3"/><rect x="20" width="80" height="35" fill="url(#l)"/><circle cx="50" cy="70" r="30" fill="url(#r)"/>',
    'a mask, a fade and a faint group':
      '<mask id="m"><path d="M0 0h70v100H0z" fill="#fff"/></mask><linearGradient id="g"><stop/><stop offset="1" stop-opacity="0"/></linearGradient><circle cx="50" cy="30" r="30" fill="url(#g)" mask="url(#m)"/><g opacity=".5"><path d="M0 60h100v40H0z"/><path d="M20 70h60v20H20z" fill="#fff"/></g>',
    'a mask as Figma writes it':
      '<mask id="m" style="mask-type:alpha"><circle cx="50" cy="50" r="30"/></mask><rect width="100" height="100" fill="red" mask="url(#m)"/>',
    bitmaps: `<image x="10" y="20" width="80" height="50" href="data:image/png;base64,${quartersPng.toString('base64')}"/>`,
  }

  test.each(Object.entries(CASES))('with %s looks as librsvg draws it', (_, content) => {
    const logo = saved(svg(content))
    expectLike(logo, execFileSync('rsvg-convert', ['-b', 'white', '-w', `${SQUARE.size}`, logo]))
  })

  test('has its text, in our font', () => {
    const text = '<text x="50" y="80" font-size="80" text-anchor="middle" fill="red">H</text>'
    const page = fromPng(toPng('Logo', { ...OPTIONS, logo: saved(svg(text)) }))
    const at = (x, y) => colourAt(page, SQUARE.x + x * SQUARE.size, SQUARE.y + y * SQUARE.size)
    expect([at(0.5, 0.5), at(0.5, 0.3)]).toEqual([
      [255, 0, 0, 255],
      [255, 255, 255, 255],
    ])
  })

  test('is read in the encoding that it names, and refused if it is in another', () => {
    const content = svg('<text y="80" font-size="80">é</text>')
    const draw = (bytes) => toPng('Logo', { type: 'qr', logo: saved(bytes) })
    const declared = `<?xml version="1.0" encoding="ISO-8859-1"?>${content}`
    expect(draw(Buffer.from(declared, 'latin1'))).toEqual(draw(content))
    expect(draw(Buffer.from(`\ufeff${content}`, 'utf16le').swap16())).toEqual(draw(content))
    expect(() => draw(Buffer.from(content, 'latin1'))).toThrow(/is not valid UTF-8 text/)
  })
})

describe('a bitmap', () => {
  const WHITE = '-background white -flatten'
  test.each([
    ['a PNG with opacity', 'PNG32:-'],
    ['a PNG with a palette', 'PNG8:-'],
    ['a PNG of 16 bits', 'PNG64:-'],
    ['an interlaced PNG', '-interlace PNG PNG32:-'],
    [
      'an interlaced PNG with few colours',
      `${WHITE} -interlace PNG -define png:bit-depth=2 -define png:color-type=3 PNG:-`,
    ],
    ['a PNG with a colour key', '-define png:color-type=2 PNG:-'],
    ['a grey PNG of one bit', `${WHITE} -threshold 50% -depth 1 PNG:-`],
    ['a GIF', 'GIF:-'],
    ['a WebP', '-define webp:lossless=true WEBP:-'],
    [
      'a JPEG in four inks, and large',
      `${WHITE} -threshold 50% -colorspace Gray -scale 900x900 -colorspace CMYK JPEG:-`,
    ],
    ['a JPEG', `${WHITE} JPEG:-`],
    ['a progressive grey JPEG', `${WHITE} -colorspace Gray -interlace JPEG JPEG:-`],
  ])('such as %s looks as ImageMagick draws it', (_, flags) => {
    const logo = saved(convert('-', ...flags.split(' ')), 'logo')
    const size = `${SQUARE.size}x${SQUARE.size}`
    expectLike(
      logo,
      execFileSync('convert', [logo, ...WHITE.split(' '), '-scale', size, 'PNG24:-']),
    )
  })

  test.each([3, 6, 7])('from a camera stands as Exif orientation %i says', (orientation) => {
    const jpeg = convert('-', ...WHITE.split(' '), 'JPEG:-')
    const exif = `ffe10022457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000 00000000`
    const tagged = [
      jpeg.subarray(0, 2),
      Buffer.from(exif.replaceAll(' ', ''), 'hex'),
      jpeg.subarray(2),
    ]
    const logo = saved(Buffer.concat(tagged), 'logo.jpg')
    const size = `${SQUARE.size}x${SQUARE.size}`
    expectLike(logo, execFileSync('convert', [logo, '-auto-orient', '-scale', size, 'PNG24:-']))
  })
})

test('a symbol with a logo still scans', async () => {
  const logo = `data:image/svg+xml,${encodeURIComponent(readFileSync(quarters, 'utf8'))}`
  expect(await read(fromPng(toPng('Logo', { type: 'qr', logo })))).toEqual(['Logo'])
})

test('in ZPL, grey is a pattern of dots, and white text stands on a black band', async () => {
  const grey = saved(svg('<rect width="100" height="100" fill="#888"/>'))
  const shareOfInk = (page, { left, top, right, bottom }) => {
    let dark = 0
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) dark += Number(colourAt(page, x, y)[0] === 0)
    }
    return dark / ((right - left) * (bottom - top))
  }
  const draw = async (options) => {
    const rows = [{ sku: 'A1', name: 'Property of Example' }]
    return (
      await fromZpl(toLabels(rows, { stock: '60x40mm', format: 'zpl', ...options }), [60, 40], 203)
    )[0]
  }
  const pictured = await draw({
    template: `![](${grey})\n\n<Barcode value="{sku}" />`,
    allow: [grey],
  })
  const { top } = inkOf(pictured)
  expect(
    shareOfInk(pictured, { left: 232, right: 248, top: top + 4, bottom: top + 12 }),
  ).toBeCloseTo(0.5, 1)

  const banded = await draw({ design: 'asset', value: 'sku', title: 'name' })
  const ink = inkOf(banded)
  const band = shareOfInk(banded, { ...ink, bottom: ink.top + 40 })
  expect(band).toBeGreaterThan(0.7)
  expect(band).toBeLessThan(0.97)
})
