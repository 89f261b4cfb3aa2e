// `quietzone labels --watch`: a run of labels as a preview.
import { dirname, resolve } from 'node:path'
import { writeDots, writePdf, ZPL_DPI, type Drawing } from '@quietzone/drawing'
import type { LabelRun } from '@quietzone/labels'
import { describe, formatOf, makeLabels, type LabelsFlags } from './make.ts'
import { htmlOf, writeLabels } from './write.ts'
import { printWith } from '../publish.ts'
import { Linker } from '../../../site/src/linker.ts'
import type { Page } from '../../../site/src/page.ts'
import { bytesOf } from '../../../site/src/dev/bytes.ts'
import type { Preview, Problem } from '../../../site/src/dev/preview.ts'
import { serve } from '../../../site/src/dev/serve.ts'

export interface WatchFlags extends LabelsFlags {
  watch?: boolean
  port?: number
}

const MOST_PICTURED = 60

/** Colours and fine detail are lost on a thermal printer, so its labels are shown dot for dot. */
function asDots({ pages, fonts, dpi = ZPL_DPI }: Drawing): string {
  const pictures = pages.slice(0, MOST_PICTURED).map((page, index) => {
    const png = Buffer.from(writeDots(page, fonts, dpi)).toString('base64')
    return `<img src="data:image/png;base64,${png}" alt="Label ${index + 1}">`
  })
  const shown = pages.length > MOST_PICTURED ? `The first ${MOST_PICTURED} labels` : 'The labels'
  return `<p>${shown}, dot for dot at ${dpi} dpi.</p><p id="quietzone-dots">${pictures.join('')}</p>`
}

function print(
  run: LabelRun,
  page: Page,
  linker: Linker,
  { sandbox }: LabelsFlags,
): Promise<Uint8Array> {
  if ('drawing' in run) return bytesOf(writePdf(run.drawing))
  return printWith(page, linker.copies, { sandbox, locate: (path) => linker.locate(path) })
}

async function previewOf(
  src: string | undefined,
  flags: LabelsFlags,
  writes: boolean,
): Promise<Preview> {
  const { template, allow = [] } = flags
  const { output: run, diagnostics, files } = makeLabels(src, flags)
  const problems = diagnostics.map((one): Problem => ({
    severity: one.severity,
    text: describe(one, template),
  }))
  const path = resolve(template ?? 'labels')
  const linker = new Linker(dirname(path), [process.cwd(), dirname(path), ...allow])
  const warn = (message: string): void =>
    void problems.push({ severity: 'warning', text: `warning: ${message}` })
  const isThermal = run && 'drawing' in run && formatOf(flags.out) === 'zpl'
  const content = isThermal
    ? asDots(run.drawing)
    : run && linker.link(htmlOf(run), { path, page: 'labels.html', warn })
  if (run && writes) {
    await writeLabels(run, flags).catch(({ message }: Error) => {
      problems.push({ severity: 'error', text: `error: ${message}` })
    })
  }
  return {
    pages: [{ name: 'labels.html', title: 'Labels', content: content ?? '' }],
    copies: linker.copies,
    problems,
    files: [...files, ...linker.sources],
    pdf: (page) =>
      run ? print(run, page, linker, flags) : Promise.reject(new Error('The labels have errors.')),
  }
}

/** `writes` is whether `--out` was given: then that is written after each edit too. */
export function watchLabels(
  src: string | undefined,
  given: WatchFlags,
  writes: boolean,
): Promise<void> {
  const { watch: _, port, ...flags } = given
  // No edit can mend a wrong call, so that ends the command before it serves.
  const { files } = makeLabels(src, flags)
  return serve({ build: () => previewOf(src, flags, writes), files }, port)
}
