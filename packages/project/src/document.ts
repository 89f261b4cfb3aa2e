// A document as its host reads it, so that a place in one text is the same place in the other.
import { readBytes } from './read.ts'
import { orRefusal } from './refusal.ts'

/** UTF-16 if the bytes begin with its mark, or else UTF-8. */
export function decodeDocument(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex')
  return new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[mark]).decode(bytes)
}

/** A document as it is on disk. Hosts also name documents that are not, whose text is empty. */
export function savedText(file: string): string {
  const bytes = orRefusal(() => readBytes(file))
  return bytes instanceof Uint8Array ? decodeDocument(bytes) : ''
}
