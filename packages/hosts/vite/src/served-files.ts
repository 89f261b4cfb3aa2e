// The Vite plugin that serves the files which documents emit, and writes them in a build.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { unescape } from 'node:querystring'
import { sitePath } from '@quietzone/core'
import { SITE_FOLDER, type Emit } from '@quietzone/project'

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void

const OUR_PATH = new RegExp(String.raw`/(${SITE_FOLDER}/[\da-f]{8}/[^/\\]+)$`)
const MEDIA_TYPES: Record<string, string> = { pdf: 'application/pdf', svg: 'image/svg+xml' }

/** For a dev server: answers a request for an emitted file with what `find` has for its path. */
export function serveEmitted(find: (path: string) => Uint8Array | undefined): Middleware {
  return (request, response, next) => {
    const path = OUR_PATH.exec(unescape(request.url!.split('?')[0]!))?.[1]
    const bytes = path && find(path)
    if (!bytes) return next()
    const type = MEDIA_TYPES[path.slice(-3).toLowerCase()] ?? 'application/octet-stream'
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(bytes)
  }
}

interface Bundler {
  emitFile(file: { type: 'asset'; fileName: string; source: Uint8Array }): unknown
}

interface FilePlugin {
  name: string
  configResolved(config: { base: string }): void
  configureServer(server: { middlewares: { use(middleware: Middleware): unknown } }): void
  generateBundle(this: Bundler): void
}

export function servedFiles(): { emit: Emit; plugin: FilePlugin } {
  const files = new Map<string, Uint8Array>()
  let base = '/'
  return {
    emit(path, bytes) {
      files.set(path, bytes)
      // A base may also be relative, or a CDN's whole address.
      return base.startsWith('/') ? sitePath(base, path) : base + path
    },
    plugin: {
      name: 'quietzone:files',
      configResolved(config) {
        base = config.base
      },
      configureServer({ middlewares }) {
        middlewares.use(serveEmitted((path) => files.get(path)))
      },
      generateBundle() {
        for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source })
      },
    },
  }
}
