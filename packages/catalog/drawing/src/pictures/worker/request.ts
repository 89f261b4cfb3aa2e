// One try at one picture, through its redirects.
import { writeFile } from 'node:fs/promises'
import { STATUS_CODES } from 'node:http'
import { EnvHttpProxyAgent, fetch, type Response } from 'undici'
import { isPrivateHost, PrivateAddress, publicLookup } from './private-network.ts'

export interface Download {
  address: string
  /** Where its bytes are to go. */
  path: string
  /** The origins that may be on a private network. */
  trusted: readonly string[]
  /** The answer that brought the copy we have. */
  known?: Reply | undefined
}

export interface Reply {
  /** After redirects. */
  url: string
  headers: Record<string, string>
  /** Whether the known copy still holds, so that nothing was written. */
  isUnchanged: boolean
  /** Whether a redirect on the way may lead elsewhere next time. */
  isDiverted: boolean
}

export interface DownloadLimits {
  bytes: number
  /** In seconds: how long a server may stay silent, and how long one try may take in all. */
  silence: number
  whole: number
  /** In seconds: the pause before each further try. */
  pauses: readonly number[]
}

export interface Failure {
  /** It follows "could not be fetched:". */
  cause: string
  /** `passing` may go by itself, and is worth another try at once. `down` may go later. */
  kind: 'address' | 'gone' | 'private' | 'passing' | 'down' | 'local'
  status?: number
  /** In seconds, if the server says when to come back. */
  retryAfter?: number | undefined
}

const MOST_REDIRECTS = 5
const STATUS = {
  unchanged: 304,
  moved: [301, 308],
  diverted: [302, 303, 307],
  gone: [404, 410],
  passing: [408, 429, 500, 502, 503, 504],
}
const PASSING_CODES = /^(ECONNRESET|EPIPE|EAI_AGAIN|UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH))$/
/** Picture services choose a format by this. These are the ones that need no sharp. */
const HEADERS = {
  accept: 'image/jpeg,image/png,image/svg+xml,*/*;q=0.5',
  'user-agent': 'Quietzone',
}
const CACHE_HEADERS = /^(age|cache-control|date|etag|expires|last-modified|pragma)$/

class Refusal extends Error {
  readonly failure: Failure

  constructor(kind: Failure['kind'], cause: string, more?: Partial<Failure>) {
    super(cause)
    this.failure = { kind, cause, ...more }
  }
}

function checked(address: string, from?: URL): URL {
  const subject = from ? 'it leads to an address that' : 'its address'
  const refusal = (cause: string): Refusal => new Refusal('address', `${subject} ${cause}`)
  const url = URL.parse(address, from?.href)
  if (!url) throw refusal('is not valid')
  if (!/^https?:$/.test(url.protocol)) throw refusal('is not http or https')
  if (url.username || url.password) throw refusal('has a user name or password')
  return url
}

/** The header is a number of seconds, or a date. */
function retryAfterOf({ headers }: Response): number | undefined {
  const given = headers.get('retry-after') ?? ''
  const now = Date.parse(headers.get('date') ?? '') || Date.now()
  const seconds = /^\d+$/.test(given) ? Number(given) : (Date.parse(given) - now) / 1000
  return Number.isNaN(seconds) ? undefined : seconds
}

function statusRefusal(response: Response): Refusal {
  const { status } = response
  const cause = `the server answers ${status} ${STATUS_CODES[status] ?? ''}`.trim()
  if (!STATUS.passing.includes(status))
    return new Refusal(STATUS.gone.includes(status) ? 'gone' : 'address', cause)
  return new Refusal('passing', cause, { status, retryAfter: retryAfterOf(response) })
}

async function* bodyOf(response: Response, most: number, onChunk: () => void) {
  const tooLarge = new Refusal('address', `it is larger than the limit of ${most / 1e6} MB`)
  if (Number(response.headers.get('content-length')) > most) throw tooLarge
  let length = 0
  for await (const chunk of response.body ?? []) {
    length += chunk.length
    if (length > most) throw tooLarge
    onChunk()
    yield chunk
  }
}

function validatorsOf(known: Reply | undefined, url: URL): Record<string, string> {
  const { etag, 'last-modified': date } = known?.url === url.href ? known.headers : {}
  return { ...(etag && { 'if-none-match': etag }), ...(date && { 'if-modified-since': date }) }
}

