// The objects of a PDF file. Objects leave as soon as they are written, so a file of any length
// takes little memory.
import { crc32, deflateSync } from 'node:zlib'
import { numbers, reference } from './values.ts'

/**
 * Pages repeat themselves so much that more effort would gain little. Their buffers are small,
 * because thousands of them wait to be collected. A font or a picture is quicker with the usual ones.
 */
const DEFLATE = { small: { level: 1, memLevel: 6, chunkSize: 1024 }, large: { level: 1 } }
const LARGE = 1 << 16

const PLACES_AT_ONCE = 4096
/** A reader inflates a whole stream of objects to find one. A place among them fits one byte. */
const PACKED_AT_ONCE = 250
/** The bytes of each field of a cross-reference stream: a kind, an offset or a stream, a place. */
const FIELDS = [1, 5, 1] as const
/** PNG's filter that subtracts the row above. */
const PNG_UP = 2

export class PdfFile {
  /**
   * Each object's offset, by its number. A packed object has a negative one, which is
   * -(its stream's number × PACKED_AT_ONCE + its place in that stream).
   */
  readonly #offsets: number[] = [0]
  #unpacked: { id: number; value: string }[] = []
  #isPacked = false
  #checksum = 0
  #pending: Uint8Array[] = []
  #scratch = Buffer.alloc(0)
  #length = 0
  #taken = 0

  constructor() {
    // Four high bytes tell programs that the file is not text.
    this.#write('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n')
  }

  /** The bytes that `take` would give. */
  get waiting(): number {
    return this.#length - this.#taken
  }

  /** The number of an object that is written later. */
  reserve(): number {
    return this.#offsets.push(0) - 1
  }

  /** `entries` is what stands inside the dictionary. */
  addDictionary(entries: string, id: number = this.reserve()): number {
    this.#offsets[id] = this.#length
    this.#write(`${id} 0 obj\n<<${entries}>>\nendobj\n`)
    return id
  }

  /** For the many small objects of a structure tree, which are compressed together. */
  pack(value: string, id: number = this.reserve()): number {
    if (this.#unpacked.push({ id, value }) === PACKED_AT_ONCE) this.#writePacked()
    return id
  }

  /** A stream is deflated, unless `filter` names the compression that it has already, or `none`. */
  addStream(
    entries: string,
    content: string | Uint8Array,
    filter?: string,
    id: number = this.reserve(),
  ): number {
    this.#offsets[id] = this.#length
    const effort = content.length < LARGE ? DEFLATE.small : DEFLATE.large
    const packed = filter ? content : deflateSync(this.#bytesOf(content), effort)
    const named = filter === 'none' ? '' : `/Filter/${filter ?? 'FlateDecode'}`
    const all = `${entries}${named}/Length ${packed.length}`
    this.#write(`${id} 0 obj\n<<${all}>>\nstream\n`)
    this.#write(packed)
    this.#write('\nendstream\nendobj\n')
    return id
  }

  /** What was written since the last call. */
  take(): Uint8Array {
    const chunk = Buffer.concat(this.#pending)
    this.#checksum = crc32(chunk, this.#checksum)
    this.#pending = []
    this.#taken = this.#length
    return chunk
  }

  /** The rest of the file. Its identifier comes from its content, so equal input gives equal bytes. */
  *finish(catalog: number, info: number): Generator<Uint8Array> {
    this.#writePacked()
    yield this.take()
    const halves = [this.#checksum, this.#length].map((half) => half.toString(16).padStart(16, '0'))
    const id = `<${halves.join('')}>`
    const trailer = `/Root ${reference(catalog)}/Info ${reference(info)}/ID[${id}${id}]`
    const start = this.#length
    // The table is the older form, which the software in any printer reads.
    yield* this.#isPacked ? this.#referenceStream(trailer) : this.#referenceTable(trailer)
    yield Buffer.from(`startxref\n${start}\n%%EOF\n`)
  }

  *#referenceTable(trailer: string): Generator<Uint8Array> {
    const size = this.#offsets.length
    yield Buffer.from(`xref\n0 ${size}\n0000000000 65535 f \n`)
    for (let first = 1; first < size; first += PLACES_AT_ONCE) {
      const places = this.#offsets.slice(first, first + PLACES_AT_ONCE)
      yield Buffer.from(places.map((at) => `${String(at).padStart(10, '0')} 00000 n \n`).join(''))
    }
    yield Buffer.from(`trailer\n<</Size ${size}${trailer}>>\n`)
  }

  /** ISO 32000-1, clause 7.5.8. Each row is given as its difference from the last, to pack well. */
  *#referenceStream(trailer: string): Generator<Uint8Array> {
    const id = this.#offsets.push(this.#length) - 1
    const columns = FIELDS[0] + FIELDS[1] + FIELDS[2]
    const stride = 1 + columns
    const rows = Buffer.alloc(stride * (id + 1))
    this.#offsets.forEach((offset, index) => {
      const at = index * stride + 1
      const isPacked = offset < 0
      rows[at] = isPacked ? 2 : Math.sign(offset)
      let place = isPacked ? Math.floor(-offset / PACKED_AT_ONCE) : offset
      for (let byte = at + FIELDS[1]; place > 0; place = Math.floor(place / 256))
        rows[byte--] = place % 256
      rows[at + columns - 1] = isPacked ? -offset % PACKED_AT_ONCE : 0
    })
    for (let at = rows.length - 1; at >= stride; at--) rows[at]! -= rows[at - stride]!
    for (let at = 0; at < rows.length; at += stride) rows[at] = PNG_UP
    const form = `/W[${numbers(FIELDS)}]/DecodeParms<</Predictor 12/Columns ${columns}>>`
    this.addStream(`/Type/XRef/Size ${id + 1}${form}${trailer}`, rows, undefined, id)
    yield this.take()
  }

  #writePacked(): void {
    if (this.#unpacked.length === 0) return
    const stream = this.reserve()
    let [index, values] = ['', '']
    this.#unpacked.forEach(({ id, value }, place) => {
      this.#offsets[id] = -(stream * PACKED_AT_ONCE + place)
      index += `${id} ${values.length} `
      values += `${value}\n`
    })
    const entries = `/Type/ObjStm/N ${this.#unpacked.length}/First ${index.length}`
    this.addStream(entries, index + values, undefined, stream)
    this.#unpacked = []
    this.#isPacked = true
  }

  /** Valid until the next call. A new buffer for every page would pile up before it is collected. */
  #bytesOf(content: string | Uint8Array): Uint8Array {
    if (typeof content !== 'string') return content
    if (content.length > this.#scratch.length) this.#scratch = Buffer.alloc(2 * content.length)
    return this.#scratch.subarray(0, this.#scratch.write(content, 'latin1'))
  }

  #write(piece: string | Uint8Array): void {
    const bytes = typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece
    this.#pending.push(bytes)
    this.#length += bytes.length
  }
}
