import { DocumentError, type Config } from '@quietzone/compile'
import type { Diagnostic } from '@quietzone/core/markup'
import { savedText } from '@quietzone/project'
import type { HookParameters } from 'astro'

type Server = HookParameters<'astro:server:setup'>['server']

/**
 * Shows the errors of collection entries in the dev server's overlay. If they were thrown, Astro
 * would only log them and serve the page as it last was, or would not start at all.
 */
export class Overlay {
  /** The errors of each document, which hold for as long as it has this text. */
  readonly #failures = new Map<string, { text: string; errors: Diagnostic[] }>()

  /** Changes `config` so that the document's errors are kept for the overlay, and are not thrown. */
  catching(file: string, config: Config): Config {
    this.#failures.delete(file)
    const takeErrors = (errors: readonly Diagnostic[]): void => {
      for (const error of errors) config.onWarning(error)
      const failure = this.#failures.get(file) ?? { text: savedText(file), errors: [] }
      this.#failures.set(file, { ...failure, errors: failure.errors.concat(errors) })
    }
    return { ...config, takeErrors }
  }

  /** Astro reloads the page after each edit, so every page asks anew. */
  attach({ ws }: Server): void {
    ws.on('connection', () => {
      const [, failure] =
        [...this.#failures].find(([file, { text }]) => text === savedText(file)) ?? []
      if (!failure) return
      const { name, message, loc } = new DocumentError(failure.errors)
      ws.send({ type: 'error', err: { name, message, loc, stack: '' } })
    })
  }
}
