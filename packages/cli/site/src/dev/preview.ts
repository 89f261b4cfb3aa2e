import type { Diagnostic } from '@quietzone/core/markup'
import type { Files } from '@quietzone/project'
import { describeInCommand } from '../diagnostics.ts'
import type { SitePage } from '../page.ts'

export interface Problem {
  severity: Diagnostic['severity']
  /** With its place, as the terminal shows it. */
  text: string
}

export function problemOf(diagnostic: Diagnostic): Problem {
  return { severity: diagnostic.severity, text: describeInCommand(diagnostic) }
}

/** One build of what is being previewed. Nothing but its pages and copies is ever served. */
export interface Preview {
  /** The first is the one to open. There may be none, if nothing could be read. */
  pages: SitePage[]
  copies: Files
  problems: Problem[]
  /** The absolute paths of the files that it was made from, missing ones included. */
  files: Iterable<string>
  pdf(page: SitePage): Promise<Uint8Array>
}

export interface Previewed {
  build(): Preview | Promise<Preview>
  /** The files to follow until a build has named its own. */
  files: string[]
  /** A folder in which any new Markdown file belongs to the preview. */
  folder?: string | undefined
}
