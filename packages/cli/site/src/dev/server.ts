// Answers with the latest build of a preview, from memory.
import { basename } from 'node:path'
import { PassThrough } from 'node:stream'
import { startServer, type LocalServer, type Reply } from '@quietzone/browser/server'
import type { Size } from '@quietzone/catalog/drawing'
import { BarcodeError } from '@quietzone/core'
import { distPath } from '@quietzone/core/assets'
import { encodePath } from '@quietzone/project'
import { renderPage, styleFiles, type SitePage } from '../page.ts'
import { OWN, pdfNameOf, withPanel } from './panel.ts'
import type { Preview, Problem } from './preview.ts'

const USUAL_PORT = 4826
const HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}
const NO_PAGE: Problem = {
  severity: 'error',
  text: 'The preview has no page or file at this address. [no-input]',
}

export class PreviewServer {
  readonly #listeners = new Set<PassThrough>()
  readonly #paper: Size | undefined
  #preview: Preview | undefined
  #version = ''

  constructor(paper: Size | undefined) {
    this.#paper = paper
  }

  /** Without a `port`, it takes the usual one, or any if that is in use. */
  async listen(port?: number): Promise<LocalServer> {
    try {
      const answer = (path: string): Promise<Reply> => this.#answer(path.slice(1))
      return await startServer({ answer, port: port ?? USUAL_PORT, headers: HEADERS })
    } catch (error) {
      if (port === undefined) return this.listen(0)
      const { code } = error as NodeJS.ErrnoException
      throw new BarcodeError(
        'port-in-use',
        `Port ${port} cannot be used (${code}). Give another --port.`,
      )
    }
  }

  show(preview: Preview): void {
    this.#preview = preview
    // Unlike a counter, the time also differs from the versions of an earlier server.
    this.#version = String(performance.timeOrigin + performance.now())
    for (const listener of this.#listeners) listener.write(`data: ${this.#version}\n\n`)
  }

  async #answer(name: string): Promise<Reply> {
    const { pages = [], copies, problems = [], pdf } = this.#preview ?? {}
    if (name === OWN.events) return this.#events()
    if (name === OWN.script || name === OWN.styles) {
      return { name, content: { copyOf: distPath(basename(name)) } }
    }
    const printed = pages.find((page) => pdfNameOf(page) === name)
    if (printed) return { name, content: await pdf!(printed) }
    const asFile = name.replace(/(^|\/)$/, '$1index.html')
    const page = pages.find((one) => one.name === asFile || one.name === `${name}.html`)
    if (page) return this.#page(page, problems)
    const content = copies?.get(name) ?? styleFiles().get(name)
    if (content) return { name, content }
    if (name === '' && pages[0]) {
      const headers = { location: `/${encodePath(pages[0].name)}` }
      return { name: asFile, content: [], status: 302, headers }
    }
    // This page reloads as well, so it gives way to a document that is mended or made.
    const hasErrors = problems.some(({ severity }) => severity === 'error')
    const empty = { name: asFile, title: 'Preview', content: '' }
    return { ...this.#page(empty, hasErrors ? problems : [NO_PAGE]), status: name ? 404 : 200 }
  }

  #page(page: SitePage, problems: Problem[]): Reply {
    const content = renderPage(withPanel(page, problems, this.#version), 'files', this.#paper)
    return { name: 'page.html', content }
  }

  #events(): Reply {
    const content = new PassThrough()
    content.write(`retry: 500\ndata: ${this.#version}\n\n`)
    this.#listeners.add(content)
    content.on('close', () => this.#listeners.delete(content))
    return { name: OWN.events, content, headers: { 'content-type': 'text/event-stream' } }
  }
}
