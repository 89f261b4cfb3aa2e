// What one document or run asks of the web, and which of its addresses are the author's own.
import { wholeAddress } from './address.ts'
import { savedText } from './read.ts'

/** What came of asking for a picture. If there is a fault too, the file is an earlier build's copy. */
export interface Fetched {
  path?: string | undefined
  fault?: { isPrivate?: boolean; cause: string; fix: string } | undefined
}

/** An address in Markdown, HTML or an option, and the brace of a placeholder that goes on with it. */
const WRITTEN = /((?:https?:)?\/\/(?:[^\s"'<>(){]|\([^\s()]*\))+)(\{)?/gi

function normalised(address: string): string {
  return URL.parse(wholeAddress(address))?.href ?? address
}

export class Fetches {
  /** Each address is asked for once at most. */
  readonly asked: Map<string, Fetched> = new Map()
  /** While this is set, addresses are gathered in it, and not fetched. */
  deferred: Set<string> | undefined
  readonly #whole = new Set<string>()
  readonly #starts = new Set<string>()
  /** The document, until its addresses are first needed. */
  #unread: string | undefined

  /** The addresses in the file `document` are the author's. */
  constructor(document?: string) {
    this.#unread = document
  }

  /** Takes the addresses in a template or an option as the author's. */
  trust(text: string): void {
    for (const [, written = '', brace] of text.matchAll(WRITTEN)) {
      const address = written.replaceAll('&amp;', '&')
      if (!brace) this.#whole.add(normalised(address))
      // A cell that completes the server's name or its port would choose the server.
      else if (/\/\/[^/]+\//.test(address)) this.#starts.add(normalised(address))
    }
  }

  /** Whether the author chose this address's server, and not a cell. */
  isOwn(address: string): boolean {
    if (this.#unread) this.trust(savedText(this.#unread))
    this.#unread = undefined
    const href = normalised(address)
    return this.#whole.has(href) || [...this.#starts].some((start) => href.startsWith(start))
  }
}
