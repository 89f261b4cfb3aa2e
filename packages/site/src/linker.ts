// Decides where each file that a page refers to goes in the output.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path'
import { decodeText, isBelow, isWithin } from '@quietzone/data'
import type { Files } from '../../cli/src/output.ts'
import { pathsInStylesheet, rewriteAddresses, type Use } from './addresses.ts'
import { MARKDOWN } from './input.ts'
import { pictureFault } from './pictures.ts'

/** Where files go that lie above the input folder. */
const ELSEWHERE = '_files'
/** Where site generators keep the files that they serve from `/`. */
const SERVED_FOLDERS = ['', 'public', 'static']

/** The address of one output file from another. */
export function addressOf(target: string, from: string): string {
  const route = posix.relative(posix.dirname(`/${from}`), `/${target}`)
  return route.split('/').map(encodeURIComponent).join('/')
}

/** `guide/index.html` is published as `guide/`. */
export function publicPath(output: string): string {
  return output.replace(/(^|\/)index\.html$/, '$1')
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  if (!existsSync(path)) return undefined
  const stats = statSync(path)
  if (stats.isDirectory()) return 'folder'
  return stats.isFile() ? 'file' : undefined
}

/** One that cannot be decoded is still copied, and left to the browser. */
function readStylesheet(path: string): string {
  const bytes = readFileSync(path)
  try {
    return decodeText(bytes, { warn() {} })
  } catch {
    return bytes.toString()
  }
}

export interface Referrer {
  /** The source file. */
  path: string
  /** The output file, relative to the output folder. */
  page: string
  /** If all documents are printed as one: the fragment at which each begins. */
  sections?: ReadonlyMap<string, string> | undefined
  /** `address` is the path that the warning is about, as the page gives it. */
  warn(message: string, address: string): void
}

export class Linker {
  /** The pictures, stylesheets and downloads that the pages need. */
  readonly copies: Files = new Map()
  /** The absolute paths of those, and of the ones that are missing. */
  readonly sources: Set<string> = new Set()
  /** The addresses that were warned of, as they stand in the output. */
  readonly reported: Set<string> = new Set()
  readonly #folder: string
  readonly #roots: readonly string[]
  readonly #site: string | undefined

  /** Files are copied only from `roots`, of which `folder`, the input, is one. */
  constructor(folder: string, roots: readonly string[], site?: string) {
    this.#folder = folder
    this.#roots = roots
    this.#site = site
  }

  /** `docs/guide/a.md` gives `guide/a.html`. */
  pageOf(document: string): string {
    return this.#outputOf(document).replace(MARKDOWN, '.html')
  }

