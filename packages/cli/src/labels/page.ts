// Labels as a web page, which Chrome can print.
import { dirname, resolve } from 'node:path'
import { writeHtml, type Drawing } from '@quietzone/catalog/drawing'
import { labelsForChrome, Linker, type SitePage } from '@quietzone/cli/site'
import type { Notice, Notify } from '@quietzone/core'
import { printThroughChrome } from '../print.ts'
import { onlyPageName } from '../publish.ts'
import { acceptedBy } from '../report.ts'
import type { LabelsFlags } from './flags.ts'

interface LinkedPage {
  page: SitePage
  /** It knows the files that the page names. */
  linker: Linker
  notices: Notice[]
}

function linked(html: string, flags: LabelsFlags, forPrint: boolean): LinkedPage {
  const { out, template, allow = [] } = flags
  const path = resolve(template ?? 'labels')
  const name = onlyPageName(out)
  const linker = new Linker(dirname(path), [process.cwd(), dirname(path), ...allow])
  const notices: Notice[] = []
  const notify: Notify = (code, message) => notices.push({ code, message })
  const content = linker.link(html, { path, page: name, forPrint, notify })
  return { page: { name, title: 'Labels', content }, linker, notices }
}

export function pageOf(drawing: Drawing, flags: LabelsFlags): LinkedPage {
  return linked(writeHtml(drawing), flags, false)
}

/** Gives the PDF, and notices of what it lacks. */
export async function printLabels(
  drawing: Drawing,
  src: string | undefined,
  flags: LabelsFlags,
): Promise<{ pdf: Uint8Array; notices: Notice[] }> {
  const { range, onError, sandbox } = flags
  const source = (src ?? range)!
  const html = labelsForChrome(drawing, { source, onError, accepted: acceptedBy(flags) })
  const { page, linker, notices } = linked(html, flags, true)
  const printed = await printThroughChrome(page, linker, { sandbox })
  return { pdf: printed.pdf, notices: [...notices, ...printed.notices] }
}
