// Builds, serves, and builds again after each edit, until the process is ended.
import type { Size } from '@quietzone/catalog/drawing'
import { BarcodeError, withCode } from '@quietzone/core'
import type { Preview, Previewed } from './preview.ts'
import { PreviewServer } from './server.ts'
import { Watch } from './watch.ts'

export interface PreviewOptions {
  port?: number | undefined
  paper?: Size | undefined
  onBuild(preview: Preview, address: string): void
}

/** Whatever stops a build is one more problem to show, and an edit to the same files may mend it. */
async function attempt({ build }: Previewed, files: Iterable<string>): Promise<Preview> {
  try {
    return await build()
  } catch (error) {
    const code = error instanceof BarcodeError ? error.code : 'no-input'
    const text = `error: ${withCode({ code, message: (error as Error).message })}`
    const problems = [{ severity: 'error', text } as const]
    return { pages: [], copies: new Map(), problems, files, pdf: () => Promise.reject(error) }
  }
}

/** @throws {BarcodeError} If the port cannot be used. */
export async function runPreview(previewed: Previewed, options: PreviewOptions): Promise<never> {
  const server = new PreviewServer(options.paper)
  const { origin } = await server.listen(options.port)
  const watch = new Watch(previewed.folder)
  for (let files: Iterable<string> = previewed.files; ; await watch.change()) {
    const preview = await watch.during(() => attempt(previewed, files))
    files = preview.files
    server.show(preview)
    options.onBuild(preview, `${origin}/`)
  }
}
