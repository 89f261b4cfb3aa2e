// Writes labels where `--out` says, in the format that its ending names.
import { count } from '@quietzone/catalog/data'
import type { Drawing } from '@quietzone/catalog/drawing'
import { writeLabels, type LabelFormat, type LabelRun } from '@quietzone/catalog/labels'
import { BarcodeError, type Notice } from '@quietzone/core'
import type { Content, Files } from '@quietzone/project'
import { writeFiles } from '../output.ts'
import { progress, say } from '../terminal.ts'
import type { LabelsFlags } from './flags.ts'
import { formatOf } from './make.ts'
import { distinct, pageNames } from './names.ts'
import { reportNotices } from './report.ts'

interface Target {
  out: string
  drawing: Drawing
}

/** One for each row if `out` names a column, one for each page of a PNG, and otherwise one. */
function targetsOf({ drawing, byRow }: LabelRun, out: string): Target[] {
  if (byRow.length > 0) {
    const names = distinct(byRow.map(({ name }) => name))
    return names.map((name, index) => ({ out: name, drawing: byRow[index]!.drawing }))
  }
  if (formatOf(out) !== 'png') return [{ out, drawing }]
  return pageNames(out, drawing.pages.length).map((name, index) => ({
    out: name,
    drawing: { ...drawing, pages: [drawing.pages[index]!] },
  }))
}

function* drawnFiles(
  targets: readonly Target[],
  format: LabelFormat,
): Generator<[string, Content]> {
  for (const [index, { out, drawing }] of targets.entries()) {
    progress(`Writing ${targets.length > 1 ? `file ${index + 1} of ${targets.length}` : out}…`)
    yield [out, writeLabels(drawing, format)]
  }
}

/** `names` are the paths of the targets' own files. */
interface Output {
  files: Iterable<[string, Content]>
  names: string[]
  /** What else is written, to follow their names. */
  others?: string
}

async function pagesOf(targets: readonly Target[], flags: LabelsFlags): Promise<Output> {
  const { pageOf } = await import('./page.ts')
  const { andOthers, filesToPublish, pathOfPage } = await import('../publish.ts')
  const files: Files = new Map()
  const names = targets.map(({ out, drawing }) => {
    const { page, linker, notices } = pageOf(drawing, { ...flags, out })
    reportNotices(notices, flags)
    const own = filesToPublish([page], linker.copies, { out, styles: flags.styles })
    for (const [path, content] of own) files.set(path, content)
    return pathOfPage(page, out)
  })
  return { files, names, others: andOthers(names, files.keys()) }
}

async function printedPdfs(
  targets: readonly Target[],
  src: string | undefined,
  flags: LabelsFlags,
): Promise<Output> {
  const { printLabels } = await import('./page.ts')
  const files: Files = new Map()
  const cuts: Notice[] = []
  for (const { out, drawing } of targets) {
    const { pdf, notices } = await printLabels(drawing, src, flags)
    // Chrome leaves out a bad row only where the file has others.
    const cut = flags.onError === 'skip' && notices.find(({ code }) => code === 'text-cut')
    if (cut) cuts.push(cut)
    else files.set(out, pdf)
    if (!cut) reportNotices(notices, flags)
  }
  const asSkipped = ({ message }: Notice): Notice => ({
    code: 'skipped-row',
    message: `${message} Left out this row.`,
  })
  reportNotices(files.size > 0 ? cuts.map(asSkipped) : cuts, flags)
  return { files, names: [...files.keys()] }
}

async function outputOf(
  run: LabelRun,
  src: string | undefined,
  flags: LabelsFlags,
): Promise<Output> {
  const format = formatOf(flags.out)
  const targets = targetsOf(run, flags.out)
  if (format === 'html') return pagesOf(targets, flags)
  if (!run.needsBrowser)
    return { files: drawnFiles(targets, format), names: targets.map(({ out }) => out) }
  const cause = `The template has ${run.needsBrowser}, which needs a browser`
  if (format !== 'pdf') {
    const fix = 'Remove that, or give an --out that ends in .pdf or .html.'
    throw new BarcodeError('invalid-syntax', `${cause}. ${fix}`)
  }
  const message = `${cause}, so Chrome prints the labels.`
  reportNotices([{ code: 'through-browser', message }], flags)
  return printedPdfs(targets, src, flags)
}

/**
 * Leaves earlier output as it was, unless all of the new is complete.
 * @throws {BarcodeError | Failure}
 */
export async function writeRun(
  run: LabelRun,
  src: string | undefined,
  flags: LabelsFlags,
): Promise<void> {
  const { files, names, others = '' } = await outputOf(run, src, flags)
  await writeFiles('', files)
  const all = count(names.length, formatOf(flags.out) === 'png' ? 'picture' : 'file')
  say(`Wrote ${names.length > 1 ? `${all}, ${names[0]} to ${names.at(-1)}` : names[0]}${others}.`)
}
