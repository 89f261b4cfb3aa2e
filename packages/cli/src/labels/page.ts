// Labels as a web page, and as the PDF that Chrome prints from one.
import { dirname, join, resolve } from 'node:path'
import { writeHtml, type Drawing } from '@quietzone/drawing'
import type { Files } from '@quietzone/project'
import { Linker } from '../../../site/src/linker.ts'
import { renderPage, styleFiles, type Page } from '../../../site/src/page.ts'
import { kindOfOutput, onlyPageName, printWith } from '../publish.ts'
import { say } from '../terminal.ts'
import type { LabelsFlags } from './make.ts'

export class LabelsPage {
  readonly page: Page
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

  print(): Promise<Uint8Array> {
    const { copies, reported } = this.linker
    const locate = this.linker.locate.bind(this.linker)
    return printWith(this.page, copies, { sandbox: this.#flags.sandbox, reported, locate })
  }
}

/** What is to be written for `flags.out`, by path. The last file is the page or its PDF. */
export async function filesOfPage(drawing: Drawing, flags: LabelsFlags): Promise<Files> {
  const { out } = flags
  const labels = new LabelsPage(drawing, flags, (message) => say(`warning: ${message}`))
  const kind = kindOfOutput(out)
  if (kind === 'pdf') return new Map([[out, await labels.print()]])
  const { styles = kind === 'html' ? 'inline' : 'files' } = flags
  const files: Files = new Map([...labels.linker.copies, ...styleFiles(styles)])
  files.set(labels.page.name, renderPage(labels.page, styles))
  const folder = kind === 'html' ? dirname(out) : out
  return new Map(Array.from(files, ([name, content]) => [join(folder, name), content]))
}
