// The pieces that a picture's file is made of. Each walk ends where the picture does, or the file.

export interface Chunk<Name = string> {
  name: Name
  content: Buffer
  /** With its framing. */
  whole: Buffer
}

export const MARKER = {
  huffman: 0xc4,
  end: 0xd9,
  scan: 0xda,
  jfif: 0xe0,
  exif: 0xe1,
  profile: 0xe2,
  adobe: 0xee,
} as const

/** In coded data, 0xFF before a zero is data, before 0xFF is filling, and 0xD0 to 0xD7 restart. */
function nextMarker(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const code = bytes[at + 1] ?? 0
    if (code >= 0xc0 && code < 0xff && (code < 0xd0 || code > 0xd7)) return at
  }
  return bytes.length
}

/** A JPEG's segments (ITU-T T.81, B.1). `rest` gives the coded data that follows a scan's header. */
export function* jpegSegments(bytes: Buffer): Generator<Chunk<number> & { rest(): Buffer }> {
  for (let at = nextMarker(bytes, 2); at < bytes.length;) {
    const name = bytes[at + 1]!
    const hasLength = name !== MARKER.end && at + 4 <= bytes.length
    const end = at + 2 + (hasLength ? bytes.readUInt16BE(at + 2) : 0)
    let next: number | undefined
    const rest = (): Buffer => bytes.subarray(end, (next ??= nextMarker(bytes, end)))
    yield { name, content: bytes.subarray(at + 4, end), whole: bytes.subarray(at, end), rest }
    if (name === MARKER.end) return
    at = end + rest().length
  }
}

export function* pngChunks(bytes: Buffer): Generator<Chunk> {
  for (let at = 8, name = ''; name !== 'IEND' && at + 12 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32BE(at)
    name = bytes.toString('latin1', at + 4, at + 8)
    yield { name, content: bytes.subarray(at + 8, end), whole: bytes.subarray(at, end + 4) }
    at = end + 4
  }
}

/** Each is padded to an even length (RFC 9649). */
export function* webpChunks(file: Buffer): Generator<Chunk> {
  const bytes = file.subarray(0, file.readUInt32LE(4) + 8)
  for (let at = 12; at + 8 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32LE(at + 4)
    const name = bytes.toString('latin1', at, at + 4)
    const next = end + (end % 2)
    yield { name, content: bytes.subarray(at + 8, end), whole: bytes.subarray(at, next) }
    at = next
  }
}

/** The whole boxes of an AVIF file, or of one of its boxes (ISO/IEC 14496-12). */
export function* boxesOf(bytes: Buffer): Generator<Chunk> {
  for (let at = 0; at + 8 <= bytes.length;) {
    const stated = bytes.readUInt32BE(at)
    const head = stated === 1 ? 16 : 8
    if (at + head > bytes.length) return
    const length = stated === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : stated
    const end = stated === 0 ? bytes.length : at + length
    if (end > bytes.length || end < at + head) return
    const name = bytes.toString('latin1', at + 4, at + 8)
    yield { name, content: bytes.subarray(at + head, end), whole: bytes.subarray(at, end) }
    at = end
  }
}

export function contentsOf<Name>(chunks: Iterable<Chunk<Name>>, ...names: Name[]): Buffer[] {
  return [...chunks].filter(({ name }) => names.includes(name)).map(({ content }) => content)
}

export function startsWith(bytes: Buffer, text: string): boolean {
  return bytes.toString('latin1', 0, text.length) === text
}
