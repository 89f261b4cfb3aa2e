// Decides where each file that a page refers to goes in the output.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, posix, resolve } from 'node:path'
import { PictureStore } from '@quietzone/catalog/drawing'
import type { Code, Notify } from '@quietzone/core'
import {
  addressOf,
  allowedPaths,
  cleanCopy,
  decodeDocument,
  encodePath,
  hashOf,
  isBelow,
  isCopy,
  isFile,
  isPictureName,
  nameBelow,
  pathIn,
  pictureFault,
  ProjectFiles,
  publicPath,
  type Files,
} from '@quietzone/project'
import {
  pathsInStylesheet,
  rewriteAddresses,
  rewriteCssAddresses,
  rewriteWebPictures,
  useInCss,
  type Rewrite,
  type AddressUse,
} from './addresses.ts'
import { documentAt, MARKDOWN } from './input.ts'

/** Where files go that lie above the input folder. */
const ELSEWHERE = '_files'
/** Where site generators keep the files that they serve from `/`. */
const SERVED_FOLDERS = ['', 'public', 'static']

const LACKING: Record<AddressUse, Code> = {
  picture: 'missing-picture',
  file: 'missing-resource',
  link: 'broken-link',
}

export interface Referrer {
  /** The source file. */
  path: string
  /** The output file, relative to the output folder. */
  page: string
  /** If all documents are joined into one: the fragment at which each begins. */
  sections?: ReadonlyMap<string, string> | undefined
  forPrint: boolean
  /** `address` is the path that the notice is about, as the page gives it. */
  notify(code: Code, message: string, address: string): void
}

export class Linker {
  /** The pictures, stylesheets and downloads that the pages need. */
  readonly copies: Files = new Map()
  /** The absolute paths of those, and of the ones that are missing. */
  readonly sources: Set<string> = new Set()
  /** The addresses that were reported, as they stand in the output. */
  readonly reported: Set<string> = new Set()
  /** Where the output is published, with a slash at the end. */
  readonly site: string | undefined
  /** Where pictures are looked for whose paths begin with `/`. */
  readonly publicFolders: string[]
  readonly #folder: string
  readonly #otherRoots: string[]
  readonly #files: ProjectFiles
  readonly #allow: readonly string[]

  /** Files are copied only from `roots`, of which `folder`, the input, is one. */
  constructor(folder: string, roots: readonly string[], site?: string) {
    this.#folder = folder
    this.#allow = roots
    const allow = [...new Set(allowedPaths(roots))]
    const publicFolders = [folder, dirname(folder), ...allow].flatMap((parent) =>
      SERVED_FOLDERS.map((name) => join(parent, name)),
    )
    const base = site && new URL(site).pathname
    this.#files = new ProjectFiles({ root: folder, allow, site: { base, publicFolders } })
    this.publicFolders = publicFolders
    this.#otherRoots = allow.filter((root) => root !== folder)
    this.site = site?.replace(/\/?$/, '/')
  }

  /** `docs/guide/a.md` gives `guide/a.html`. */
  pageOf(document: string): string {
    return this.#outputOf(document).replace(MARKDOWN, '.html')
  }

