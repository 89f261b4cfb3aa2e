// What the remark and rehype plugins share: unified's file, as source and as a place for messages.
import type { Compilation, Source } from './compilation.ts'

/** As much of a `VFile` as we use. */
export interface File {
  path?: string | undefined
  value?: unknown
  data: Record<string, unknown>
  toString(): string
  message(reason: string, options: object): { fatal?: boolean | null | undefined; file?: string }
}

/** Parsers count offsets from after a byte-order mark. */
export function sourceOf(file: File): Source {
  return { file: file.path, text: String(file).replace(/^\ufeff/, '') }
}

/** Puts every diagnostic on the file, as a message whose `cause` it is, and finishes. */
export function finishOn(file: File, compilation: Compilation<unknown>): void {
  compilation.finish((diagnostic, fatal) => {
    const { message, code, line, column } = diagnostic
    const origin = { source: 'quietzone', ruleId: code, cause: diagnostic }
    const added = file.message(message, { place: { line, column }, ...origin })
    added.fatal = fatal
    if (diagnostic.file) added.file = diagnostic.file
  })
}
