// Hands pages and files to a browser over the loopback interface.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { isCopy, isFile, pathIn, piecesOf, type Content } from '@quietzone/project'
import { lookup } from 'mrmime'

type Headers = Record<string, string>

export interface Reply {
  /** A file's name, whose ending gives the media type. */
  name: string
  /** A stream is sent as it comes, until either side ends it. */
  content: Content | Readable
  status?: number
  headers?: Headers
}

export interface ServerOptions {
  /** Takes a decoded path, which begins with `/`. Nothing means that there is no such file. */
  answer(path: string): Reply | undefined | Promise<Reply | undefined>
  /**
   * With a port, it is for the user's browser, and answers as `localhost`; 0 takes any free one.
   * Without, it is for a Chrome that we start with `SECRET_HOST_RULE`.
   */
  port?: number
  /** For every reply. */
  headers?: Headers
}

export interface LocalServer {
  origin: string
  close(): void
}

/** Other users of the machine can find the port, but not the name below this that we answer to. */
const SECRET_DOMAIN = 'quietzone.localhost'
/** For Chrome's `--host-resolver-rules`. */
export const SECRET_HOST_RULE: string = `MAP *.${SECRET_DOMAIN} 127.0.0.1`

/** Any other name is a web site that has pointed its own at this machine. */
const LOCAL_HOST = /^(?:(?:[\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i

function refusal(status: number, text: string): Reply {
  return { name: 'error.txt', content: [text], status }
}

function isMissing({ content }: Reply): boolean {
  return !(content instanceof Readable) && isCopy(content) && !isFile(content.copyOf)
}

/** A stylesheet or a script is in the encoding that it names, or else in its page's. */
function mediaTypeOf(name: string): string {
  const type = lookup(name) ?? 'application/octet-stream'
  return type === 'text/html' || type === 'text/plain' ? `${type}; charset=utf-8` : type
}

function send(response: ServerResponse, reply: Reply, common: Headers | undefined): Promise<void> {
  const { name, content, status = 200, headers } = reply
  response.writeHead(status, { 'content-type': mediaTypeOf(name), ...common, ...headers })
  return pipeline(content instanceof Readable ? content : piecesOf(content), response)
}

/** @throws The system's error, if the port cannot be used. */
export async function startServer({ answer, port, headers }: ServerOptions): Promise<LocalServer> {
  const server = createServer()
  await once(server.listen(port ?? 0, '127.0.0.1'), 'listening')
  const isSecret = port === undefined
  const name = isSecret ? `${randomUUID()}.${SECRET_DOMAIN}` : 'localhost'
  const ownHost = `${name}:${(server.address() as AddressInfo).port}`

  async function replyTo({ url = '/', headers: { host = '' } }: IncomingMessage): Promise<Reply> {
    const isAddressedToUs = isSecret ? host === ownHost : LOCAL_HOST.test(host)
    if (!isAddressedToUs) return refusal(403, 'This server answers only as localhost.')
    const reply = await answer(pathIn(url))
    return reply && !isMissing(reply) ? reply : refusal(404, 'There is no such file.')
  }

  server.on('request', (request, response) => {
    replyTo(request)
      .catch((error: Error) => refusal(500, error.message))
      .then((reply) => send(response, reply, headers))
      .catch(() => response.destroy())
  })
  return {
    origin: `http://${ownHost}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
