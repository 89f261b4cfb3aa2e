// zxing, which shares no code with our encoders.
import { readFileSync } from 'node:fs'
import { distPath } from '@quietzone/core/assets'
import { prepareZXingModule, readBarcodes, type ReaderOptions } from 'zxing-wasm/reader'
import { doubled, type GreyImage } from './grey-image.ts'

export interface ScanResult {
  /** zxing's name for the type. */
  format: string
  text: string
  bytes: Uint8Array
  /** Whether the symbol says what its character set is. Otherwise `text` is a guess. */
  hasCharset: boolean
  /** The digits of a UPC-E, which `text` gives expanded. */
  short: string | undefined
}

const OPTIONS: ReaderOptions = {
  textMode: 'Plain',
  eanAddOnSymbol: 'Read',
  maxNumberOfSymbols: 1,
  // Most hand scanners do not read light bars on a dark ground.
  tryInvert: false,
}
/** Beyond this many pixels, a picture's modules are not too small for the decoder. */
const LARGE = 1_000_000

let isPrepared = false

async function attempt(
  picture: GreyImage,
  options: ReaderOptions,
): Promise<ScanResult | undefined> {
  const { width, height, grey } = picture
  const pixels = new Uint32Array(grey.length)
  for (let at = 0; at < grey.length; at++) pixels[at] = 0xff000000 | (grey[at]! * 0x010101)
  const image = { width, height, data: new Uint8ClampedArray(pixels.buffer) } as ImageData
  const [result] = await readBarcodes(image, { ...OPTIONS, ...options })
  if (!result?.isValid) return undefined
  const { format, text, bytes, hasECI, extra } = result
  return { format, text, bytes, hasCharset: hasECI, short: JSON.parse(extra || '{}').UPCE }
}

export async function scan(picture: GreyImage): Promise<ScanResult | undefined> {
  if (!isPrepared) {
    // Without a binary, zxing-wasm would fetch one from a CDN.
    const binary = readFileSync(distPath('zxing_reader.wasm'))
    prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(binary).buffer } })
    isPrepared = true
  }
  const reading = await attempt(picture, {})
  if (reading) return reading
  // A scanner sees a screen's pixel as several of its own.
  const near = picture.grey.length < LARGE ? doubled(picture) : picture
  return (
    (await attempt(near, { binarizer: 'GlobalHistogram' })) ?? attempt(picture, { isPure: true })
  )
}
