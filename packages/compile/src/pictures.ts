// The pictures and logos of one document: where their files are, and how its page gets them.
import { basename, dirname, posix, relative, resolve } from 'node:path'
import { asFolder, quote, sitePath, type Notify } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import {
  cleanCopy,
  inlineLogo,
  isFile,
  isFolder,
  isFromRoot,
  isOnWeb,
  isRelative,
  nameBelow,
  pathIn,
  pictureFault,
  encodePath,
  ProjectFiles,
} from '@quietzone/project'
import { imagesIn, mapImages } from './images.ts'
import { withPhotos } from './photos.ts'
import type { Config } from './options.ts'

/** How a bundler's aliases begin, as in `~/assets/a.png`. Only the bundler can resolve them. */
const ALIAS = /^[~@$]/

/** A file or folder whose name begins with a dot, which our commands do not publish. */
const HIDDEN = /(^|[\\/])\.(?!\.[\\/])/

export class DocumentPictures {
  readonly #config: Config
  readonly #files: ProjectFiles
  readonly #base: string
  /** The fault, if any, of each address that has been looked at. */
  readonly #faults = new Map<string, string | undefined>()

  constructor(config: Config, files: ProjectFiles) {
    this.#config = config
    this.#files = files
    this.#base = asFolder(files.site?.base ?? '')
  }

  /**
   * The option `logo` as the core takes it. The plugin's own is relative to the root.
   * @throws {BarcodeError}
   */
  logo(given: string): string {
    const files = given === this.#config.defaults.logo ? this.#files.from({}) : this.#files
    const lacksBase = isFromRoot(given) && !given.startsWith(this.#base)
    const path = lacksBase ? this.#files.publishable(given) : undefined
    return inlineLogo(path ? `./${relative(files.folder, path)}` : given, files)
  }

  /** What is wrong with an address, if the site would have no such file. */
  fault(address: string): string | undefined {
    if (!this.#faults.has(address)) this.#faults.set(address, this.#findFault(address))
    return this.#faults.get(address)
  }

  /** A catalog with the addresses that its pictures have on the site. */
  publish(html: string, notify: Notify): string {
    const { page, copies } = this.withPhotos(html)
    return mapImages(page, (address) => {
      if (copies.has(address)) return address
      const isReported = this.#faults.has(address)
      const fault = this.fault(address)
      if (fault === undefined) {
        this.#checkFile(address, notify)
        return this.#addressOnSite(address)
      }
      if (!isReported) notify('missing-picture', fault)
      // A bundler, or a host that looks for it later, would stop at it without the row.
      const { pictures } = this.#config
      return pictures === 'bundled' || pictures === 'linked' ? null : address
    })
  }

  /** HTML whose photos load lazily, and from scaled copies where the host can add those. */
  withPhotos(html: string): ReturnType<typeof withPhotos> {
    return withPhotos(html, this.#files, {
      isPrinted: this.#config.skipsPdfs === true,
      pathOf: (address) => this.#pathToScale(address),
    })
  }

  /** A catalog for Chrome, and the file of each picture by the path that Chrome asks for. */
  forChrome(given: string, notify: Notify): { html: string; files: Map<string, string> } {
    const files = new Map<string, string>()
    const { fetches } = this.#files
    const inCells = [...imagesIn(given)].filter((one) => isOnWeb(one) && !fetches.isOwn(one))
    const printed = new (onDemand(import('./on-demand.ts')).PictureStore)(this.#files, 'print')
    printed.expect(inCells)
    const html = mapImages(given, (address) => {
      if (!isOnWeb(address) || fetches.isOwn(address)) return address
      const { path, notice } = printed.download(address)
      if (notice) notify(notice.code, notice.message)
      if (path) files.set(basename(path), path)
      return path ? basename(path) : null
    })
    for (const address of imagesIn(html)) {
      const path = this.#files.publishable(address)
      if (path) files.set(posix.normalize(pathIn(address)), cleanCopy(this.#files.root, path))
    }
    return { html, files }
  }

  /** Whether we know where the host looks for this picture. */
  #isKnown(address: string): boolean {
    const { pictures, publicFolders } = this.#config
    const isKnown = isFromRoot(address) ? publicFolders : pictures && isRelative(address)
    return Boolean(isKnown) && !ALIAS.test(address)
  }

  /** The file of a picture that we may replace with copies of our own. */
  #pathToScale(address: string): string | undefined {
    const { emit, pictures, base } = this.#config
    // Without a base, a bundler would take the address of a copy for a file to import.
    if (!emit || (pictures === 'bundled' && base === undefined)) return undefined
    const path = this.#isKnown(address) ? this.#files.publishable(address) : undefined
    return path && !HIDDEN.test(relative(this.#files.root, path)) ? path : undefined
  }

  #checkFile(address: string, notify: Notify): void {
    // The linker checks each file that it copies.
    if (!this.#isKnown(address) || this.#config.pictures === 'linked') return
    const name = `The picture ${quote(address)}`
    const found = this.#files.findPicture(address, name)
    if (typeof found === 'string') {
      const fault = pictureFault(found)
      if (fault) notify('damaged-picture', `${name} ${fault}.`)
    } else if (found.code !== 'missing-picture' && isRelative(address)) {
      // It can be neither emitted nor cleaned.
      notify(found.code, found.message)
    }
  }

  /** A bundler copies a file as it is, so it is given one without metadata. */
  #addressToBundle(address: string): string {
    const { file, folder, root, offline } = this.#files
    const path = file && !offline && isRelative(address) && this.#files.publishable(address)
    const copy = path && cleanCopy(root, path)
    if (!copy || copy === path) return address
    const route = encodePath(nameBelow(folder, copy))
    return route.startsWith('../') ? route : `./${route}`
  }

  /**
   * A plain plugin does not know its host. It takes a picture for missing if that is neither beside
   * the document nor public, or if its folder is public and lacks it.
   */
  #seemsMissing(address: string): boolean {
    const files = this.#files
    if (this.#config.pictures || ALIAS.test(address)) return false
    if (isFromRoot(address)) return isFolder(dirname(files.pathOf(address)))
    return files.file !== undefined && isRelative(address) && !isFile(files.pathOf(`/${address}`))
  }

  #findFault(address: string): string | undefined {
    const { pictures } = this.#config
    if (!this.#isKnown(address) && !this.#seemsMissing(address)) return undefined
    const path = this.#files.pathOf(address)
    if (!this.#files.reaches(path))
      return `The picture ${quote(address)} is on another computer. Name its folder in the option allow.`
    if (isFile(path)) return undefined
    if (pictures === 'bundled' && isFile(resolve(this.#files.root, pathIn(address))))
      return undefined
    // The page is made again once the file is there.
    if (this.#files.allows(path)) this.#files.dependencies.add(path)
    return `The picture ${quote(address)} was not found at ${path}. Correct its path.`
  }

  #addressOnSite(address: string): string {
    const { base, pictures } = this.#config
    if (isFromRoot(address)) {
      if (base !== undefined && address.startsWith(this.#base)) return address
      if (base !== undefined)
        return this.#files.publishable(address) ? sitePath(base, '') + address.slice(1) : address
    }
    if (pictures === 'bundled') return this.#addressToBundle(address)
    return (pictures === 'emitted' && this.#files.emitPicture(address)) || address
  }
}
