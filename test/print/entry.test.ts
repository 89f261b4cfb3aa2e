// `quietzone/print` and `quietzone encode`, as a user calls them.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import 'quietzone/all-types'
import { toLabels, toPdf, toPng } from 'quietzone/print'
import { describe, expect, test } from 'vitest'
import { cli } from '../support/cli.ts'
import { rasterise } from '../support/pdf.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { colourAt, fromPng, read } from './rasters.ts'

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="red"/></svg>'

describe('a PNG', () => {
  test.each([
    [undefined, '300'],
    [203, '203'],
  ])('records its resolution: dpi=%s', (dpi, said) => {
    const format = ['-units', 'PixelsPerInch', '-format', '%[fx:round(resolution.x)]', '-']
    expect(String(execFileSync('identify', format, { input: toPng('A1', { dpi }) }))).toBe(said)
  })

  test('has the colours that were asked for, and can be transparent', () => {
    const colours = (options) => {
      const png = fromPng(toPng('A', { type: 'qr', onWarning() {}, ...options }))
      return [colourAt(png, 0, 0), colourAt(png, 30, 30)]
    }
    expect(colours({ color: 'navy', background: 'yellow' })).toEqual([
      [255, 255, 0, 255],
      [0, 0, 128, 255],
    ])
    expect(colours({ background: 'transparent' })).toEqual([
      [255, 255, 255, 0],
      [0, 0, 0, 255],
    ])
  })

  test('with a size in px says how many pixels it has, unless dpi is set', () => {
    const notes = []
    const options = { type: 'qr', height: '290px', onWarning: (note) => notes.push(note) }
    const { width } = fromPng(toPng('A', options))
    expect(fromPng(toPng('A', { ...options, dpi: 96 })).width).toBe(290)
    expect(notes).toEqual([expect.stringMatching(`${width} × ${width} pixels.*--dpi 96`)])
  })

  test('of too many dots is refused', () => {
    expect(() => toPng('A', { type: 'qr', module: '25mm', dpi: 1200 })).toThrow(/Lower dpi/)
  })
})

test('a MaxiCode, which has no bars, is read from PNG and from PDF', async () => {
  const options = { type: 'maxicode', dpi: 300 }
  for (const png of [toPng('Parcel', options), rasterise(toPdf('Parcel', options))[0]]) {
    expect(await read(fromPng(png), { isPure: true })).toEqual(['Parcel'])
  }
})

test('Ultracode, whose colours are its data, is refused in ZPL', () => {
  const options = { stock: '50x25mm', value: 'value', type: 'ultracode', format: 'zpl' }
  expect(() => toLabels(['A1'], options)).toThrow(/holds its data in colours/)
})

describe('quietzone encode', () => {
  test('writes what the functions give, to a file or a pipe', async () => {
    const folder = scratch()
    await cli(folder, 'encode isbn 978-0-306-40615-7 --out cover.pdf')
    expect(readFileSync(join(folder, 'cover.pdf'))).toEqual(
      toPdf('978-0-306-40615-7', { type: 'isbn' }),
    )
    const args = [join(ROOT, 'dist/cli.js'), ...'encode qr Hello --format png'.split(' ')]
    expect(await read(fromPng(execFileSync(process.execPath, args)))).toEqual(['Hello'])
  })

  test('reads a logo from anywhere on the disk', async () => {
    const [folder, logo] = [scratch(), join(scratch({ 'logo.svg': LOGO }), 'logo.svg')]
    await cli(folder, ['encode', 'qr', 'Hello', '--logo', logo, '-o', 'qr.png'])
    const png = fromPng(readFileSync(join(folder, 'qr.png')))
    expect(colourAt(png, png.width / 2, png.height / 2)).toEqual([255, 0, 0, 255])
    const { stdout } = await cli(folder, ['encode', 'qr', 'Hello', '--logo', logo])
    expect(stdout).toContain(`data:image/svg+xml;base64,${btoa(LOGO)}`)
  })
})
