// Serves a built site to our own browser, as a static host would.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join, relative, sep } from 'node:path'
import { unescape } from 'node:querystring'
import sirv from 'sirv'
import { Failure } from '../../cli/src/failure.ts'
import { filesBelow } from '../../site/src/input.ts'
import { publicPath } from '../../site/src/linker.ts'

export interface SiteOptions {
  base?: string
  /** Where it is published. Requests to there are answered from the folder too. */
  site?: string
  network?: boolean
}

export interface SitePage {
  /** Below the folder, with forward slashes. */
  name: string
  hasScripts: boolean
}

/** Other users of the machine can find the port, but not the name below this that we answer to. */
const DOMAIN = 'quietzone.localhost'
const BARCODE = /\bdata-bars\b|\bqz-(?:svg|error|w\d)|<(?:quietzone-)?barcode\b/i

/** The pages that have barcodes, or scripts that may draw some. */
export function findPages(folder: string): SitePage[] {
  const files = filesBelow(folder, /\.html?$/i).sort()
  if (files.length === 0) {
    throw new Failure(
      `There are no HTML files in ${relative('', folder) || '.'}. Give the folder that the site's build writes.`,
    )
  }
  const scriptsDraw = filesBelow(folder, /\.m?js$/i).some((path) =>
    BARCODE.test(readFileSync(path, 'latin1')),
  )
  return files.flatMap((path) => {
    // Without its zero bytes, UTF-16 reads as ASCII too. An inline stylesheet names our classes.
    const html = readFileSync(path, 'latin1')
      .replaceAll('\0', '')
      .replace(/<style\b[^]*?<\/style>/gi, '')
    const hasScripts = /<script\b/i.test(html)
    const name = relative(folder, path).split(sep).join('/')
    return BARCODE.test(html) || (hasScripts && scriptsDraw) ? [{ name, hasScripts }] : []
  })
}

export class Site {
  readonly usesNetwork: boolean
  readonly published: string | undefined
  readonly #folder: string
  readonly #base: string
  readonly #server: Server = createServer()
  #origin = ''

  static async serve(folder: string, options: SiteOptions): Promise<Site> {
    const site = new Site(folder, options)
    await site.#listen()
    return site
  }

  private constructor(folder: string, { base, site, network = false }: SiteOptions) {
    const path = base ?? (site ? new URL(site).pathname : '')
    this.#base = unescape(`/${path}/`).replace(/\/(?:\.?\/)+/g, '/')
    this.#folder = folder
    this.published = site && new URL(site).origin
    this.usesNetwork = network
  }

  /** Unless the network is wanted, no name or address but ours resolves. */
  get chromeFlags(): string[] {
    const ours = `--host-resolver-rules=MAP *.${DOMAIN} 127.0.0.1`
    if (this.usesNetwork) return [ours]
    const noDetours = ['--no-proxy-server', '--webrtc-ip-handling-policy=disable_non_proxied_udp']
    return [`${ours}, MAP * ~NOTFOUND`, ...noDetours]
  }

  addressOf({ name }: SitePage): string {
    return (
      this.#origin + (this.#base + publicPath(name)).split('/').map(encodeURIComponent).join('/')
    )
  }

  owns(url: string): boolean {
    return [this.#origin, this.published].includes(new URL(url).origin)
  }

  /** Our address for one of the published site. */
  localFor(url: string): string {
    const { pathname, search } = new URL(url)
    return this.#origin + pathname + search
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
    this.#server.closeAllConnections()
  }

  async #listen(): Promise<void> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening')
    const host = `${randomUUID()}.${DOMAIN}:${(this.#server.address() as AddressInfo).port}`
    this.#origin = `http://${host}`
    const files = sirv(this.#folder, {
      dev: true,
      setHeaders(response) {
        response.setHeader('Cache-Control', 'max-age=3600')
        // A page may ask for its fonts by the published address.
        response.setHeader('Access-Control-Allow-Origin', '*')
      },
    })
    this.#server.on('request', (request, response) => {
      const path = unescape(request.url!.split('?', 1)[0]!)
      if (request.headers.host !== host) return void response.writeHead(403).end()
      if (!path.startsWith(this.#base) || /[/\\]\./.test(path))
        return void response.writeHead(404).end()
      // sirv decodes only what `encodeURI` encodes, so it is handed the path already parsed.
      const file = path.slice(this.#base.length - 1).replace(/\/$/, '/index.html')
      const pathname = file.replaceAll('%', '%25')
      const parsed = { raw: request.url, pathname }
      files(Object.assign(request, { _parsedUrl: parsed }), response)
    })
  }
}
