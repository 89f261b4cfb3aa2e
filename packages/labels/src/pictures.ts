// The pictures that labels name. Each is read once.
import { BarcodeError, quote } from '@quietzone/core'
import { readPicture, type Picture } from '@quietzone/drawing'
import { isOnWeb, type ProjectFiles } from '@quietzone/project'

/** How a site's own folders are named in an address: `@site/static/a.png`, `~/assets/a.png`. */
const HOST_ALIAS = /^[@~]/

export class LabelPictures {
  /** The first picture so far that only a browser draws, to follow "The labels have". */
  needsBrowser: string | undefined
  readonly #files: ProjectFiles
  readonly #known = new Map<string, Picture | BarcodeError>()

  constructor(files: ProjectFiles) {
    this.#files = files
  }

  /** Gives the reason in place of a picture that cannot be read. */
  get(address: string): Picture | BarcodeError {
    if (!this.#known.has(address)) this.#known.set(address, this.#read(address))
    return this.#known.get(address)!
  }

  #read(address: string): Picture | BarcodeError {
    const isInline = /^data:/i.test(address)
    const name = isInline ? 'A picture in a data: address' : `The picture ${quote(address)}`
    if (isOnWeb(address)) return this.#unseen(name, 'a picture from the web')
    const bytes = this.#files.readPicture(address, name)
    if (bytes instanceof BarcodeError) {
      const isHosts = this.#files.site && HOST_ALIAS.test(address)
      return isHosts ? this.#unseen(name, 'a picture that only the site finds') : bytes
    }
    try {
      const picture = readPicture(bytes, name)
      if (picture.unsupported) this.needsBrowser ??= `a picture with ${picture.unsupported}`
      return picture
    } catch (error) {
      if (error instanceof BarcodeError) return error
      throw error
    }
  }

  /** A picture whose proportions are unknown gets a square, in which the browser fits it. */
  #unseen(name: string, reason: string): Picture {
    this.needsBrowser ??= reason
    return { width: 1, height: 1, name, unsupported: 'an address outside the project' }
  }
}