  link(html: string, referrer: Referrer): string {
    const known = new Map<string, string | null | undefined>()
    const rewrite: Rewrite = (path, use) => {
      const key = `${use} ${path}`
      if (!known.has(key)) known.set(key, this.#resolve(path, use, referrer))
      return known.get(key)
    }
    const linked = rewriteAddresses(html, rewrite)
    // In print, Chrome asks only for the files of the rules that apply.
    return referrer.forPrint
      ? this.#withDownloads(linked, referrer)
      : rewriteCssAddresses(linked, rewrite)
  }

  /** Where a relative link of a printed document leads: to the site, to one of `sections`, or nowhere. */
  printedLink(
    address: string,
    path: string,
    sections: ReadonlyMap<string, string>,
  ): string | undefined {
    if (address.startsWith('/')) return this.site && new URL(address, this.site).href
    const referrer = { path, page: '', sections, forPrint: true, notify() {} }
    const target = this.#resolve(pathIn(address), 'link', referrer)
    const kept = target?.startsWith('#') ? /#.*/ : /[?#].*/
    return target ? target + (kept.exec(address)?.[0] ?? '') : undefined
  }

  /** Adds a file that the build makes. Gives its address from a document, to be linked as any other. */
  add(document: string, output: string, bytes: Uint8Array): string {
    this.copies.set(output, bytes)
    return addressOf(output, this.pageOf(document))
  }

  /** The file behind a path in a page at the output's root, such as one in a `style` attribute. */
  locate(given: string): string | undefined {
    const copied = this.copies.get(given)
    const isKnown = copied && isCopy(copied)
    const path = isKnown ? copied.copyOf : this.#sourceOf(given, this.#folder)
    if (!isKnown && this.#refusal(path)) return undefined
    // Chrome puts a JPEG into its PDF whole.
    return isPictureName(path) && isFile(path) ? cleanCopy(this.#folder, path) : path
  }

  /** For print, we fetch the pictures that cells name, as we do for a PDF of our own. */
  #withDownloads(html: string, { path: file, notify }: Referrer): string {
    const files = new ProjectFiles({ root: this.#folder, allow: this.#allow, file })
    const named = new Set<string>()
    rewriteWebPictures(html, (address) => {
      if (!files.fetches.isOwn(address)) named.add(address)
      return address
    })
    if (named.size === 0) return html
    const pictures = new PictureStore(files, 'print')
    pictures.expect(named)
    const outputs = new Map<string, string | null>()
    for (const address of named) {
      const { path, notice } = pictures.download(address)
      if (notice) notify(notice.code, notice.message, address)
      outputs.set(address, path ? `${ELSEWHERE}/${basename(path)}` : null)
      if (path) this.copies.set(outputs.get(address)!, { copyOf: path })
    }
    return rewriteWebPictures(html, (address) =>
      named.has(address) ? outputs.get(address)! : address,
    )
  }

  /** Each root has a folder of its own, since two may hold files of the same name. */
  #outputOf(path: string): string {
    if (isBelow(this.#folder, path)) return nameBelow(this.#folder, path)
    const index = this.#otherRoots.findIndex((root) => isBelow(root, path))
    const root = this.#otherRoots[index]
    if (root && root !== path)
      return `${ELSEWHERE}${index > 0 ? `-${index + 1}` : ''}/${nameBelow(root, path)}`
    // It is allowed by itself, or lies in a root only by way of a symbolic link.
    const origin = hashOf(nameBelow(this.#folder, dirname(path))).slice(0, 8)
    return `${ELSEWHERE}-${origin}/${basename(path)}`
  }

  #sourceOf(given: string, folder: string): string {
    return given.startsWith('/') ? this.#files.pathOf(encodePath(given)) : resolve(folder, given)
  }

  /** A PDF travels alone, so a link out of it needs the site's address. */
  #published(path: string, document: string | undefined): string | null {
    if (!this.site) return null
    const route = isFile(path) ? this.#outputOf(path) : nameBelow(this.#folder, path)
    const output = publicPath(document ? this.pageOf(document) : route.replace(MARKDOWN, '.html'))
    return new URL(encodePath(output), this.site).href
  }

  #resolve(given: string, use: AddressUse, referrer: Referrer): string | null | undefined {
    const { page, sections, forPrint } = referrer
    const path = this.#sourceOf(given, dirname(referrer.path))
    const notify: Notify = (code, message) => referrer.notify(code, message, given)
    if (!this.#files.reaches(path)) {
      notify(
        'outside-root',
        `${JSON.stringify(given)} is on another computer. Add its folder with --allow.`,
      )
      return null
    }
    const linked = use === 'link' && documentAt(path)
    const document = linked && isBelow(this.#folder, linked) ? linked : undefined
    const section = document && sections?.get(document)
    if (section) return section
    if (forPrint && use === 'link') return this.#published(path, document)
    if (document) return addressOf(this.pageOf(document), page)
    if (this.#copy(path, given, use, notify)) return addressOf(this.#outputOf(path), page)
    this.reported.add(posix.normalize(given))
    const isLostPage = MARKDOWN.test(path) && !existsSync(path)
    return isLostPage ? addressOf(this.pageOf(path), page) : undefined
  }

  #refusal(path: string): string | undefined {
    if (!this.#files.allows(path)) return 'it is outside the project. Add its folder with --allow'
    if (isFile(path) && !/(^|\/)\./.test(this.#outputOf(path))) return undefined
    return 'it is a folder or a hidden file. Refer to another file'
  }

  #copy(path: string, given: string, use: AddressUse, notify: Notify): boolean {
    const name = JSON.stringify(given)
    const output = this.#outputOf(path)
    if (this.copies.get(output) instanceof Uint8Array) return true
    this.sources.add(path)
    if (!existsSync(path)) {
      const fix = given.startsWith('/')
        ? 'Give its path from the document, or its whole web address'
        : 'Correct the path'
      notify(LACKING[use], `The page refers to ${name}, which does not exist. ${fix}.`)
      return false
    }
    const refusal = this.#refusal(path)
    if (refusal) {
      notify(LACKING[use], `${name} is not copied, as ${refusal}.`)
      return false
    }
    const fault = use === 'picture' && pictureFault(path)
    if (fault) {
      notify('damaged-picture', `The picture ${name} ${fault}.`)
      this.reported.add(output)
    }
    if (this.copies.has(output)) return true
    this.copies.set(output, { copyOf: path })
    if (/\.css$/i.test(path))
      this.#follow(path, (code, message) => notify(code, `${given}: ${message}`))
    return true
  }

  /** Copies the pictures, fonts and further stylesheets that a stylesheet names. */
  #follow(stylesheet: string, notify: Notify): void {
    for (const given of pathsInStylesheet(decodeDocument(readFileSync(stylesheet)))) {
      const path = resolve(dirname(stylesheet), given)
      if (!this.#copy(path, given, useInCss(path), notify)) this.reported.add(this.#outputOf(path))
    }
  }
}
