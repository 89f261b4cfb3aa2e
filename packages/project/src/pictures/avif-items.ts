// An AVIF file finds its parts by their offsets, so its metadata is blanked where it lies.
import { boxesOf, contentsOf } from './chunks.ts'

const KEPT_BOXES = /^(ftyp|meta|mdat|moov|moof)$/
/** The types of Exif, XMP and other text. Orientation and colour are properties, not items. */
const METADATA = /^(Exif|mime|uri )$/
/** A box's version and flags. */
const FULL_BOX = 4
/** How `iloc` says that an offset counts from the box `idat`, and not from the file's start. */
const IN_IDAT = 1

/** Gives each item of metadata a type that decoders pass over, and gives their numbers. */
function retireItems(iinf: Buffer): number[] {
  const entries = boxesOf(iinf.subarray(FULL_BOX + (iinf[0] === 0 ? 2 : 4)))
  return contentsOf(entries, 'infe').flatMap((entry) => {
    const idBytes = entry[0] === 3 ? 4 : 2
    const typeAt = FULL_BOX + idBytes + 2
    if (!METADATA.test(entry.toString('latin1', typeAt, typeAt + 4))) return []
    entry.fill(0, typeAt).write('free', typeAt)
    return entry.readUIntBE(FULL_BOX, idBytes)
  })
}

/** The bytes of these items, by the box `iloc` (ISO/IEC 14496-12, 8.11.3). */
function* extentsOf(ids: number[], iloc: Buffer, file: Buffer, idat?: Buffer): Generator<Buffer> {
  let at = FULL_BOX
  const read = (size: number): number =>
    iloc.subarray(at, (at += size)).reduce((sum, byte) => sum * 256 + byte, 0)
  const version = iloc[0] ?? 0
  const [sizes, moreSizes] = [read(1), read(1)]
  const idBytes = version < 2 ? 2 : 4
  for (let items = read(idBytes); items > 0 && at < iloc.length; items--) {
    const id = read(idBytes)
    const source = version > 0 && (read(2) & 15) === IN_IDAT ? idat : file
    // This says which file holds the item.
    read(2)
    const base = read(moreSizes >> 4)
    for (let extents = read(2); extents > 0; extents--) {
      if (version > 0) read(moreSizes & 15)
      const start = base + read(sizes >> 4)
      const length = read(sizes & 15)
      if (source && ids.includes(id)) yield source.subarray(start, start + length)
    }
  }
}

export function cleanAvif(bytes: Buffer): Buffer {
  const file = Buffer.from(bytes)
  let [at, end] = [0, 0]
  for (const { name, content, whole } of boxesOf(file)) {
    at += whole.length
    if (KEPT_BOXES.test(name)) end = at
    else {
      whole.write('free', 4)
      content.fill(0)
    }
  }
  for (const meta of contentsOf(boxesOf(file), 'meta')) {
    const all = (name: string): Buffer[] => contentsOf(boxesOf(meta.subarray(FULL_BOX)), name)
    const ids = all('iinf').flatMap(retireItems)
    for (const iloc of all('iloc')) {
      for (const extent of extentsOf(ids, iloc, file, all('idat')[0])) extent.fill(0)
    }
  }
  return file.subarray(0, end)
}
