import { paper } from '@quietzone/drawing'
import type { Printing } from '../../cli/src/print.ts'
import type { Project, ProjectFlags } from './project.ts'

export interface PrintFlags extends ProjectFlags {
  paper?: string
  sandbox?: boolean
}

/** What Chrome needs to print a project's pages. */
export function printingOf({ linker }: Project, flags: PrintFlags): Printing {
  return {
    sandbox: flags.sandbox,
    paper: paper.read(flags.paper),
    address: flags.site?.replace(/\/?$/, '/'),
    locate: (path) => linker.locate(path),
    reported: linker.reported,
  }
}
