// Builds, serves, and builds again after each edit, until the process is ended.
import type { Size } from '@quietzone/drawing'
import { say } from '../../../cli/src/terminal.ts'
import type { Preview, Previewed } from './preview.ts'
import { PreviewServer } from './server.ts'
import { Watch } from './watch.ts'

/** Whatever stops a build is one more problem to show, and an edit to the same files may mend it. */
async function attempt({ build }: Previewed, files: Iterable<string>): Promise<Preview> {
  try {
    return await build()
  } catch (error) {
    const problems = [{ severity: 'error', text: `error: ${(error as Error).message}` } as const]
    return { pages: [], copies: new Map(), problems, files, pdf: () => Promise.reject(error) }
  }
}

export async function serve(previewed: Previewed, port?: number, paper?: Size): Promise<never> {
  const server = new PreviewServer(paper)
  const address = await server.listen(port)
  const watch = new Watch(previewed.folder)
  let files: Iterable<string> = previewed.files
  for (let isFirst = true; ; isFirst = false) {
    const preview = await watch.during(() => attempt(previewed, files))
    files = preview.files
    server.show(preview)
    for (const { text } of preview.problems) say(text)
    say(isFirst ? `Previewing at ${address} (Ctrl+C stops).` : 'Updated.')
    await watch.change()
  }
}
