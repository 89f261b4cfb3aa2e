// Hands the page to the browser from a local server. Unlike a temporary folder, this leaves
// nothing behind, reaches a sandboxed Chromium, and gives the page no other local file.
import { posix } from 'node:path'
import { startServer, type Reply } from '@quietzone/browser/server'
import { pathIn } from '@quietzone/project'

/** Takes a decoded path as the page gives it, such as `../a b.png` or `/logo.png`. Gives its file. */
export type Locate = (path: string) => string | undefined

export interface PageServer {
  url: string
  /** An address as the page gives it. */
  asWritten(url: string): string
  close(): void
}

/** The page lies this deep, so that a path that climbs is told from one that begins with `/`. */
const STEP = '/~quietzone'
const FOLDER = STEP.repeat(16)

const HEADERS = { 'cache-control': 'max-age=3600', 'referrer-policy': 'no-referrer' }

function fromPage(path: string): string {
  return path.startsWith(STEP) ? posix.relative(FOLDER, path) : path
}

export async function servePage(html: readonly string[], locate?: Locate): Promise<PageServer> {
  function answer(path: string): Reply | undefined {
    const written = fromPage(path)
    if (written === '') return { name: 'page.html', content: html }
    const file = locate?.(written)
    return file === undefined ? undefined : { name: file, content: { copyOf: file } }
  }
  const { origin, close } = await startServer({ answer, headers: HEADERS })
  return {
    url: `${origin}${FOLDER}/`,
    asWritten: (url) =>
      url.startsWith(`${origin}/`) ? fromPage(pathIn(url.slice(origin.length))) : url,
    close,
  }
}
