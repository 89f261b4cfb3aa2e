// The syntax of a PDF file. Objects leave as soon as they are written, so a file of any length
// takes little memory.
import { crc32, deflateSync } from 'node:zlib'

/**
 * Pages repeat themselves so much that more effort would gain little. Chunks are small, because
 * thousands of them wait to be collected.
 */
const DEFLATE = { level: 2, memLevel: 6, chunkSize: 512 }

/** Every sheet has the same places as the last, and writing a fraction is slow. */
const written = new Map<number, string>()
const MOST_WRITTEN = 20_000

/** A number with at most four decimals, and never an exponent. */
export function number(value: number): string {
  const parts = Math.round(value * 1e4)
  let text = written.get(parts)
  if (text === undefined) {
    if (written.size >= MOST_WRITTEN) written.clear()
    written.set(parts, (text = String(parts / 1e4)))
  }
  return text
}

export function numbers(values: readonly number[]): string {
  let list = ''
  for (const value of values) list += list ? ` ${number(value)}` : number(value)
  return list
}

/** Text as UTF-16 in hexadecimal, in which no character has a meaning to PDF. */
export function utf16(text: string): string {
  return Buffer.from(text, 'utf16le').swap16().toString('hex')
}

export function textString(text: string): string {
  return `<feff${utf16(text)}>`
}

export function reference(id: number): string {
  return `${id} 0 R`
}

const PLACES_AT_ONCE = 4096

export class PdfFile {
  /** By the objects' numbers. Number 0 is never used. */
  readonly #offsets: number[] = [0]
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

  /** A stream is deflated, unless `filter` names the compression that it has already. */
  addStream(
    entries: string,
    content: string | Uint8Array,
    filter?: string,
    id: number = this.reserve(),
  ): number {
    this.#offsets[id] = this.#length
    const packed = filter ? content : deflateSync(this.#bytesOf(content), DEFLATE)
    const all = `${entries}/Filter/${filter ?? 'FlateDecode'}/Length ${packed.length}`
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
    yield this.take()
    const halves = [this.#checksum, this.#length].map((half) => half.toString(16).padStart(16, '0'))
    const id = `<${halves.join('')}>`
    const size = this.#offsets.length
    yield Buffer.from(`xref\n0 ${size}\n0000000000 65535 f \n`)
    for (let first = 1; first < size; first += PLACES_AT_ONCE) {
      const places = this.#offsets.slice(first, first + PLACES_AT_ONCE)
      yield Buffer.from(places.map((at) => `${String(at).padStart(10, '0')} 00000 n \n`).join(''))
    }
    yield Buffer.from(
      `trailer\n<</Size ${size}/Root ${reference(catalog)}/Info ${reference(info)}/ID[${id}${id}]>>\n` +
        `startxref\n${this.#length}\n%%EOF\n`,
    )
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
