// Hands the pages to the browser over the loopback interface. Unlike a temporary folder, this
// leaves nothing behind, reaches a sandboxed Chromium, and gives the page no other local file.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname } from 'node:path'
import { isCopy, type Files } from '../output.ts'
import { addressOf } from '../site/linker.ts'

/** Browsers tell other pictures, and fonts, by their content. */
const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.svg': 'image/svg+xml',
}

export async function serveFiles(files: Files): Promise<{ base: string; close(): void }> {
  const secret = randomUUID()
  const routes = new Map(
    [...files].map(([name, content]) => [`/${secret}/${addressOf(name, 'page')}`, content]),
  )
  const server = createServer(({ url = '' }, response) => {
    const [path = ''] = url.split('?')
    const content = routes.get(path)
    if (content === undefined) return void response.writeHead(404).end()
    const type = TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream'
    response.writeHead(200, { 'content-type': type, 'referrer-policy': 'no-referrer' })
    if (Array.isArray(content)) return void response.end(content.join(''))
    if (!isCopy(content)) return void response.end(content)
    createReadStream(content.copyOf)
      .on('error', () => response.destroy())
      .pipe(response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    base: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${secret}/`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
