// Labels as a web page, and as the PDF that Chrome prints from one.
import { dirname, resolve } from 'node:path'
import { writeHtml, type Drawing } from '@quietzone/drawing'
import type { Files } from '@quietzone/project'
import { Linker, type Printing, type SitePage } from '@quietzone/site'
import { printWith } from '../print.ts'
import { filesToPublish, kindOfOutput, onlyPageName } from '../publish.ts'
import { say } from '../terminal.ts'
import type { LabelsFlags } from './make.ts'

export class LabelsPage {
  readonly page: SitePage
  /** It knows the files that the page names. */
  readonly linker: Linker
  readonly #flags: LabelsFlags

  /** `flags.out` is where the page goes. */
  constructor(drawing: Drawing, flags: LabelsFlags, warn: (message: string) => void) {
    const { out, template, allow = [] } = flags
    const path = resolve(template ?? 'labels')
    const name = onlyPageName(out)
    const sections = kindOfOutput(out) === 'pdf' ? new Map<string, string>() : undefined
    this.linker = new Linker(dirname(path), [process.cwd(), dirname(path), ...allow])
    const content = this.linker.link(writeHtml(drawing), { path, page: name, sections, warn })
    this.page = { name, title: 'Labels', content }
    this.#flags = flags
  }

  get printing(): Printing {
    const locate = this.linker.locate.bind(this.linker)
    return { sandbox: this.#flags.sandbox, reported: this.linker.reported, locate }
  }

  print(): Promise<Uint8Array> {
    return printWith(this.page, this.linker.copies, this.printing)
  }
}

/** What is to be written for `flags.out`, by path. The last file is the page or its PDF. */
export function filesOfPage(drawing: Drawing, flags: LabelsFlags): Promise<Files> {
  const { out, styles } = flags
  const labels = new LabelsPage(drawing, flags, (message) => say(`warning: ${message}`))
  return filesToPublish([labels.page], labels.linker.copies, { out, styles, ...labels.printing })
}
