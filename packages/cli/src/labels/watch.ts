// `quietzone labels --watch`: a run of labels as a preview.
import { writeDots, ZPL_DPI, type Drawing } from '@quietzone/drawing'
import { labelBytes } from '@quietzone/labels'
import type { Preview, Problem } from '@quietzone/site'
import { serve } from '../serve.ts'
import { describe, formatOf, makeLabels, type LabelsFlags } from './make.ts'
import { LabelsPage } from './page.ts'
import { writeRun } from './write.ts'

export interface WatchFlags extends LabelsFlags {
  watch?: boolean
  port?: number
}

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
  const problems = diagnostics.map((one): Problem => ({
    severity: one.severity,
    text: describe(one, flags.template),
  }))
  if (!run) {
    const pdf = (): Promise<never> => Promise.reject(new Error('The labels have errors.'))
    return { pages: [EMPTY_PAGE], copies: new Map(), problems, files, pdf }
  }
  if (writes) {
    await writeRun(run, flags).catch(({ message }: Error) => {
      problems.push({ severity: 'error', text: `error: ${message}` })
    })
  }
  const { drawing, needsBrowser } = run
  const pdf = async (): Promise<Uint8Array> => labelBytes(drawing, 'pdf')
  if (formatOf(flags.out) === 'zpl' && !needsBrowser) {
    const pages = [{ ...EMPTY_PAGE, content: asDots(drawing) }]
    return { pages, copies: new Map(), problems, files, pdf }
  }
  const labels = new LabelsPage(drawing, { ...flags, out: EMPTY_PAGE.name }, (message) => {
    problems.push({ severity: 'warning', text: `warning: ${message}` })
  })
  return {
    pages: [labels.page],
    copies: labels.linker.copies,
    problems,
    files: [...files, ...labels.linker.sources],
    pdf: needsBrowser ? () => labels.print() : pdf,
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
