// The pictures of one run of labels or one catalog, by their addresses. Each is measured once.
import { crc32 } from 'node:zlib'
import { BarcodeError, quote, type Notice } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { bytesAt, isOnWeb, orRefusal, type Fetched, type ProjectFiles } from '@quietzone/project'
import type { PictureFile } from './bitmap.ts'
import type { Picture } from './picture.ts'
import { bytesOf } from './pixels.ts'
import { readPicture, type PictureUse } from './read.ts'
import { findSharp, howToGetSharp } from './sharp.ts'
import type { WebPictures } from './web.ts'
import { FileBuffer } from './worker/file-buffer.ts'

type Source = PictureFile['source']

/** How a site's own folders are named in an address: `@site/static/a.png`, `~/assets/a.png`. */
const HOST_ALIAS = /^[@~]/
/** Without sharp, a picture with more pixels takes a second to decode, or a megabyte to embed. */
const LARGE_PIXELS = 3e6
/** Files of one length that end alike are compared whole. Hashing every photo would be slower. */
const SAMPLE_BYTES = 4096
/** A picture whose proportions are unknown gets a square, in which a browser fits it. */
const UNSEEN: Picture = { width: 1, height: 1 }

function nameOf(address: string, noun: string): string {
  if (/^\s*data:/i.test(address)) return `A ${noun} in a data: address`
  // A password is not repeated in a build's log.
  return `The ${noun} ${quote(address.replace(/^([^/]*\/\/)[^/?#]*@/, '$1…@'))}`
}

const buffer = new FileBuffer()

/** Valid until the next call. */
function bytesIn(source: Source, name: string): Buffer {
  try {
    return typeof source === 'string' ? buffer.read(source) : source
  } catch {
    // This way of reading says what is wrong.
    return bytesOf({ source, name })
  }
}

function isLarge({ parts = [] }: Picture): boolean {
  return parts.some(
    ({ bitmap }) => bitmap.format !== 'SVG' && bitmap.width * bitmap.height > LARGE_PIXELS,
  )
}

function fetchNotice({ path, fault }: Fetched, name: string): Notice | undefined {
  if (!fault) return undefined
  const { isPrivate, cause, fix } = fault
  if (isPrivate)
    return { code: 'private-address', message: `${name} is not fetched, as ${cause}. ${fix}` }
  if (!path)
    return { code: 'missing-picture', message: `${name} could not be fetched: ${cause}. ${fix}` }
  const message = `${name} could not be fetched, and an earlier build's copy may be out of date: ${cause}. ${fix}`
  return { code: 'stale-picture', message }
}

function webPictures(files: ProjectFiles): WebPictures {
  return new (onDemand(import('./web.ts')).WebPictures)(files)
}

/**
 * For a caller that can wait, whose process then goes on serving while pictures are fetched. If
 * `layOut` asks for any, it is run a second time once they are there.
 */
export async function withWebPictures<Result>(
  files: ProjectFiles,
  layOut: () => Result,
): Promise<Result> {
  const wanted = new Set<string>()
  files.fetches.deferred = wanted
  const result = layOut()
  files.fetches.deferred = undefined
  if (wanted.size === 0) return result
  await webPictures(files).fetchAsync([...wanted])
  return layOut()
}

export class PictureStore {
  readonly #files: ProjectFiles
  readonly #use: PictureUse
  readonly #sharp: () => string | undefined
  readonly #byAddress = new Map<string, Picture | BarcodeError>()
  /** Equal files are one picture, which a PDF then holds once. */
  readonly #byContent = new Map<string, { source: Source; name: string; picture: Picture }>()
  #web: WebPictures | undefined
  #hasOfferedSharp = false

  constructor(files: ProjectFiles, use: PictureUse, find: typeof findSharp = findSharp) {
    let found: { path: string | undefined } | undefined
    this.#files = files
    this.#use = files.offline ? 'page' : use
    this.#sharp = () => (found ??= { path: files.offline ? undefined : find(files.root) }).path
  }

  /** Fetches those that are on the web, a few at a time. `get` alone would fetch one by one. */
  expect(addresses: Iterable<string>): void {
    if (this.#use === 'print') this.#fetch([...addresses].filter(isOnWeb))
  }

  /**
   * For a browser that prints: a file of this picture from the web, without its metadata. The
   * browser itself would fetch whatever a cell names.
   */
  download(address: string): { path?: string | undefined; notice: Notice | undefined } {
    this.expect([address])
    const fetched = this.#files.fetches.asked.get(address) ?? {}
    const path = fetched.path && this.#web?.forBrowser(fetched.path)
    return { path, notice: fetchNotice(fetched, nameOf(address, 'picture')) }
  }

  /** Gives the reason in place of a picture that nobody can show. `noun` is what messages call it. */
  get(address: string, noun = 'picture'): Picture | BarcodeError {
    const known = this.#byAddress.get(address)
    if (known) return known
    const name = nameOf(address, noun)
    const found = isOnWeb(address) ? this.#fromWeb(address, name) : this.#find(address, name)
    const picture = found instanceof BarcodeError ? found : this.#withOffer(found, name)
    this.#byAddress.set(address, picture)
    return picture
  }

  #fetch(addresses: readonly string[]): void {
    const { deferred } = this.#files.fetches
    if (deferred) for (const address of addresses) deferred.add(address)
    else if (addresses.length > 0) (this.#web ??= webPictures(this.#files)).fetch(addresses)
  }

  #find(address: string, name: string): Picture | BarcodeError {
    const source = bytesAt(address) ?? this.#files.findPicture(address, name)
    if (!(source instanceof BarcodeError)) return this.#read(source, name)
    if (!this.#files.site || !HOST_ALIAS.test(address)) return source
    if (this.#use === 'page') return UNSEEN
    const fix = 'Give its path from the document.'
    const message = `${name} cannot be printed, as only the site finds it. ${fix}`
    return { ...UNSEEN, notice: { code: 'missing-picture', message } }
  }

  #fromWeb(address: string, name: string): Picture {
    this.expect([address])
    const fetched = this.#use === 'print' && this.#files.fetches.asked.get(address)
    if (!fetched) return UNSEEN
    const notice = fetchNotice(fetched, name)
    if (!fetched.path) return { ...UNSEEN, notice }
    const picture = this.#read(fetched.path, name)
    if (picture instanceof BarcodeError) return { ...UNSEEN, notice: picture }
    return notice && !picture.notice ? { ...picture, notice } : picture
  }

  #read(source: Source, name: string): Picture | BarcodeError {
    return orRefusal(() => {
      const bytes = bytesIn(source, name)
      const key = `${bytes.length} ${crc32(bytes.subarray(-SAMPLE_BYTES))}`
      const like = this.#byContent.get(key)
      if (like && bytes.equals(bytesOf(like))) return like.picture
      const picture = readPicture(bytes, { name, source, sharp: this.#sharp }, this.#use)
      // A notice names its own file.
      if (!picture.notice) this.#byContent.set(key, { source, name, picture })
      return picture
    })
  }

  /** The first large picture says what sharp would do. */
  #withOffer(picture: Picture, name: string): Picture {
    if (this.#use === 'page' || this.#hasOfferedSharp || picture.notice) return picture
    if (!isLarge(picture) || this.#sharp()) return picture
    this.#hasOfferedSharp = true
    const message =
      `${name} is large. Without the package sharp, such pictures are slow to print, or make a ` +
      `large PDF. ${howToGetSharp()}`
    return { ...picture, notice: { code: 'large-picture', message } }
  }
}
