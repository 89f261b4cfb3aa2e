// `quietzone labels --watch`: a run of labels as a preview.
import { writeDots, ZPL_DPI, type Drawing } from '@quietzone/catalog/drawing'
import { labelBytes } from '@quietzone/catalog/labels'
import type { Preview, Problem } from '@quietzone/cli/site'
import { BarcodeError, type Notify } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { printWith } from '../print.ts'
import { serve } from '../serve.ts'
import type { LabelsFlags } from './flags.ts'
import { formatOf, makeLabels } from './make.ts'
import { pageOf } from './page.ts'
import { describe, judged } from './tell.ts'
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
  const notify: Notify = (code, message) =>
    problems.push(...judged([{ code, message }], flags).map(problemOf))
  const showFailure = (error: Error): void => {
    if (error instanceof BarcodeError) notify(error.code, error.message)
    else problems.push({ severity: 'error', text: error.message })
  }
  if (writes) await writeRun(run, flags).catch(showFailure)
  const { drawing, needsBrowser } = run
  const drawn = async (): Promise<Uint8Array> => labelBytes(drawing, 'pdf')
  if (formatOf(flags.out) === 'zpl' && !needsBrowser) {
    return { ...empty, pages: [{ ...EMPTY_PAGE, content: asDots(drawing) }], pdf: drawn }
  }
  const { page, linker } = pageOf(drawing, { ...flags, out: EMPTY_PAGE.name }, notify)
  const { copies, sources } = linker
  const pdf = needsBrowser
    ? () => printWith(page, linker, { sandbox: flags.sandbox, accept: flags.accept })
    : drawn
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
