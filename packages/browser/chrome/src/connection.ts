// The DevTools protocol over Chrome's pipe: JSON messages that each end in a zero byte. Unlike a
// debugging port, a pipe lets no other program in, and Chrome ends when we do.
import { EventEmitter } from 'node:events'
import type { ProtocolMapping } from 'devtools-protocol/types/protocol-mapping'
import { ChromeError } from './error.ts'

type Commands = ProtocolMapping.Commands
type Events = ProtocolMapping.Events

/** The browser itself, or one of its tabs. */
export interface Session {
  send<Method extends keyof Commands>(
    method: Method,
    ...params: Commands[Method]['paramsType']
  ): Promise<Commands[Method]['returnType']>
  /** Gives a function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (...event: Events[Name]) => void): () => void
}

interface Message {
  id?: number
  sessionId?: string
  method?: string
  params?: unknown
  result?: unknown
  error?: { message: string }
}

function within<Result>(patience: number | undefined, call: Promise<Result>): Promise<Result> {
  if (patience === undefined) return call
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new ChromeError('The page stopped answering.'))
    const timer = setTimeout(giveUp, patience)
    call.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export class Connection {
  readonly #outgoing: NodeJS.WritableStream
  readonly #events = new EventEmitter()
  readonly #calls = new Map<number, { resolve(result: never): void; reject(error: Error): void }>()
  #unfinished: Buffer[] = []
  #lastId = 0
  #failure: Error | undefined

  constructor(incoming: NodeJS.ReadableStream, outgoing: NodeJS.WritableStream) {
    this.#outgoing = outgoing
    incoming.on('data', (chunk: Buffer) => this.#receive(chunk))
    // A pipe breaks when Chrome ends, and its owner then calls `fail` with the reason.
    for (const pipe of [incoming, outgoing]) pipe.on('error', () => {})
  }

  session(sessionId?: string, patience?: number): Session {
    return {
      send: (method, ...[params]) => within(patience, this.#send({ method, params, sessionId })),
      on: (name, listener) => {
        const key = `${sessionId} ${name}`
        const untyped = listener as (event: unknown) => void
        this.#events.on(key, untyped)
        return () => void this.#events.off(key, untyped)
      },
    }
  }

  /** Rejects every call, from those that are waiting onward. */
  fail(error: Error): void {
    this.#failure ??= error
    for (const { reject } of this.#calls.values()) reject(this.#failure)
    this.#calls.clear()
  }

  #send(message: Message): Promise<never> {
    if (this.#failure) return Promise.reject(this.#failure)
    const id = ++this.#lastId
    this.#outgoing.write(`${JSON.stringify({ id, ...message })}\0`)
    return new Promise((resolve, reject) => this.#calls.set(id, { resolve, reject }))
  }

  #receive(chunk: Buffer): void {
    let start = 0
    for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, start)) {
      const bytes = Buffer.concat([...this.#unfinished, chunk.subarray(start, end)])
      this.#unfinished = []
      start = end + 1
      this.#dispatch(JSON.parse(bytes.toString()))
    }
    this.#unfinished.push(chunk.subarray(start))
  }

  #dispatch({ id, sessionId, method, params, result, error }: Message): void {
    if (id === undefined) return void this.#events.emit(`${sessionId} ${method}`, params)
    const call = this.#calls.get(id)
    this.#calls.delete(id)
    if (error) call?.reject(new ChromeError(`Chrome failed (${error.message}).`))
    else call?.resolve(result as never)
  }
}
