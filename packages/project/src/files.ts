// The one way to a project's files: it resolves, guards, reads, notes the dependency and emits.
import { readdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { asFolder, BarcodeError, quote } from '@quietzone/core'
import { isFromRoot, isOnWeb, isPictureName, isRelative, pathIn, wholeAddress } from './address.ts'
import { allowedOrigins, allowedPaths } from './allow.ts'
import { emittedPath, type Emit } from './emitted.ts'
import { Fetches } from './fetches.ts'
import { withoutMetadata } from './pictures/metadata.ts'
import { checkFile, isFile, readBytes, statsOf } from './read.ts'
import { dataError, orRefusal } from './refusal.ts'
import { isOnOtherShare, isWithin, nameBelow } from './root.ts'

/** Where hosts keep the files that a page names from the site's root. */
const PUBLIC_FOLDERS = ['public', 'static', '.']
/** The signs that a file's name may begin with, and that a backslash escapes in Markdown. */
const ESCAPED_SIGN = /[-_.#$&(+@[~]/g

/** The site that a project's documents become. */
export interface Site {
  /** The folder of the domain that it is served from, such as `/docs/`. */
  base?: string | undefined
  /** The folders that are served from its base, relative to the root. */
  publicFolders?: readonly string[] | undefined
  /** How the host adds a file to it, if it can. */
  emit?: Emit | undefined
}

export interface Project {
  /** The folder that files must stay in. Default: the working folder. */
  root?: string | undefined
  /** More folders, or single files, that may be read. They are relative to the root. Also origins. */
  allow?: readonly string[] | undefined
  /** On a site the address `/a.png` is a public file. Elsewhere it is a path on this computer. */
  site?: Site | undefined
  /** Set by an editor, which must make no request and load no native library. */
  offline?: boolean | undefined
  /** An editor's text of a file, where it is newer than the saved one. */
  unsaved?: ((path: string) => string | undefined) | undefined
}

/** Where relative paths start: at `folder`, or beside the document `file`, or else at the root. */
export interface Origin {
  file?: string | undefined
  folder?: string | undefined
}

/** A project's files, as one document or one run sees them. */
export class ProjectFiles {
  /** The absolute path of each file that was asked for and may be read, also if it is missing. */
  readonly dependencies: Set<string>
  readonly root: string
  readonly file: string | undefined
  readonly folder: string
  readonly site: Site | undefined
  readonly offline: boolean
  readonly fetches: Fetches
  readonly #project: Project
  readonly #allowed: string[]

  constructor(
    options: Project & Origin = {},
    dependencies: Set<string> = new Set(),
    fetches: Fetches = new Fetches(options.file),
  ) {
    const { root = '.', allow = [], site, offline = false, unsaved, file, folder } = options
    this.dependencies = dependencies
    this.root = resolve(root)
    this.file = file
    this.folder = resolve(folder ?? (file ? dirname(file) : root))
    this.site = site
    this.offline = offline
    this.fetches = fetches
    this.#project = { root, allow, site, offline, unsaved }
    this.#allowed = [this.root, ...allowedPaths(allow, root)]
  }

  /** The same project and dependencies, with paths that start elsewhere. */
  from(origin: Origin): ProjectFiles {
    return new ProjectFiles({ ...this.#project, ...origin }, this.dependencies, this.fetches)
  }

  /** Whether a file may be read, once symbolic links are followed. */
  allows(path: string): boolean {
    return isWithin(this.#allowed, path)
  }

  /** The origins that may be asked for this picture, even if they are on a private network. */
  originsFor(address: string): string[] {
    const own = this.fetches.isOwn(address) ? [wholeAddress(address)] : []
    return allowedOrigins([...(this.#project.allow ?? []), ...own])
  }

  /** Whether it is safe to look for a path at all. To read it, `allows` must hold too. */
  reaches(path: string): boolean {
    return !isOnOtherShare(this.#allowed, path)
  }

  /**
   * The absolute path for one that a user gave, which need not exist. `name` begins the message.
   * @throws {BarcodeError} If it lies outside the project.
   */
  resolve(given: string, name: string = quote(given)): string {
    const path = resolve(this.folder, given.replaceAll('\0', ''))
    if (!this.allows(path)) {
      throw new BarcodeError(
        'outside-root',
        `${name} lies outside the project root, ${this.root}. Move it inside, or name its ` +
          'folder in the plugin option allow (--allow on the command line).',
      )
    }
    this.dependencies.add(path)
    return path
  }

  /**
   * As `resolve`, for a file that must exist and be within the limit.
   * @throws {BarcodeError}
   */
  find(given: string, name: string): string {
    const path = this.resolve(given, name)
    this.#checkSlashes(path, name)
    checkFile(path, name)
    return path
  }

  /**
   * Without `name`, a message about the file itself is meant to follow the file's name.
   * @throws {BarcodeError}
   */
  read(given: string, name?: string): Buffer {
    const path = this.resolve(given, name)
    const unsaved = this.#project.unsaved?.(path)
    if (unsaved !== undefined) return Buffer.from(unsaved)
    this.#checkSlashes(path, name)
    return readBytes(path, name)
  }

  /** Markdown drops the backslash of `data\_items.csv`, and only Windows takes one for a slash. */
  #checkSlashes(path: string, name = 'It'): void {
    if (statsOf(path)) return
    const route = nameBelow(this.folder, path).replaceAll('\\', '/')
    const mended = Array.from(
      route.matchAll(ESCAPED_SIGN),
      ({ index }) => `${route.slice(0, index)}/${route.slice(index)}`,
    )
    const meant = [route, ...mended].find((one) => {
      const other = resolve(this.folder, one)
      return this.allows(other) && statsOf(other)
    })
    if (!meant) return
    throw dataError(
      `${name} was not found, but ${quote(meant)} is there. Write / between folders: Markdown ` +
        'drops a backslash before a sign such as _, and only Windows reads one as a slash.',
    )
  }

  /**
   * The names in a folder, or nothing if it is no folder. It becomes a dependency itself, so that a
   * file that is added or removed is noticed.
   * @throws {BarcodeError}
   */
  list(given: string): string[] | undefined {
    const path = resolve(this.folder, given)
    if (!this.reaches(path) || !statsOf(path)?.isDirectory()) return undefined
    this.resolve(given)
    try {
      return readdirSync(path)
    } catch (error) {
      throw dataError(`It cannot be read (${(error as NodeJS.ErrnoException).code}).`)
    }
  }

  /**
   * The path that a page means by an address, such as `./a%20b.png?v=2`. From a site's root, it
   * may be written with the base or without. The result is not guarded yet, and need not exist.
   */
  pathOf(address: string): string {
    const given = pathIn(address).replaceAll('\0', '')
    if (!this.site || !isFromRoot(given)) return resolve(this.folder, given)
    const { base = '', publicFolders = PUBLIC_FOLDERS } = this.site
    const prefix = asFolder(pathIn(base))
    const routes = given.startsWith(prefix) ? [given.slice(prefix.length), given] : [given]
    const candidates = routes.flatMap((route) =>
      publicFolders.map((folder) => join(resolve(this.root, folder), route)),
    )
    const found = [...candidates, given].find(
      (path) => this.reaches(path) && isFile(path) && this.allows(path),
    )
    return found ?? candidates[0] ?? given
  }

  /** The file of a picture by its address, or the reason why there is none. */
  findPicture(
    address: string,
    name: string = `The picture ${quote(address)}`,
  ): string | BarcodeError {
    if (isOnWeb(address))
      return dataError(`${name} is on the web. Download it, and give the path of the file.`)
    const found = orRefusal(() => this.find(this.pathOf(address), name))
    const isMissing = typeof found !== 'string' && found.code === 'invalid-data'
    return isMissing ? new BarcodeError('missing-picture', found.message) : found
  }

  /** The file of a picture that a site may publish. No other kind of file is, whatever a cell names. */
  publishable(address: string): string | undefined {
    if (!isRelative(address) && !isFromRoot(address)) return undefined
    const path = isPictureName(pathIn(address)) ? this.findPicture(address) : undefined
    return typeof path === 'string' ? path : undefined
  }

  /** Adds a picture's file to the site, and gives its address there. */
  emitPicture(address: string): string | undefined {
    const path = this.publishable(address)
    return path && this.emit(path, withoutMetadata(this.read(path)), path)
  }

  /**
   * Adds a file to the site, and gives its address, or nothing where the host cannot add one.
   * `origin` is the file that it comes from, and `variant` tells apart the pages of one document.
   */
  emit(name: string, bytes: Uint8Array, origin: string, variant?: string): string | undefined {
    return this.site?.emit?.(emittedPath(this.root, origin, name, variant), bytes)
  }
}
