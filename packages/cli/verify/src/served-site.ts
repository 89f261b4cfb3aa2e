// Serves a built site to our own browser, as a static host would.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unescape } from 'node:querystring'
import {
  SECRET_HOST_RULE,
  startServer,
  type LocalServer,
  type Reply,
} from '@quietzone/browser/server'
import { asFolder } from '@quietzone/core'
import {
  encodePath,
  builtPages,
  filesBelow,
  isBelow,
  isFile,
  nameBelow,
  publicPath,
} from '@quietzone/project'

export interface SiteOptions {
  base?: string
  /** Where it is published. Requests to there are answered from the folder too. */
  site?: string
  network?: boolean
}

export interface BuiltPage {
  /** Below the folder, with forward slashes. */
  name: string
  hasScripts: boolean
}

/** A page may ask for its fonts by the published address, which is another origin. */
const HEADERS = { 'cache-control': 'max-age=3600', 'access-control-allow-origin': '*' }
const HIDDEN = /[/\\]\./
const BARCODE = /\bdata-bars\b|\bqz-(?:svg|png|error|w\d)|<(?:quietzone-)?barcode\b/i

/** The pages that have barcodes, or scripts that may draw some. */
export function findPages(folder: string): BuiltPage[] {
  const files = builtPages(folder)
  const scriptsDraw = filesBelow(folder, /\.m?js$/i).some((path) =>
    BARCODE.test(readFileSync(path, 'latin1')),
  )
  return files.flatMap((path) => {
    // Without its zero bytes, UTF-16 reads as ASCII too. An inline stylesheet names our classes.
    const html = readFileSync(path, 'latin1')
      .replaceAll('\0', '')
      .replace(/<style\b[^]*?<\/style>/gi, '')
    const hasScripts = /<script\b/i.test(html)
    const name = nameBelow(folder, path)
    return BARCODE.test(html) || (hasScripts && scriptsDraw) ? [{ name, hasScripts }] : []
  })
}

export class ServedSite {
  readonly usesNetwork: boolean
  readonly published: string | undefined
  readonly #folder: string
  readonly #base: string
  #server!: LocalServer

  static async serve(folder: string, options: SiteOptions): Promise<ServedSite> {
    const site = new ServedSite(folder, options)
    site.#server = await startServer({ answer: (path) => site.#answer(path), headers: HEADERS })
    return site
  }

  private constructor(folder: string, { base, site, network = false }: SiteOptions) {
    const path = base ?? (site ? new URL(site).pathname : '')
    this.#base = asFolder(unescape(path))
    this.#folder = folder
    this.published = site && new URL(site).origin
    this.usesNetwork = network
  }

  /** Unless the network is wanted, no name or address but ours resolves. */
  get chromeFlags(): string[] {
    const ours = `--host-resolver-rules=${SECRET_HOST_RULE}`
    if (this.usesNetwork) return [ours]
    const noDetours = ['--no-proxy-server', '--webrtc-ip-handling-policy=disable_non_proxied_udp']
    return [`${ours}, MAP * ~NOTFOUND`, ...noDetours]
  }

  addressOf({ name }: BuiltPage): string {
    return this.#server.origin + encodePath(this.#base + publicPath(name))
  }

  owns(url: string): boolean {
    return [this.#server.origin, this.published].includes(new URL(url).origin)
  }

  /** Our address for one of the published site. */
  localFor(url: string): string {
    const { pathname, search } = new URL(url)
    return this.#server.origin + pathname + search
  }

  hasFolderOf(url: string): boolean {
    const path = unescape(new URL('.', url).pathname)
    return (
      path.startsWith(this.#base) && existsSync(join(this.#folder, path.slice(this.#base.length)))
    )
  }

  /** The base under which the folder would have had this file, if there is one. */
  baseThatServes(url: string): string | undefined {
    if (!this.owns(url)) return undefined
    const steps = unescape(new URL(url).pathname).split('/').slice(1)
    const depth = steps.findIndex((_, index) =>
      existsSync(join(this.#folder, ...steps.slice(index))),
    )
    const base = ['', ...steps.slice(0, depth), ''].join('/')
    return depth < 0 || base === this.#base ? undefined : base
  }

  close(): void {
    this.#server.close()
  }

  #answer(path: string): Reply | undefined {
    if (!path.startsWith(this.#base) || HIDDEN.test(path)) return undefined
    const named = join(this.#folder, path.slice(this.#base.length))
    const pages = [named, join(named, 'index')].flatMap((stem) => [`${stem}.html`, `${stem}.htm`])
    const file = [named, ...pages].find((one) => isBelow(this.#folder, one) && isFile(one))
    return file === undefined ? undefined : { name: file, content: { copyOf: file } }
  }
}
