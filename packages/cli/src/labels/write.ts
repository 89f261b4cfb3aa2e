// Writes labels where `--out` says, in the format that its ending names.
import { count } from '@quietzone/catalog/data'
import type { Drawing } from '@quietzone/catalog/drawing'
import { writeLabels, type LabelFormat, type LabelRun } from '@quietzone/catalog/labels'
import { BarcodeError, type Notice, type Notify } from '@quietzone/core'
import type { Content, Files } from '@quietzone/project'
import { writeFiles } from '../output.ts'
import { reportNotices } from '../report.ts'
import { progress, say } from '../terminal.ts'
import type { LabelsFlags } from './flags.ts'
import { formatOf } from './make.ts'
import { distinct, pageNames } from './names.ts'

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

/** @throws {BarcodeError} If the format is not one that a browser makes. */
function announceBrowser({ needsBrowser }: LabelRun, flags: LabelsFlags): void {
  const format = formatOf(flags.out)
  if (!needsBrowser || format === 'html') return
  const cause = `The template has ${needsBrowser}, which needs a browser`
  if (format !== 'pdf') {
    const fix = 'Remove that, or give an --out that ends in .pdf or .html.'
    throw new BarcodeError('invalid-syntax', `${cause}. ${fix}`)
  }
  reportNotices(
    [{ code: 'through-browser', message: `${cause}, so Chrome prints the labels.` }],
    flags,
  )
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

/** Gives the path of each target's page or PDF. */
async function writePages(targets: readonly Target[], flags: LabelsFlags): Promise<string[]> {
  const { pageOf } = await import('./page.ts')
  const { filesToPublish } = await import('../publish.ts')
  const all: Files = new Map()
  const { styles, sandbox, accept, strict } = flags
  const pages: string[] = []
  for (const { out, drawing } of targets) {
    const notices: Notice[] = []
    const notify: Notify = (code, message) => notices.push({ code, message })
    const { page, linker } = pageOf(drawing, { ...flags, out }, notify)
    reportNotices(notices, flags)
    const files = await filesToPublish([page], linker, { out, styles, sandbox, accept, strict })
    for (const [path, content] of files) all.set(path, content)
    pages.push([...files.keys()].at(-1)!)
  }
  await writeFiles('', all)
  return pages
}

/**
 * Leaves earlier output as it was, unless all of the new is complete.
 * @throws {BarcodeError | Failure}
 */
export async function writeRun(run: LabelRun, flags: LabelsFlags): Promise<void> {
  const format = formatOf(flags.out)
  announceBrowser(run, flags)
  const targets = targetsOf(run, flags.out)
  let names = targets.map(({ out }) => out)
  if (format === 'html' || run.needsBrowser) names = await writePages(targets, flags)
  else await writeFiles('', drawnFiles(targets, format))
  const all = count(names.length, format === 'png' ? 'picture' : 'file')
  say(`Wrote ${names.length > 1 ? `${all}, ${names[0]} to ${names.at(-1)}` : names[0]}.`)
}
