import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

/** Reads one file after another into the same memory. Photos would pile up before they are collected. */
export class FileBuffer {
  #memory = Buffer.alloc(0)

  /** The bytes are valid until the next call. */
  read(path: string): Buffer {
    const file = openSync(path, 'r')
    try {
      const { size } = fstatSync(file)
      // With room to spare, since the next photo is about as large.
      if (size > this.#memory.length) this.#memory = Buffer.allocUnsafeSlow(2 * size)
      let length = 0
      for (let more = 1; more > 0 && length < size; length += more) {
        more = readSync(file, this.#memory, length, size - length, length)
      }
      return this.#memory.subarray(0, length)
    } finally {
      closeSync(file)
    }
  }
}
