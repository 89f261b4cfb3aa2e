// How diagnostics reach the user.
import { isAbsolute, relative } from 'node:path'
import { badOption, BarcodeError, withCode, type BarcodeErrorCode } from '@quietzone/core'
import { formatDiagnostic, type Diagnostic } from '@quietzone/core/markup'

/** One line, with the file relative to the working folder if it lies inside. */
export function describeDiagnostic(diagnostic: Diagnostic): string {
  const { file } = diagnostic
  const short = file && isAbsolute(file) ? relative(process.cwd(), file) : file
  return formatDiagnostic({ ...diagnostic, file: short?.startsWith('..') ? file : short })
}

type Listener = (diagnostic: Diagnostic) => void

/** Hosts compile a page more than once: for the browser, for the server and for a search index. */
export function withNotesOnce(listener: Listener): Listener {
  const said = new Set<string>()
  return (diagnostic) => {
    if (diagnostic.severity === 'note') {
      const line = formatDiagnostic(diagnostic)
      if (said.has(line)) return
      said.add(line)
    }
    listener(diagnostic)
  }
}

export const printDiagnostic: Listener = withNotesOnce((diagnostic) =>
  console.warn(`[quietzone] ${describeDiagnostic(diagnostic)}`),
)

/** A host that is set up so that we cannot work in it. The host prints only the message. */
export function badSetUp(message: string): BarcodeError {
  return badOption(withCode({ code: 'invalid-option', message }))
}

/** A host has changed a part that it does not document, and that we depend on. */
export function changedHost(host: string, what: string): BarcodeError {
  return badSetUp(
    `This version of ${host} is not as Quietzone expects: ${what}. ` +
      `Upgrade Quietzone, or go back to an earlier ${host}.`,
  )
}

/** Every error in one document. The first one's place is given in each form that hosts look for. */
export class DocumentError extends BarcodeError {
  readonly diagnostics: readonly Diagnostic[]
  readonly file: string | undefined
  readonly line: number
  readonly column: number
  readonly loc: { file: string | undefined; line: number; column: number }

  constructor(errors: readonly Diagnostic[]) {
    const { code, file, line, column } = errors[0]!
    super(code as BarcodeErrorCode, errors.map(describeDiagnostic).join('\n'))
    this.diagnostics = errors
    this.file = file
    this.line = line
    this.column = column
    this.loc = { file, line, column }
    // Hosts print the stack, and ours says nothing of a fault in a document.
    this.stack = `${this.name}: ${this.message}\n`
  }
}
