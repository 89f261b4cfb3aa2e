// The decoders of PNG and JPEG. Each gives red, green, blue and opacity for each pixel.
import { decode } from 'jpeg-js'
import { PNG } from 'pngjs'

export function decodePng(bytes: Buffer): Uint8Array {
  return PNG.sync.read(bytes).data
}

export function decodeJpeg(bytes: Buffer): Uint8Array {
  return decode(bytes, { useTArray: true, maxMemoryUsageInMB: 1024 }).data
}
