// Fetches pictures into files, a few at a time. docs/pictures.md states the limits.
import { randomUUID } from 'node:crypto'
import { rename, rm, utimes, writeFile } from 'node:fs/promises'
import { STATUS_CODES } from 'node:http'

export interface Download {
  address: string
  path: string
  /** When the copy at `path` was fetched, if there is one. */
  since?: Date | undefined
}

export interface DownloadLimits {
  bytes: number
  /** In seconds: how long a server may stay silent, and how long one picture may take in all. */
  silence: number
  whole: number
}

/** As many as a browser asks of one server. */
const AT_ONCE = 6
/** A server that lets this many in a row run out of time is not asked for more. */
const MOST_TIMEOUTS = 2 * AT_ONCE
const MOST_REDIRECTS = 5
const REDIRECTS = [301, 302, 303, 307, 308]
const NOT_MODIFIED = 304
/** Picture services choose a format by this. These are the ones that need no sharp. */
const HEADERS = {
  accept: 'image/jpeg,image/png,image/svg+xml,*/*;q=0.5',
  'user-agent': 'Quietzone',
}

/** Its message follows "could not be fetched:". */
class Refusal extends Error {}
class Timeout extends Refusal {}

function checked(address: string, from?: URL): URL {
  const subject = from ? 'it leads to an address that' : 'its address'
  const url = URL.parse(address, from?.href)
  if (!url) throw new Refusal(`${subject} is not valid`)
  if (!/^https?:$/.test(url.protocol)) throw new Refusal(`${subject} is not http or https`)
  if (url.username || url.password) throw new Refusal(`${subject} has a user name or password`)
  return url
}

/** Redirects are followed here, so that each address is checked. */
async function request({ address, since }: Download, signal: AbortSignal): Promise<Response> {
  const headers = { ...HEADERS, ...(since && { 'if-modified-since': since.toUTCString() }) }
  let url = checked(address)
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(url, { headers, signal, redirect: 'manual' })
    const location = response.headers.get('location')
    if (!location || !REDIRECTS.includes(response.status)) return response
    await response.body?.cancel()
    url = checked(location, url)
  }
  throw new Refusal(`it is redirected more than ${MOST_REDIRECTS} times`)
}

async function* bodyOf(response: Response, most: number, onChunk: () => void) {
  const tooLarge = new Refusal(`it is larger than the limit of ${most / 1e6} MB`)
  const { ok, status } = response
  if (!ok) throw new Refusal(`the server answers ${status} ${STATUS_CODES[status] ?? ''}`.trim())
  if (Number(response.headers.get('content-length')) > most) throw tooLarge
  let length = 0
  for await (const chunk of response.body ?? []) {
    length += chunk.length
    if (length > most) throw tooLarge
    onChunk()
    yield chunk
  }
}

/** The file appears whole or not at all, since other builds may share its folder. */
async function download(wanted: Download, limits: DownloadLimits): Promise<void> {
  const controller = new AbortController()
  const giveUp = (seconds: number, cause: string): NodeJS.Timeout =>
    setTimeout(() => controller.abort(new Timeout(`${cause} ${seconds} seconds`)), seconds * 1000)
  const silence = giveUp(limits.silence, 'the server was silent for')
  const whole = giveUp(limits.whole, 'it took longer than the limit of')
  const partial = `${wanted.path}.${randomUUID()}`
  try {
    const response = await request(wanted, controller.signal)
    silence.refresh()
    if (wanted.since && response.status === NOT_MODIFIED) {
      return await utimes(wanted.path, new Date(), new Date())
    }
    await writeFile(
      partial,
      bodyOf(response, limits.bytes, () => silence.refresh()),
    )
    await rename(partial, wanted.path)
  } finally {
    clearTimeout(silence)
    clearTimeout(whole)
    controller.abort()
    await rm(partial, { force: true })
  }
}

function causeOf(error: unknown): string {
  if (error instanceof Refusal) return error.message
  const { code, message, syscall } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
  const isOurs = syscall && !(error as Error).cause
  return `${isOurs ? 'it cannot be stored' : 'the connection failed'} (${code ?? message})`
}

/** Gives the cause of each failure, by its address. */
export async function downloadAll(
  { downloads, limits }: { downloads: readonly Download[]; limits: DownloadLimits },
  onStep: () => void,
): Promise<Map<string, string>> {
  const failures = new Map<string, string>()
  const timeouts = new Map<string | undefined, number>()
  const queue = downloads.values()
  async function takeFromQueue(): Promise<void> {
    for (const next of queue) {
      const server = URL.parse(next.address)?.origin
      try {
        if ((timeouts.get(server) ?? 0) >= MOST_TIMEOUTS) {
          throw new Timeout(`its server let ${MOST_TIMEOUTS} others run out of time`)
        }
        await download(next, limits)
        timeouts.delete(server)
      } catch (error) {
        failures.set(next.address, causeOf(error))
        timeouts.set(server, error instanceof Timeout ? (timeouts.get(server) ?? 0) + 1 : 0)
      }
      onStep()
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, takeFromQueue))
  return failures
}
