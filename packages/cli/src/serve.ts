import type { Size } from '@quietzone/catalog/drawing'
import { runPreview, type Previewed } from '@quietzone/cli/site'
import { say } from './terminal.ts'

/** Shows a preview until the process is ended, and tells the terminal of each build. */
export function serve(previewed: Previewed, port?: number, paper?: Size): Promise<never> {
  let isFirst = true
  const notes = new Set<string>()
  return runPreview(previewed, {
    port,
    paper,
    onBuild({ problems }, address) {
      for (const { severity, text } of problems) {
        if (!notes.has(text)) say(text)
        if (severity === 'note') notes.add(text)
      }
      say(isFirst ? `Previewing at ${address} (Ctrl+C stops).` : 'Updated.')
      isFirst = false
    },
  })
}
