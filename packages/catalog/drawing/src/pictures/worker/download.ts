// Fetches pictures into files, a few at a time, and tries again. docs/pictures.md states the limits.
import { setTimeout as sleep } from 'node:timers/promises'
import { Client, type Download, type DownloadLimits, type Failure, type Reply } from './request.ts'

export interface Downloads {
  downloads: readonly Download[]
  limits: DownloadLimits
}

interface Server {
  /** How many pictures it has given, and how many in a row it has failed to. */
  given: number
  failed: number
  lastCause?: string
  /** It has asked to be left alone until then, by `Date.now`. */
  busyUntil: number
}

/** As many as a browser asks of one server. */
const AT_ONCE = 6
/** A server that is down or busy for this many in a row is not asked for more. */
const MOST_FAILED = 2 * AT_ONCE
/** In seconds. A server that wants a longer pause is not waited for. */
const LONGEST_PAUSE = 30
const TOO_MANY_REQUESTS = 429
/** This one is about the picture, where other passing failures are about the server. */
const SERVER_ERROR = 500

/** Gives what came of each, in their order. */
export async function downloadAll(
  { downloads, limits }: Downloads,
  onStep: () => void,
): Promise<(Reply | Failure)[]> {
  const client = new Client(limits)
  const servers = new Map<string | undefined, Server>()
  const results: (Reply | Failure)[] = []

  async function persist(wanted: Download, server: Server): Promise<Reply | Failure> {
    for (let retries = 0, given = server.given; ; retries++) {
      while (server.busyUntil > Date.now()) await sleep(server.busyUntil - Date.now())
      onStep()
      const result = await client.download(wanted)
      onStep()
      if (!('cause' in result) || result.kind !== 'passing') return result
      const { cause, status, retryAfter = 0 } = result
      if (retryAfter > LONGEST_PAUSE)
        return { ...result, cause: `${cause}, and asks to wait ${Math.ceil(retryAfter)} seconds` }
      // A server that has given other pictures meanwhile is only limiting its rate, so the count starts again.
      if (status === TOO_MANY_REQUESTS && server.given > given) retries = 0
      given = server.given
      const pause = limits.pauses[retries]
      if (pause === undefined) return { ...result, cause: `${cause}, after ${retries + 1} tries` }
      server.busyUntil = Math.max(server.busyUntil, Date.now() + retryAfter * 1000)
      await sleep(pause * 1000)
    }
  }

  async function fetchOne(wanted: Download): Promise<Reply | Failure> {
    const origin = URL.parse(wanted.address)?.origin
    const server = servers.get(origin) ?? { given: 0, failed: 0, busyUntil: 0 }
    servers.set(origin, server)
    if (server.failed >= MOST_FAILED) return { kind: 'down', cause: server.lastCause! }
    const result = await persist(wanted, server)
    const failure = 'cause' in result ? result : undefined
    const isOut = failure?.kind === 'down' || failure?.kind === 'passing'
    server.failed = isOut && failure.status !== SERVER_ERROR ? server.failed + 1 : 0
    if (failure) server.lastCause = `for the pictures before it, ${failure.cause}`
    else server.given++
    return result
  }

  const queue = downloads.entries()
  async function takeFromQueue(): Promise<void> {
    for (const [index, wanted] of queue) results[index] = await fetchOne(wanted)
  }
  await Promise.all(Array.from({ length: AT_ONCE }, takeFromQueue))
  await client.close()
  return results
}
