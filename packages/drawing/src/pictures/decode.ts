// Gives red, green, blue and opacity for each pixel of a JPEG file.
import { decode } from 'jpeg-js'

export function decodeJpeg(bytes: Buffer): Uint8Array {
  return decode(bytes, { useTArray: true, maxMemoryUsageInMB: 1024 }).data
}
