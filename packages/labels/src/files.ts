// The pictures and the font that labels name. Each is read once, from inside the project.
import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { CatalogContext } from '@quietzone/template'
import { BarcodeError, quote } from '@quietzone/core'
import { isWithin, LIMITS, megabytes } from '@quietzone/data'
import { bytesAt, Fonts, readPicture, type Picture } from '@quietzone/drawing'

/** Ends a layout, so that it can begin again as HTML. The message follows "The labels have". */
export class NeedsBrowser extends Error {}

export interface FileContext extends CatalogContext {
  /** The folder that pictures are relative to, if it is not the document's. */
  pictures?: string | undefined
}

const WEB_ADDRESS = /^(https?:)?\/\//i

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export class LabelFiles {
  /** Absolute paths, also of files that are missing or bad. */
  readonly paths: Set<string> = new Set()
  readonly #context: FileContext
  readonly #pictures = new Map<string, Picture | BarcodeError>()

  constructor(context: FileContext) {
    this.#context = context
  }

  /** @throws {BarcodeError} */
  fonts(name: string | undefined): Fonts {
    return new Fonts(name && this.#find(name, `The font ${quote(name)}`))
  }

  /**
   * Gives the reason in place of a picture that cannot be read.
   * @throws {NeedsBrowser}
   */
  picture(address: string): Picture | BarcodeError {
    if (WEB_ADDRESS.test(address)) throw new NeedsBrowser('a picture from the web')
    if (!this.#pictures.has(address)) this.#pictures.set(address, this.#read(address))
    return this.#pictures.get(address)!
  }

  #read(address: string): Picture | BarcodeError {
    const isInline = /^data:/i.test(address)
    const name = isInline ? 'A picture in a data: address' : `The picture ${quote(address)}`
    try {
      const file = (): string => this.#find(decoded(address.replace(/[?#].*/s, '')), name)
      const bytes = bytesAt(address) ?? readFileSync(file())
      const picture = readPicture(bytes, name)
      if (picture.unsupported) throw new NeedsBrowser(`a picture with ${picture.unsupported}`)
      return picture
    } catch (error) {
      if (error instanceof BarcodeError) return error
      const { syscall, code } = error as NodeJS.ErrnoException
      if (!syscall) throw error
      return new BarcodeError('invalid-data', `${name} cannot be read (${code}).`)
    }
  }

  #find(given: string, name: string): string {
    const { file, root = '.', allow = [], pictures } = this.#context
    const path = resolve(pictures ?? (file ? dirname(file) : root), given.replaceAll('\0', ''))
    if (!isWithin([root, ...allow.map((folder) => resolve(root, folder))], path)) {
      throw new BarcodeError(
        'outside-root',
        `${name} lies outside the project root, ${resolve(root)}. Move it inside, or name its ` +
          'folder in the plugin option allow (--allow on the command line).',
      )
    }
    this.paths.add(path)
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats?.isFile()) {
      throw new BarcodeError('invalid-data', `${name} was not found at ${path}. Correct its path.`)
    }
    if (stats.size <= LIMITS.fileBytes) return path
    const most = megabytes(LIMITS.fileBytes)
    throw new BarcodeError('limit-exceeded', `${name} is larger than the limit of ${most}.`)
  }
}
