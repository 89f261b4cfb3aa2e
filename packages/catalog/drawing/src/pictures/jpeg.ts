import { decode } from 'jpeg-js'
import type { Pixels } from './worker/planes.ts'

export function decodeJpeg(bytes: Buffer): Pixels {
  const { width, height, data } = decode(bytes, { useTArray: true, maxMemoryUsageInMB: 1024 })
  return { width, height, rgba: data }
}