/** Asked by date, a server also answers 304 for a picture that an older one has replaced. */
function isReplaced({ headers }: Reply, response: Response): boolean {
  const name = headers.etag ? 'etag' : 'last-modified'
  const now = response.headers.get(name)
  return now !== null && now.replace('W/', '') !== headers[name]?.replace('W/', '')
}

function failureOf(error: unknown, url: URL | undefined): Failure {
  const inner = ((error as Error).cause ?? error) as NodeJS.ErrnoException
  if (inner instanceof Refusal) return inner.failure
  if (inner instanceof PrivateAddress) return { kind: 'private', cause: url!.origin }
  const { code = '', message, syscall } = inner
  if (syscall && inner === error) return { kind: 'local', cause: `it cannot be stored (${code})` }
  if (code === 'ENOTFOUND') return { kind: 'down', cause: 'its server was not found (ENOTFOUND)' }
  const cause = `the connection failed (${/^E[A-Z_]+$/.test(code) ? code : message})`
  return { kind: PASSING_CODES.test(code) ? 'passing' : 'down', cause }
}

/** A download has its own time limit, and needs no TCP probes. Wine refuses a socket that has them. */
const NO_PROBES = { keepAlive: false }

/** The connections of one batch of pictures. They follow the usual proxy variables. */
export class Client {
  readonly #limits: DownloadLimits
  // As other programs do, plain http is asked of a proxy outright. Many refuse it a tunnel.
  readonly #open = new EnvHttpProxyAgent({
    proxyTunnel: false,
    proxyTls: NO_PROBES,
    connect: NO_PROBES,
  })
  readonly #guarded = new EnvHttpProxyAgent({
    proxyTunnel: false,
    proxyTls: NO_PROBES,
    connect: { ...NO_PROBES, lookup: publicLookup },
  })
  readonly #isPrivate = new Map<string, Promise<boolean>>()

  constructor(limits: DownloadLimits) {
    this.#limits = limits
  }

  async download(wanted: Download): Promise<Reply | Failure> {
    const controller = new AbortController()
    const giveUp = (seconds: number, cause: string): NodeJS.Timeout =>
      setTimeout(
        () => controller.abort(new Refusal('down', `${cause} ${seconds} seconds`)),
        seconds * 1000,
      )
    const silence = giveUp(this.#limits.silence, 'the server was silent for')
    const whole = giveUp(this.#limits.whole, 'it took longer than the limit of')
    let url: URL | undefined
    try {
      url = checked(wanted.address)
      // Redirects are followed here, so that each address is checked.
      for (let redirects = 0, isDiverted = false; redirects <= MOST_REDIRECTS; redirects++) {
        const response = await this.#request(url, wanted, controller.signal)
        silence.refresh()
        const { status, headers } = response
        const location = headers.get('location')
        if (location && [...STATUS.moved, ...STATUS.diverted].includes(status)) {
          isDiverted ||= STATUS.diverted.includes(status)
          await response.body?.cancel()
          url = checked(location, url)
          continue
        }
        const isUnchanged = status === STATUS.unchanged && wanted.known?.url === url.href
        if (!response.ok && !isUnchanged) throw statusRefusal(response)
        const body = bodyOf(response, this.#limits.bytes, () => silence.refresh())
        if (!isUnchanged) await writeFile(wanted.path, body)
        const kept = [...headers].filter(([name]) => CACHE_HEADERS.test(name))
        return { url: url.href, headers: Object.fromEntries(kept), isUnchanged, isDiverted }
      }
      return { kind: 'address', cause: `it is redirected more than ${MOST_REDIRECTS} times` }
    } catch (error) {
      return failureOf(error, url)
    } finally {
      clearTimeout(silence)
      clearTimeout(whole)
      controller.abort()
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#open.destroy(), this.#guarded.destroy()])
  }

  async #request(url: URL, { trusted, known }: Download, signal: AbortSignal): Promise<Response> {
    const isTrusted = trusted.includes(url.origin)
    if (!isTrusted) {
      if (!this.#isPrivate.has(url.hostname)) this.#isPrivate.set(url.hostname, isPrivateHost(url))
      if (await this.#isPrivate.get(url.hostname)) throw new PrivateAddress()
    }
    const headers = { ...HEADERS, ...validatorsOf(known, url) }
    const dispatcher = isTrusted ? this.#open : this.#guarded
    const response = await fetch(url, { headers, signal, dispatcher, redirect: 'manual' })
    if (response.status !== STATUS.unchanged || !known || !isReplaced(known, response))
      return response
    return fetch(url, { headers: HEADERS, signal, dispatcher, redirect: 'manual' })
  }
}
