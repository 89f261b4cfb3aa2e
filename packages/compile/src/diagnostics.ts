// Gathers the diagnostics of one document, and gives them to the host at its end.
import type { Accepted, Notice } from '@quietzone/core'
import { diagnose, type Diagnostic, type Fence, type Point } from '@quietzone/core/markup'
import type { DocumentOptions } from './document-options.ts'
import type { Config } from './options.ts'
import { toleratesBadRows } from './own-options.ts'
import { DocumentError } from './report.ts'
import type { Source } from './source.ts'
import { trueLines } from './true-line.ts'

export class DocumentDiagnostics {
  readonly #config: Config
  readonly #source: Source
  readonly #options: DocumentOptions
  readonly #found: Diagnostic[] = []

  constructor(config: Config, source: Source, options: DocumentOptions) {
    this.#config = config
    this.#source = source
    this.#options = options
  }

  notify(notice: Notice, accepted: Accepted, at: Point): void {
    this.#found.push(...diagnose(notice, accepted, { ...at, file: this.#source.file }))
  }

  /** Adds an error that nothing can accept. */
  refuse({ code, message }: Notice, { line, column }: Point): void {
    this.#found.push({ severity: 'error', code, message, file: this.#source.file, line, column })
  }

  /** A catalog that is shown has errors only for bad rows, and `on-error` makes those warnings. */
  addOfCatalog(fence: Fence, diagnostics: readonly Diagnostic[], isShown: boolean): void {
    const isTolerated = isShown && toleratesBadRows(fence, this.#config)
    for (const one of diagnostics) {
      const isAllowed = isTolerated && one.severity === 'error'
      this.#found.push(isAllowed ? { ...one, severity: 'warning' } : one)
    }
  }

  /** @throws {DocumentError} If there were errors, unless `onError` is `warn`. */
  deliver(observe?: (diagnostic: Diagnostic, fatal: boolean) => void): void {
    const { faults } = this.#options
    if (this.#found.length + faults.length === 0) return
    const { onError, onWarning, unsaved } = this.#config
    const { file, text } = this.#source
    const trueLine = file && !unsaved ? trueLines(file, text) : undefined
    const errors: Diagnostic[] = []
    for (const diagnostic of this.#found) {
      if (trueLine && diagnostic.file === file) diagnostic.line = trueLine(diagnostic.line)
    }
    const ofBody = this.#found.map((one) => this.#options.tolerated(one))
    for (const diagnostic of [...faults, ...ofBody]) {
      const fatal = diagnostic.severity === 'error' && onError !== 'warn'
      observe?.(diagnostic, fatal)
      if (fatal) errors.push(diagnostic)
      else onWarning(diagnostic)
    }
    if (errors.length === 0) return
    if (!this.#config.takeErrors) throw new DocumentError(errors)
    this.#config.takeErrors(errors)
  }
}