  link(html: string, referrer: Referrer): string {
    const known = new Map<string, string | null | undefined>()
    return rewriteAddresses(html, (path, use) => {
      const key = `${use} ${path}`
      if (!known.has(key)) known.set(key, this.#resolve(path, use, referrer))
      return known.get(key)
    })
  }

  /** Adds a file that the build makes. Gives its address from a document, to be linked as any other. */
  add(document: string, output: string, bytes: Uint8Array): string {
    this.copies.set(output, bytes)
    return addressOf(output, this.pageOf(document))
  }

  /** The file behind a path in a page at the output's root, such as one in a `style` attribute. */
  locate(given: string): string | undefined {
    const path = this.#sourceOf(given, this.#folder)
    return kindOf(path) === 'file' && !this.#refusal(path) ? path : undefined
  }

  #outputOf(path: string): string {
    const root = [this.#folder, ...this.#roots].find((folder) => isBelow(folder, path))
    const route = root ? relative(root, path).split(sep).join('/') : basename(path)
    return root === this.#folder ? route : `${ELSEWHERE}/${route}`
  }

  #sourceOf(given: string, folder: string): string {
    if (!given.startsWith('/')) return resolve(folder, given)
    const bases = [this.#folder, dirname(this.#folder), ...this.#roots]
    const candidates = bases.flatMap((base) => SERVED_FOLDERS.map((one) => join(base, one, given)))
    const isUsable = (path: string): boolean => kindOf(path) === 'file' && !this.#refusal(path)
    return candidates.find(isUsable) ?? join(this.#folder, given)
  }

  /** The document that a link means, also when it names the page or a folder. */
  #documentAt(path: string): string | undefined {
    const candidates =
      kindOf(path) === 'folder'
        ? [join(path, 'index.md'), join(path, 'README.md')]
        : [path, `${path.replace(/\.html$/, '')}.md`]
    const found = candidates.find((candidate) => kindOf(candidate) === 'file')
    return found && MARKDOWN.test(found) && isBelow(this.#folder, found) ? found : undefined
  }

  /** A PDF travels alone, so a link out of it needs the site's address. */
  #published(path: string, document: string | undefined): string | null {
    if (!this.#site) return null
    const isCopied = kindOf(path) === 'file'
    const route = isCopied
      ? this.#outputOf(path)
      : relative(this.#folder, path).split(sep).join('/')
    const output = publicPath(document ? this.pageOf(document) : route.replace(MARKDOWN, '.html'))
    const address = output.split('/').map(encodeURIComponent).join('/')
    return new URL(address, this.#site.replace(/\/?$/, '/')).href
  }

  #resolve(given: string, use: Use, referrer: Referrer): string | null | undefined {
    const { page, sections } = referrer
    const path = this.#sourceOf(given, dirname(referrer.path))
    const document = use === 'link' ? this.#documentAt(path) : undefined
    if (sections && use === 'link') {
      return (document && sections.get(document)) ?? this.#published(path, document)
    }
    if (document) return addressOf(this.pageOf(document), page)
    const warn = (message: string): void => referrer.warn(message, given)
    if (this.#copy(path, given, use, warn)) return addressOf(this.#outputOf(path), page)
    this.reported.add(posix.normalize(given))
    const isLostPage = MARKDOWN.test(path) && kindOf(path) === undefined
    return isLostPage ? addressOf(this.pageOf(path), page) : undefined
  }

  #refusal(path: string): string | undefined {
    if (!isWithin(this.#roots, path))
      return 'it is outside the project. Add its folder with --allow'
    if (kindOf(path) === 'file' && !/(^|\/)\./.test(this.#outputOf(path))) return undefined
    return 'it is a folder or a hidden file. Refer to another file'
  }

  #copy(path: string, given: string, use: Use, warn: (message: string) => void): boolean {
    const name = JSON.stringify(given)
    const output = this.#outputOf(path)
    if (this.copies.get(output) instanceof Uint8Array) return true
    this.sources.add(path)
    if (kindOf(path) === undefined) {
      const fix = given.startsWith('/')
        ? 'Give its path from the document, or its whole web address'
        : 'Correct the path'
      warn(`The page refers to ${name}, which does not exist. ${fix}.`)
      return false
    }
    const refusal = this.#refusal(path)
    if (refusal) {
      warn(`${name} is not copied, as ${refusal}.`)
      return false
    }
    const fault = use === 'picture' && pictureFault(path)
    if (fault) {
      warn(`The picture ${name} ${fault}.`)
      this.reported.add(output)
    }
    if (this.copies.has(output)) return true
    this.copies.set(output, { copyOf: path })
    if (/\.css$/i.test(path)) this.#follow(path, (message) => warn(`${given}: ${message}`))
    return true
  }

  /** Copies the pictures, fonts and further stylesheets that a stylesheet names. */
  #follow(stylesheet: string, warn: (message: string) => void): void {
    for (const given of pathsInStylesheet(readStylesheet(stylesheet))) {
      const path = resolve(dirname(stylesheet), given)
      const use = /\.(png|jpe?g|gif|webp|avif)$/i.test(path) ? 'picture' : 'file'
      if (!this.#copy(path, given, use, warn)) this.reported.add(this.#outputOf(path))
    }
  }
}
