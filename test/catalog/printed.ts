// Measures and reads a PDF with poppler and zxing. Lengths are in millimetres.
import { execFileSync } from 'node:child_process'
import { scan } from '../support/zxing.ts'

const OUTPUT = { maxBuffer: 2 ** 28 }

export function pageSizes(pdf: string) {
  const info = execFileSync('pdfinfo', ['-l', '100000', pdf], { encoding: 'utf8' })
  return [...info.matchAll(/size: +([\d.]+) x ([\d.]+) pts/g)].map(([, width, height]) =>
    [width, height].map((points) => (Number(points) * 25.4) / 72),
  )
}

export function pageTexts(pdf: string) {
  const text = execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' })
  return text.split('\f').slice(0, -1)
}

/** One page as pixels: grey, or with `mono` only black and white, as a thermal printer has it. */
export function rasterisePage(pdf: string, page: number, dpi: number, { mono = false } = {}) {
  const flags = [mono ? '-mono' : '-gray', '-r', dpi, '-f', page, '-l', page].map(String)
  const image = execFileSync('pdftoppm', [...flags, pdf], OUTPUT)
  const [header, ...size] = /^P[45]\s(\d+) (\d+)\s(?:255\s)?/.exec(image.toString('latin1', 0, 32))
  const [width, height] = size.map(Number)
  const data = image.subarray(header.length)
  const grey = mono
    ? (x, y) => ((data[y * Math.ceil(width / 8) + (x >> 3)] << (x & 7)) & 0x80 ? 0 : 255)
    : (x, y) => data[y * width + x]
  const dot = 25.4 / dpi

  /** What is printed inside a box: the barcodes read there, and the edges of the ink. */
  async function inspect({ left = 0, top = 0, right = width * dot, bottom = height * dot } = {}) {
    const [x0, y0] = [left, top].map((mm) => Math.max(0, Math.round(mm / dot)))
    const x1 = Math.min(width - 1, Math.floor(right / dot))
    const y1 = Math.min(height - 1, Math.floor(bottom / dot))
    const pixels = new Uint32Array((x1 - x0) * (y1 - y0))
    const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
    for (let y = y0, index = 0; y < y1; y++) {
      for (let x = x0; x < x1; x++) {
        const value = grey(x, y)
        pixels[index++] = 0xff000000 | (value * 0x010101)
        if (value >= 128) continue
        ink.left = Math.min(ink.left, x * dot)
        ink.top = Math.min(ink.top, y * dot)
        ink.right = Math.max(ink.right, (x + 1) * dot)
        ink.bottom = (y + 1) * dot
      }
    }
    const crop = { data: new Uint8ClampedArray(pixels.buffer), width: x1 - x0, height: y1 - y0 }
    const isBlank = ink.left === Infinity
    const found = isBlank ? [] : await scan(crop as ImageData, { tryInvert: false })
    return { values: found.map(({ text }) => text), ink, isBlank }
  }

  /** The widths in dots of the bars and spaces that a line across the page at `mm` meets. */
  function runsAt(mm: number) {
    const row = Array.from({ length: width - 1 }, (_, x) => (grey(x, Math.round(mm / dot)) ? 0 : 1))
    const inked = row.slice(row.indexOf(1), row.lastIndexOf(1) + 1).join('')
    return inked.match(/0+|1+/g).map((run) => run.length)
  }

  return { inspect, runsAt }
}
