// Labels as a web page, which Chrome can print.
import { dirname, resolve } from 'node:path'
import { writeHtml, type Drawing } from '@quietzone/catalog/drawing'
import { Linker, type SitePage } from '@quietzone/cli/site'
import type { Notify } from '@quietzone/core'
import { kindOfOutput, onlyPageName } from '../publish.ts'
import type { LabelsFlags } from './flags.ts'

/** `out` is where the page goes. The linker knows the files that it names. */
export function pageOf(
  drawing: Drawing,
  { out, template, allow = [] }: LabelsFlags,
  notify: Notify,
): { page: SitePage; linker: Linker } {
  const path = resolve(template ?? 'labels')
  const name = onlyPageName(out)
  const sections = kindOfOutput(out) === 'pdf' ? new Map<string, string>() : undefined
  const linker = new Linker(dirname(path), [process.cwd(), dirname(path), ...allow])
  const content = linker.link(writeHtml(drawing), { path, page: name, sections, notify })
  return { page: { name, title: 'Labels', content }, linker }
}
