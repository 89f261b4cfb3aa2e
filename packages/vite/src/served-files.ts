import { unescape } from 'node:querystring'
import type { Connect } from 'vite'
import { compiler } from './compiler.ts'

/** A folder, the hash of a file's content, and its name. */
const OUR_PATH = /\/(([^/]+)\/[\da-f]{8}\/[^/\\]+)$/
const MEDIA_TYPES: Record<string, string> = { pdf: 'application/pdf', svg: 'image/svg+xml' }

/** For a dev server: answers a request for an emitted file with what `find` has for its path. */
export function serveEmitted(
  find: (path: string) => Uint8Array | undefined,
): Connect.NextHandleFunction {
  return (request, response, next) => {
    const [, path, folder] = OUR_PATH.exec(unescape(request.url!.split('?')[0]!)) ?? []
    const bytes = path && folder === compiler().SITE_FOLDER && find(path)
    if (!bytes) return next()
    const type = MEDIA_TYPES[path.slice(-3).toLowerCase()] ?? 'application/octet-stream'
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(bytes)
  }
}
