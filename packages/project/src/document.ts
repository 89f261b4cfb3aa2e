// A document as its host reads it, so that a place in one text is the same place in the other.
import { decodeDocument } from './encoding.ts'
import { readBytes } from './read.ts'
import { orRefusal } from './refusal.ts'

/** A document as it is on disk. Hosts also name documents that are not, whose text is empty. */
export function savedText(file: string): string {
  const bytes = orRefusal(() => readBytes(file))
  return bytes instanceof Uint8Array ? decodeDocument(bytes) : ''
}
