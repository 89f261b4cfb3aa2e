import { inflateSync } from 'node:zlib'
import { contentsOf, pngChunks, withoutMetadata } from '@quietzone/project'
import { PNG } from 'pngjs'
import type { Pixels } from './worker/planes.ts'

/** The samples of a pixel, by colour type (ISO/IEC 15948, 11.2.2). */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }

/** pngjs fills missing rows with whatever was in memory, and inflates some files without limit. */
function checkRows(bytes: Buffer): void {
  const chunks = [...pngChunks(bytes)]
  const header = contentsOf(chunks, 'IHDR')[0]!
  const bits = header.readUInt32BE(0) * header[8]! * CHANNELS[header[9]!]!
  const size = header.readUInt32BE(4) * (1 + Math.ceil(bits / 8))
  const packed = Buffer.concat(contentsOf(chunks, 'IDAT'))
  // Interlacing adds a little to each row.
  const { length } = inflateSync(packed, { maxOutputLength: 4 * size + 64 })
  if (length < size) throw new Error('Rows are missing.')
}

/** @throws If the file is damaged. */
export function decodePng(bytes: Buffer): Pixels {
  checkRows(bytes)
  // pngjs would refuse bytes after the end of the picture.
  const { width, height, data } = PNG.sync.read(withoutMetadata(bytes))
  return { width, height, rgba: data }
}
