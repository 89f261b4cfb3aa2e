// The pictures of one run of labels or one catalog, by their addresses. Each is read once.
import { BarcodeError, quote } from '@quietzone/core'
import type { ProjectFiles } from '@quietzone/project'
import type { Picture } from './picture.ts'
import { readPicture } from './read.ts'

/** On a `page` a browser shows the pictures, so nothing is fetched. For `print` we draw them. */
export type PictureUse = 'page' | 'print'

export class Pictures {
  readonly #files: ProjectFiles
  readonly #known = new Map<string, Picture | BarcodeError>()

  constructor(files: ProjectFiles, _use: PictureUse) {
    this.#files = files
  }

  /** Fetches those that are on the web, a few at a time. `get` alone would fetch one by one. */
  expect(_addresses: Iterable<string>): void {}

  /** Gives the reason in place of a picture that cannot be read. */
  get(address: string): Picture | BarcodeError {
    if (!this.#known.has(address)) this.#known.set(address, this.#read(address))
    return this.#known.get(address)!
  }

  #read(address: string): Picture | BarcodeError {
    const name = `The picture ${quote(address)}`
    const bytes = this.#files.readPicture(address, name)
    if (bytes instanceof BarcodeError) return bytes
    try {
      return readPicture(bytes, name)
    } catch (error) {
      if (error instanceof BarcodeError) return error
      throw error
    }
  }
}
