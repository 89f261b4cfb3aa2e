import { execFileSync } from 'node:child_process'

export const grey = ({ data, width }, x, y) => data[(y * width + x) * 4]

/** The smallest box around all dark pixels. */
export function inkBox(picture) {
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 }
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (grey(picture, x, y) >= 128) continue
      box.left = Math.min(box.left, x)
      box.top = Math.min(box.top, y)
      box.right = Math.max(box.right, x + 1)
      box.bottom = Math.max(box.bottom, y + 1)
    }
  }
  return { ...box, width: box.right - box.left, height: box.bottom - box.top }
}

/** The part of a grey page that has ink, with a margin, as RGBA. */
function inkedPart(page: Buffer, width: number, margin: number) {
  const blank = Buffer.alloc(width, 255)
  const rows = Array.from({ length: page.length / width }, (_, y) =>
    page.subarray(y * width, (y + 1) * width),
  )
  const isInked = (row) => !row.equals(blank)
  const part = rows.slice(
    Math.max(0, rows.findIndex(isInked) - margin),
    rows.findLastIndex(isInked) + margin + 1,
  )
  const pixels = new Uint32Array(width * part.length).fill(0xffffffff)
  part.forEach((row, y) => {
    if (!isInked(row)) return
    for (let x = 0; x < width; x++) pixels[y * width + x] = 0xff000000 | (row[x] * 0x010101)
  })
  return { width, height: part.length, data: new Uint8ClampedArray(pixels.buffer) }
}

/**
 * Each page of a PDF as poppler draws it, without the blank paper above and below its ink. At
 * 600 dpi, packing a page as PNG and searching its blank part would be most of a test's time.
 */
export function printedPages(pdf: Uint8Array, dpi: number) {
  let rest = execFileSync('pdftoppm', ['-r', String(dpi), '-gray', '-'], {
    input: pdf,
    maxBuffer: 2 ** 30,
  })
  const pages = []
  while (rest.length > 0) {
    const [{ length }, width, height] = /^P5\n(\d+) (\d+)\n255\n/.exec(
      rest.toString('latin1', 0, 30),
    )
    const end = length + width * height
    pages.push(inkedPart(rest.subarray(length, end), Number(width), Math.round(dpi / 4)))
    rest = rest.subarray(end)
  }
  return pages
}
