// `quietzone labels --watch`: a run of labels as a preview.
import { writeDots, ZPL_DPI, type Drawing } from '@quietzone/catalog/drawing'
import { labelBytes } from '@quietzone/catalog/labels'
import type { Preview, Problem } from '@quietzone/cli/site'
import { BarcodeError, type Notice } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { serve } from '../serve.ts'
import type { LabelsFlags } from './flags.ts'
import { formatOf, makeLabels } from './make.ts'
import { pageOf, printLabels } from './page.ts'
import { describe, judged, reportNotices } from './report.ts'
import { writeRun } from './write.ts'

const EMPTY_PAGE = { name: 'labels.html', title: 'Labels', content: '' }
/** Every picture is drawn again after each edit. */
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

async function previewOf(
  src: string | undefined,
  flags: LabelsFlags,
  writes: boolean,
): Promise<Preview> {
  const { output: run, diagnostics, files } = makeLabels(src, flags)
  const problemOf = (one: Diagnostic): Problem => ({
    severity: one.severity,
    text: describe(one, flags.template),
  })
  const problems = diagnostics.map(problemOf)
  const failed = (): Promise<never> => Promise.reject(new Error('The labels have errors.'))
  const empty = { pages: [EMPTY_PAGE], copies: new Map(), problems, files, pdf: failed }
  if (!run) return empty
  const show = (notices: Notice[]): number =>
    problems.push(...judged(notices, flags).map(problemOf))
  const showFailure = (error: Error): void => {
    if (error instanceof BarcodeError) show([error])
    else problems.push({ severity: 'error', text: error.message })
  }
  if (writes) await writeRun(run, src, flags).catch(showFailure)
  const { drawing, needsBrowser } = run
  async function pdf(): Promise<Uint8Array> {
    if (!needsBrowser) return labelBytes(drawing, 'pdf')
    const printed = await printLabels(drawing, src, flags)
    reportNotices(printed.notices, flags)
    return printed.pdf
  }
  if (formatOf(flags.out) === 'zpl' && !needsBrowser) {
    return { ...empty, pages: [{ ...EMPTY_PAGE, content: asDots(drawing) }], pdf }
  }
  const { page, linker, notices } = pageOf(drawing, { ...flags, out: EMPTY_PAGE.name })
  show(notices)
  const { copies, sources } = linker
  return { pages: [page], copies, problems, files: [...files, ...sources], pdf }
}

/** `writes` is whether `--out` was given: then that is written after each edit too. */
export function watchLabels(
  src: string | undefined,
  given: LabelsFlags & { watch?: boolean; port?: number },
  writes: boolean,
): Promise<void> {
  const { watch: _, port, ...flags } = given
  // No edit can mend a wrong call, so that ends the command before it serves.
  const { files } = makeLabels(src, flags)
  return serve({ build: () => previewOf(src, flags, writes), files }, port)
}
