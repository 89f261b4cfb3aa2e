// Waits for what a page needs, but not for ever, and says what did not arrive.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Notice } from '@quietzone/core'
import { RequestLog, type NetworkRequest } from '../requests.ts'
import type { Tab } from '../tab.ts'
import type { PageServer } from './serve-page.ts'

type MissingFile = Notice & { address: string }

/** In seconds: how long all servers may stay silent, and how long one answer may trickle in. */
const SILENCE = 10
const TRICKLE = 60
const POLL_MS = 10
const LONGEST_ADDRESS = 200

const NOUNS: Record<string, string> = { Image: 'picture', Stylesheet: 'stylesheet', Font: 'font' }

/** Some requests were given up. A stylesheet holds up the parser, so the page must load anew. */
export class Stalled extends Error {}

export class Loader {
  readonly #tab: Tab
  readonly #server: PageServer
  readonly #requests: RequestLog
  readonly #givenUp = new Set<string>()

  static async for(tab: Tab, server: PageServer): Promise<Loader> {
    return new Loader(tab, server, await RequestLog.follow(tab.session))
  }

  private constructor(tab: Tab, server: PageServer, requests: RequestLog) {
    const { session } = tab
    this.#tab = tab
    this.#server = server
    this.#requests = requests
    session.on('Fetch.requestPaused', ({ requestId, request }) => {
      const answer = this.#givenUp.has(request.url)
        ? session.send('Fetch.failRequest', { requestId, errorReason: 'TimedOut' })
        : session.send('Fetch.continueRequest', { requestId })
      // The page may have dropped the request by now.
      answer.catch(() => {})
    })
  }

  /** @throws {Stalled} */
  async load(): Promise<void> {
    if (this.#givenUp.size > 0) {
      await this.#tab.open('about:blank')
      await this.#tab.session.send('Fetch.enable', {})
    }
    this.#requests.clear()
    await this.#tab.open(this.#server.url)
    await this.settle()
  }

  /** @throws {Stalled} */
  async settle(): Promise<void> {
    // The page is asked first, so that a busy one sends its pending events before we judge its silence.
    while (!(await this.#tab.isLoaded()) || this.#awaited().length > 0) {
      const stalled = this.#stalled()
      for (const { url } of stalled) this.#givenUp.add(url)
      if (stalled.length > 0) throw new Stalled()
      // We do not see the requests of a frame from another site, and do not wait for them for ever.
      if (this.#silence() > TRICKLE && this.#requests.pending.length === 0) return
      await sleep(POLL_MS)
    }
  }

  /** `undrawn` are the addresses of the pictures that have no size. */
  missingFiles(undrawn: readonly string[]): MissingFile[] {
    const damaged = 'it is damaged, or is not a picture. Save it again as PNG, JPEG, WebP or SVG'
    const causes = new Map(undrawn.map((url) => [url, ['picture', damaged]]))
    for (const request of this.#requests.failed) {
      causes.set(request.url, [NOUNS[request.type] ?? 'file', this.#cause(request)])
    }
    const missing = Array.from(causes, ([url, [noun, cause]]): MissingFile => {
      const address = this.#server.asWritten(url)
      const shown = JSON.stringify(address.slice(0, url.startsWith('data:') ? 40 : LONGEST_ADDRESS))
      const code = noun === 'picture' ? 'missing-picture' : 'missing-resource'
      return { address, code, message: `The PDF lacks the ${noun} ${shown}: ${cause}.` }
    })
    return missing.sort((a, b) => (a.address < b.address ? -1 : 1))
  }

  /** Frames are left out: we do not see their requests end, and the page's load waits for them anyway. */
  #awaited(): NetworkRequest[] {
    return this.#requests.pending.filter(({ type }) => type in NOUNS)
  }

  #isOurs(url: string): boolean {
    return !url.startsWith('http') || this.#server.asWritten(url) !== url
  }

  /** In seconds. */
  #silence(): number {
    return (performance.now() - this.#requests.lastActive) / 1000
  }

  #stalled(): NetworkRequest[] {
    const now = performance.now()
    const isSilent = this.#silence() > SILENCE
    return this.#requests.pending.filter(
      ({ url, answered = now }) =>
        !this.#isOurs(url) && (isSilent || now - answered > TRICKLE * 1000),
    )
  }

  #cause({ url, status = 0, error }: NetworkRequest): string {
    const fix = 'Correct the address, or use a file beside the document'
    if (this.#givenUp.has(url))
      return `its server kept us waiting for over ${SILENCE} seconds. ${fix}`
    if (status === 404 && this.#isOurs(url)) return 'there is no such file. Correct the path'
    if (status >= 400) return `its server answered with status ${status}. ${fix}`
    return `it could not be loaded (${error}). ${fix}`
  }
}
