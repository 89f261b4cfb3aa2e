// What a file of the output holds.
import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { Pieces } from './write-chunks.ts'

/** Pieces are asked for while the file is written, so a long one is never whole in memory. */
export type Content = Iterable<string | Uint8Array> | Uint8Array | { copyOf: string }

/** Contents by path. */
export type Files = Map<string, Content>

export function isCopy(content: Content): content is { copyOf: string } {
  return 'copyOf' in content
}

export function piecesOf(content: Content): Pieces {
  if (isCopy(content)) return createReadStream(content.copyOf)
  return content instanceof Uint8Array ? [content] : content
}

/** The content in one piece. */
export async function bytesOf(content: Content): Promise<Uint8Array> {
  if (content instanceof Uint8Array) return content
  if (isCopy(content)) return readFile(content.copyOf)
  return Buffer.concat(Array.from(content, (piece) => Buffer.from(piece)))
}
