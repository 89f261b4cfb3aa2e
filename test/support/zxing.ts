import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { prepareZXingModule, readBarcodes, type ReaderOptions } from 'zxing-wasm/full'

// Without a binary, zxing-wasm would fetch one from a CDN.
const binary = createRequire(import.meta.url).resolve('zxing-wasm/full/zxing_full.wasm')
prepareZXingModule({ overrides: { wasmBinary: readFileSync(binary) } })

/** Every barcode that zxing finds in a PNG or in RGBA pixels. */
export async function scan(image: Uint8Array | ImageData, options: ReaderOptions = {}) {
  const results = await readBarcodes(image, { textMode: 'Plain', tryHarder: true, ...options })
  return results.filter((result) => result.isValid)
}

type Modules = { type: string; width: number; height: number; modules: Uint8Array }

/** Draws the result of `encode` as pixels with a quiet zone, and reads it back. */
export async function scanModules(
  { type, width, height, modules }: Modules,
  options: ReaderOptions = {},
) {
  const scale = 2
  const margin = 12 * scale
  const rowHeight = scale * (height === 1 ? 20 : type === 'pdf417' ? 3 : 1)
  const image = { width: width * scale + 2 * margin, height: height * rowHeight + 2 * margin }
  const pixels = new Uint32Array(image.width * image.height).fill(0xffffffff)
  for (let y = 0; y < height; y++) {
    const start = (y * rowHeight + margin) * image.width + margin
    for (let x = 0; x < width * scale; x++) {
      if (modules[y * width + Math.floor(x / scale)]) pixels[start + x] = 0xff000000
    }
    for (let copy = 1; copy < rowHeight; copy++) {
      pixels.copyWithin(start + copy * image.width, start, start + width * scale)
    }
  }
  const data = new Uint8ClampedArray(pixels.buffer)
  const [result] = await scan({ ...image, data } as ImageData, {
    maxNumberOfSymbols: 1,
    ...options,
  })
  return result
}
