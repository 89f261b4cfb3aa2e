// Serves the latest build of a preview from memory, to this machine alone.
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename } from 'node:path'
import { distPath } from '@quietzone/assets'
import type { Size } from '@quietzone/drawing'
import { lookup } from 'mrmime'
import { Failure } from '../../../cli/src/failure.ts'
import type { Content } from '../../../cli/src/output.ts'
import { addressOf } from '../linker.ts'
import { renderPage, styleFiles, type Page } from '../page.ts'
import { bytesOf } from './bytes.ts'
import { OWN, withPanel } from './panel.ts'
import type { Preview, Problem } from './preview.ts'

const USUAL_PORT = 4826
/** Any other name is a web site that has pointed its own at this machine. */
const LOCAL_HOST = /^(?:(?:[\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i

async function send(
  response: ServerResponse,
  name: string,
  content: Content,
  status = 200,
): Promise<void> {
  const bytes = await bytesOf(content)
  const type = lookup(name) ?? 'application/octet-stream'
  response.writeHead(status, {
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'cache-control': 'no-store',
    'cross-origin-resource-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
  })
  response.end(bytes)
}

export class PreviewServer {
  readonly #server = createServer((request, response) => {
    this.#answer(request, response).catch((error: Error) => {
      const status = error instanceof URIError ? 400 : 500
      return send(response, 'error.txt', [error.message], status)
    })
  })
  readonly #listeners = new Set<ServerResponse>()
  readonly #paper: Size | undefined
  #preview: Preview | undefined
  #version = ''

  constructor(paper: Size | undefined) {
    this.#paper = paper
  }

  /** Gives the address. Without a `port`, it takes the usual one, or any if that is in use. */
  async listen(port?: number): Promise<string> {
    try {
      await once(this.#server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening')
    } catch (error) {
      if (port === undefined) return this.listen(0)
      const { code } = error as NodeJS.ErrnoException
      throw new Failure(`Port ${port} cannot be used (${code}). Give another --port.`)
    }
    return `http://localhost:${(this.#server.address() as AddressInfo).port}/`
  }

  show(preview: Preview): void {
    this.#preview = preview
    // The time tells a page from an earlier server's too.
    this.#version = String(performance.timeOrigin + performance.now())
    for (const listener of this.#listeners) listener.write(`data: ${this.#version}\n\n`)
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!LOCAL_HOST.test(request.headers.host ?? '')) {
      return send(response, 'error.txt', ['This preview answers only as localhost.'], 403)
    }
    const name = decodeURIComponent(request.url!.split('?')[0]!).slice(1)
    const { pages = [], copies, problems = [], pdf } = this.#preview ?? {}
    if (name === OWN.events) return this.#addListener(response)
    if (name === OWN.script || name === OWN.styles) {
      return send(response, name, { copyOf: distPath(basename(name)) })
    }
    const printed = pages.find((page) => OWN.pdf + page.name.replace(/\.html$/, '.pdf') === name)
    if (printed) return send(response, name, await pdf!(printed))
    const names = [name, `${name}.html`, name.replace(/(^|\/)$/, '$1index.html')]
    const page = pages.find((one) => names.includes(one.name))
    if (page) return this.#sendPage(response, page, problems)
    const file = copies?.get(name) ?? styleFiles('files').get(name)
    if (file) return send(response, name, file)
    if (name === '' && pages[0]) {
      return void response
        .writeHead(302, { location: `/${addressOf(pages[0].name, 'page')}` })
        .end()
    }
    // This page reloads as well, so it gives way to a document that is mended or made.
    const missing: Problem = {
      severity: 'error',
      text: 'The preview has no page or file at this address.',
    }
    const hasErrors = problems.some(({ severity }) => severity === 'error')
    const empty = {
      name: name.endsWith('/') ? `${name}index.html` : name || 'index.html',
      title: 'Preview',
      content: '',
    }
    return this.#sendPage(
      response,
      empty,
      hasErrors ? problems : [missing],
      pages.length === 0 && name === '' ? 200 : 404,
    )
  }

  #sendPage(
    response: ServerResponse,
    page: Page,
    problems: Problem[],
    status = 200,
  ): Promise<void> {
    const html = renderPage(withPanel(page, problems, this.#version), 'files', this.#paper)
    return send(response, 'page.html', html, status)
  }

  #addListener(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
    response.write(`retry: 500\ndata: ${this.#version}\n\n`)
    this.#listeners.add(response)
    response.on('close', () => this.#listeners.delete(response))
  }
}
