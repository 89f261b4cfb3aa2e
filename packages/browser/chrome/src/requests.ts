// Follows a tab's requests: which failed, and which are still under way.
import type { Session } from './connection.ts'

export interface NetworkRequest {
  /** As it was asked for, before any redirect. */
  url: string
  /** As Chrome calls it: `Image`, `Stylesheet`, `Font` and so on. */
  type: string
  status?: number
  /** Chrome's name for the fault, such as `ERR_NAME_NOT_RESOLVED`. */
  error?: string
  /** When its answer began, by `performance.now`. */
  answered?: number
}

export class RequestLog {
  /** When a request last began, advanced or ended, by `performance.now`. */
  lastActive: number = performance.now()
  readonly #pending = new Map<string, NetworkRequest>()
  readonly #failed = new Map<string, NetworkRequest>()

  static async follow(session: Session): Promise<RequestLog> {
    const requests = new RequestLog(session)
    // Chrome would keep a copy of every answer for us.
    await session.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 })
    return requests
  }

  private constructor(session: Session) {
    session.on('Network.requestWillBeSent', ({ requestId, request: { url }, type = 'Other' }) => {
      if (!this.#advance(requestId)) this.#pending.set(requestId, { url, type })
    })
    // This also tells of an answer that Chrome keeps from the page, such as another site's 404.
    session.on('Network.responseReceivedExtraInfo', ({ requestId, statusCode }) =>
      this.#answer(requestId, statusCode),
    )
    session.on('Network.responseReceived', ({ requestId, response }) =>
      this.#answer(requestId, response.status),
    )
    session.on('Network.dataReceived', ({ requestId }) => this.#advance(requestId))
    session.on('Network.loadingFinished', ({ requestId }) => this.#end(requestId))
    session.on(
      'Network.loadingFailed',
      ({ requestId, errorText, corsErrorStatus, blockedReason }) => {
        const error = corsErrorStatus ? 'CORS' : blockedReason === 'csp' ? 'CSP' : errorText
        this.#end(requestId, error.replace('net::', ''))
      },
    )
  }

  get failed(): NetworkRequest[] {
    return [...this.#failed.values()]
  }

  get pending(): NetworkRequest[] {
    return [...this.#pending.values()]
  }

  /** For a new page. */
  clear(): void {
    this.#pending.clear()
    this.#failed.clear()
    this.lastActive = performance.now()
  }

  #advance(id: string): NetworkRequest | undefined {
    this.lastActive = performance.now()
    return this.#pending.get(id)
  }

  #answer(id: string, status: number): void {
    // The status of an answer that Chrome has blocked may be told after the failure.
    const request = this.#advance(id) ?? this.#failed.get(id)
    if (request) Object.assign(request, { status, answered: this.lastActive })
  }

  #end(id: string, error?: string): void {
    const request = this.#advance(id)
    this.#pending.delete(id)
    if (!request) return
    const isDropped = error === 'ERR_ABORTED'
    if ((request.status ?? 0) >= 400 || (error && !isDropped))
      this.#failed.set(id, { ...request, error })
  }
}
