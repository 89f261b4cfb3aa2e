// The container of OpenType fonts, and the few facts that choosing a font takes.
import { inflateSync } from 'node:zlib'

/** Bytes of a file, so that a font need not be read whole to be judged. It may be called later. */
export type ReadBytes = (offset: number, length: number) => Buffer

export interface FontFacts {
  /** Its place in a collection. */
  index: number
  /** Where its last table ends. A shorter file is damaged. */
  end: number
  family: string
  postScriptName: string
  weight: number
  /** Whether its weight can be chosen. */
  variable: boolean
  /** Italic, condensed or expanded. */
  unusual: boolean
  /** Whether its licence lets a document carry it. */
  embeddable: boolean
  /** Whether it may have the character, or any up to `until`. Only its glyphs can tell for sure. */
  mayHave: (codePoint: number, until?: number) => boolean
}

const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO']
const OUTLINES = ['glyf', 'CFF ', 'CFF2']
const NAME = { family: 1, postScript: 6, typographicFamily: 16 }
const HAS_NOTHING: FontFacts['mayHave'] = () => false
const [MACINTOSH, NORMAL_WIDTH, RESTRICTED] = [1, 5, 2]

function viewOf({ buffer, byteOffset, length }: Buffer): DataView {
  return new DataView(buffer, byteOffset, length)
}

function records(table: Buffer, first: number, size: number, count: number): Buffer[] {
  return Array.from({ length: count }, (_, at) => table.subarray(first + at * size))
}

function nameOf(table: Buffer, id: number): string | undefined {
  const view = viewOf(table)
  let record = 0
  for (let at = 6; at < 6 + 12 * view.getUint16(2); at += 12) {
    if (view.getUint16(at + 6) !== id) continue
    // The low byte of every English language id on Windows is 9.
    if (!record || (table[at + 5] === 9 && table[record + 5] !== 9)) record = at
  }
  if (!record) return undefined
  const start = view.getUint16(4) + view.getUint16(record + 10)
  const bytes = table.subarray(start, start + view.getUint16(record + 8))
  if (view.getUint16(record) === MACINTOSH) return bytes.toString('latin1')
  return Buffer.from(bytes).swap16().toString('utf16le')
}

/** Of `count` ranges in rising order, whether one holds the character. */
function searching(
  count: number,
  first: (at: number) => number,
  last: (at: number) => number,
): FontFacts['mayHave'] {
  return (code, until = code) => {
    let [low, high] = [0, count]
    while (low < high) {
      const middle = (low + high) >> 1
      if (last(middle) < code) low = middle + 1
      else high = middle
    }
    return low < count && first(low) <= until
  }
}

/** By the ranges of the character map's formats 12 and 4. */
function coverageOf(cmap: Buffer): FontFacts['mayHave'] {
  const maps = records(cmap, 4, 8, cmap.readUInt16BE(2)).map((record) =>
    cmap.subarray(record.readUInt32BE(4)),
  )
  const wide = maps.find((map) => map.readUInt16BE(0) === 12)
  if (wide) {
    const count = Math.min(wide.readUInt32BE(12), Math.floor((wide.length - 16) / 12))
    return searching(
      count,
      (at) => wide.readUInt32BE(16 + 12 * at),
      (at) => wide.readUInt32BE(20 + 12 * at),
    )
  }
  const basic = maps.find((map) => map.readUInt16BE(0) === 4)
  const size = basic?.readUInt16BE(6) ?? 0
  if (!basic || basic.length < 16 + 2 * size) return HAS_NOTHING
  return searching(
    size >> 1,
    (at) => basic.readUInt16BE(16 + size + 2 * at),
    (at) => basic.readUInt16BE(14 + 2 * at),
  )
}

/** A damaged font has nothing. */
function unlessDamaged<Result>(read: () => Result, nothing: Result): Result {
  try {
    return read()
  } catch (error) {
    if (error instanceof RangeError) return nothing
    throw error
  }
}

