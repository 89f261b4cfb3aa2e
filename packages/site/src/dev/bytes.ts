import { readFile } from 'node:fs/promises'
import { isCopy, type Content } from '../../../cli/src/output.ts'

/** A file's content in one piece. */
export async function bytesOf(content: Content): Promise<Uint8Array> {
  if (content instanceof Uint8Array) return content
  if (isCopy(content)) return readFile(content.copyOf)
  return Buffer.concat(Array.from(content, (piece) => Buffer.from(piece)))
}
