// What the remark and rehype plugins share: unified's file, as source and as a place for messages.
import type { Compilation } from './compilation.ts'
import type { PageFacts, Source } from './source.ts'

/** As much of a `VFile` as we use. */
export interface File {
  path?: string | undefined
  /** mdsvex's, which gives no `path`. */
  filename?: string | undefined
  value?: unknown
  data: Record<string, unknown>
  toString(): string
  message(reason: string, options: object): { fatal?: boolean | null | undefined; file?: string }
}

/** What the caller of a plain processor has put on the file. Frontmatter has many names. */
function pageOf({ data }: File): PageFacts {
  const { page, matter, frontmatter, frontMatter, fm } = data as {
    page?: { url?: unknown }
    matter?: object
    frontmatter?: object
    frontMatter?: object
    fm?: object
  }
  return {
    path: typeof page?.url === 'string' ? page.url : undefined,
    data: matter ?? frontmatter ?? frontMatter ?? fm,
    noPath: "Use Quietzone's plugin for this host, or set file.data.page = { url: '/guide/' }.",
  }
}

/** Parsers count offsets from after a byte-order mark. */
export function sourceOf(file: File): Source {
  return {
    file: file.path ?? file.filename,
    text: String(file).replace(/^\ufeff/, ''),
    page: pageOf(file),
  }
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