function factsAt(read: ReadBytes, start: number, index: number): FontFacts[] {
  const header = read(start, 12)
  if (!SIGNATURES.includes(header.toString('latin1', 0, 4))) return []
  const directory = read(start + 12, 16 * header.readUInt16BE(4))
  const tags = directory.toString('latin1')
  const find = (tag: string): number | undefined => {
    for (let at = 0; at < tags.length; at += 16) if (tags.startsWith(tag, at)) return at
    return undefined
  }
  const has = (tag: string): boolean => find(tag) !== undefined
  const table = (tag: string): Buffer | undefined => {
    const at = find(tag)
    if (at === undefined) return undefined
    return read(directory.readUInt32BE(at + 8), directory.readUInt32BE(at + 12))
  }
  if (!has('cmap') || !OUTLINES.some(has)) return []
  let end = 0
  for (let at = 0; at < directory.length; at += 16) {
    end = Math.max(end, directory.readUInt32BE(at + 8) + directory.readUInt32BE(at + 12))
  }
  const [names, os2] = [table('name'), table('OS/2')]
  // The character map is large, and most installed fonts are never asked.
  let coverage: FontFacts['mayHave'] | undefined
  const readCoverage = () => unlessDamaged(() => coverageOf(table('cmap')!), HAS_NOTHING)
  const named = (id: number): string | undefined => names && nameOf(names, id)
  return [
    {
      index,
      end,
      family: named(NAME.typographicFamily) ?? named(NAME.family) ?? '',
      postScriptName: named(NAME.postScript) ?? '',
      weight: os2?.readUInt16BE(4) ?? 400,
      variable: table('fvar')?.includes('wght') ?? false,
      unusual: !!os2 && (os2.readUInt16BE(6) !== NORMAL_WIDTH || (os2.readUInt16BE(62) & 1) === 1),
      embeddable: ((os2?.readUInt16BE(8) ?? 0) & 0xf) !== RESTRICTED,
      mayHave: (code, until) => (coverage ??= readCoverage())(code, until),
    },
  ]
}

/** The fonts with outlines in a font file or collection. A damaged file has none. */
export function readFacts(read: ReadBytes): FontFacts[] {
  return unlessDamaged(() => {
    const header = read(0, 12)
    if (header.toString('latin1', 0, 4) !== 'ttcf') return factsAt(read, 0, 0)
    const count = header.readUInt16BE(10)
    const starts = records(read(12, 4 * count), 0, 4, count)
    return starts.flatMap((start, index) => factsAt(read, start.readUInt32BE(0), index))
  }, [])
}

function checksum(table: Buffer): number {
  const view = viewOf(table)
  let sum = 0
  for (let at = 0; at < table.length; at += 4) sum = (sum + view.getInt32(at)) | 0
  return sum >>> 0
}

/** A font file from its tables. */
export function writeSfnt(tables: ReadonlyMap<string, Buffer>): Buffer {
  const tags = [...tables.keys()].sort()
  const directory = Buffer.alloc(12 + 16 * tags.length)
  const power = Math.floor(Math.log2(tags.length))
  directory.write(tables.has('glyf') ? '\0\x01\0\0' : 'OTTO', 'latin1')
  const search = [tags.length, 16 << power, power, 16 * tags.length - (16 << power)]
  search.forEach((value, at) => directory.writeUInt16BE(value, 4 + 2 * at))
  let offset = directory.length
  const padded = tags.map((tag, index) => {
    const { length } = tables.get(tag)!
    const table = Buffer.concat([tables.get(tag)!], (length + 3) & ~3)
    const entry = directory.subarray(12 + 16 * index)
    entry.write(tag, 'latin1')
    entry.writeUInt32BE(checksum(table), 4)
    entry.writeUInt32BE(offset, 8)
    entry.writeUInt32BE(length, 12)
    offset += table.length
    return table
  })
  return Buffer.concat([directory, ...padded])
}

/** The font inside a WOFF file, whose tables are each deflated unless that gains nothing. */
export function unpackWoff(woff: Buffer): Buffer {
  const tables = records(woff, 44, 20, woff.readUInt16BE(12)).map((entry) => {
    const [start = 0, packed = 0, size] = [4, 8, 12].map((at) => entry.readUInt32BE(at))
    const stored = woff.subarray(start, start + packed)
    return [entry.toString('latin1', 0, 4), packed === size ? stored : inflateSync(stored)] as const
  })
  return writeSfnt(new Map(tables))
}
