// The XML parts inside a workbook's zip file.
import { isUtf8 } from 'node:buffer'
import { unescape } from 'node:querystring'
import { StringDecoder } from 'node:string_decoder'
import { crc32, inflateRawSync } from 'node:zlib'
import { onDemand } from '@quietzone/core/assets'
import type AdmZip from 'adm-zip'
import { Parser } from 'htmlparser2'
import { LIMITS, pastLimit } from '../limits.ts'
import { dataError, decodeBytes, megabytes } from '@quietzone/project'
import { tooDeep } from '../files/lists.ts'

const MOST_PARTS = 20_000
/** The zip method of a part that is not compressed. */
const STORED = 0
/** The smallest chunk that zlib takes. */
const LEAST_CHUNK = 64
const CHUNK_LENGTH = 65_536

export type Attributes = Record<string, string | undefined>

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?(
    name: string,
    attributes: Attributes,
    ancestors: readonly string[],
    hasPrefix: boolean,
  ): void
  text?(text: string, ancestors: readonly string[]): void
  close?(name: string, ancestors: readonly string[]): void
  /** Asked now and then. The rest is not read once it says yes. */
  isDone?(): boolean
  /** The refusal of XML that ends early, if it is no workbook's. */
  cutShort?(): Error
}

/** Gives a part as UTF-8, or no bytes if there is no such part. */
export type PartReader = (path: string) => Buffer

export function notAWorkbook(): Error {
  return dataError(
    'It is not an XLSX or ODS workbook, or it is damaged or has a password. Save it again, or as CSV.',
  )
}

function listParts(bytes: Buffer): AdmZip.IZipEntry[] {
  try {
    const zip = new (onDemand(import('adm-zip')).default)(bytes)
    if (zip.getEntryCount() <= MOST_PARTS) return zip.getEntries()
  } catch {
    throw notAWorkbook()
  }
  throw pastLimit(`It has more than the limit of ${MOST_PARTS} parts. Save the sheet as CSV.`)
}

/** Writers differ in case, in slashes, and in whether they percent-encode a name. */
function partName(path: string): string {
  return unescape(path)
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .toLowerCase()
}

/** Inflates into one buffer. The zip library's own way holds a part twice. */
function unpack(part: AdmZip.IZipEntry): Buffer {
  const { method, size, crc } = part.header
  const packed = part.getCompressedData()
  const room = { chunkSize: size + LEAST_CHUNK, maxOutputLength: size + 1 }
  const bytes =
    method === STORED || size === 0 ? packed.subarray(0, size) : inflateRawSync(packed, room)
  if (crc32(bytes) !== crc) throw notAWorkbook()
  if (isUtf8(bytes) && bytes[0] !== 0 && bytes[1] !== 0) return bytes
  return Buffer.from(decodeBytes(bytes))
}

/** A part's text, piece by piece. As one string, a large sheet takes more memory than its rows. */
export function* textChunks(xml: Buffer): Generator<string> {
  const decoder = new StringDecoder()
  for (let start = 0; start < xml.length; start += CHUNK_LENGTH) {
    yield decoder.write(xml.subarray(start, start + CHUNK_LENGTH))
  }
}

export function openParts(bytes: Buffer): PartReader {
  const parts = listParts(bytes)
  // A part never inflates past the size that it declares.
  const size = parts.reduce((sum, { header }) => sum + header.size, 0)
  if (size > LIMITS.unpackedBytes) {
    throw pastLimit(
      `It unpacks to ${megabytes(size)}, more than the limit of ` +
        `${megabytes(LIMITS.unpackedBytes)}. Save the sheet as CSV.`,
    )
  }
  const byPath = new Map(parts.map((part) => [partName(part.entryName), part]))
  return (path) => {
    try {
      const part = byPath.get(partName(path))
      return part ? unpack(part) : Buffer.alloc(0)
    } catch {
      throw notAWorkbook()
    }
  }
}

export function visitXml(xml: Buffer, visitor: XmlVisitor): void {
  const ancestors: string[] = []
  const parser = new Parser(
    {
      onopentag(qualified, attributes) {
        const name = qualified.slice(qualified.indexOf(':') + 1)
        visitor.open?.(name, attributes, ancestors, name !== qualified)
        if (ancestors.push(name) > LIMITS.depth) throw tooDeep()
      },
      ontext: (text) => visitor.text?.(text, ancestors),
      onclosetag() {
        const name = ancestors.pop()!
        visitor.close?.(name, ancestors)
      },
    },
    { xmlMode: true },
  )
  for (const piece of textChunks(xml)) {
    if (visitor.isDone?.()) return
    parser.write(piece)
  }
  // The parser would close what a part that was cut short has left open.
  if (ancestors.length > 0) throw visitor.cutShort?.() ?? notAWorkbook()
}
