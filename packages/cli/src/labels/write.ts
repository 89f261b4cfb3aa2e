// Writes labels where `--out` says, in the format that its ending names.
import { dirname, resolve } from 'node:path'
import { quote } from '@quietzone/core'
import { count } from '@quietzone/data'
import { writeHtml, writePdf, writePng, writeZpl, type Page } from '@quietzone/drawing'
import type { DrawnLabels, LabelRun } from '@quietzone/labels'
import { Failure } from '../failure.ts'
import { writeFiles, type Content } from '../output.ts'
import { progress, say } from '../terminal.ts'
import { formatOf, type LabelsFlags } from './make.ts'
import { distinct, pageNames } from './names.ts'

/** The labels as the content of a web page. */
export function htmlOf(run: LabelRun): string {
  return 'drawing' in run ? writeHtml(run.drawing) : run.html
}

async function writePage(run: LabelRun, flags: LabelsFlags): Promise<void> {
  const { kindOfOutput, onlyPageName, publish } = await import('../publish.ts')
  const { Linker } = await import('../../../site/src/linker.ts')
  const { out, styles, sandbox, template, allow = [] } = flags
  const path = resolve(template ?? 'labels')
  const linker = new Linker(dirname(path), [process.cwd(), dirname(path), ...allow])
  const name = onlyPageName(out)
  const sections = kindOfOutput(out) === 'pdf' ? new Map<string, string>() : undefined
  const warn = (message: string): void => say(`warning: ${message}`)
  const content = linker.link(htmlOf(run), { path, page: name, sections, warn })
  const printing = { sandbox, reported: linker.reported, locate: linker.locate.bind(linker) }
  await publish([{ name, title: 'Labels', content }], linker.copies, { out, styles, ...printing })
}

function namesOfRows({ named }: DrawnLabels): string[] {
  const names = distinct(named.map(({ name }) => name))
  const [first, ...others] = named
    .map(({ row, name }, index) => ({ row, given: names[index]!, wanted: distinct([name])[0]! }))
    .filter(({ given, wanted }) => given !== wanted)
  if (!first) return names
  const more = others.length > 0 ? ` The same goes for ${count(others.length, 'more row')}.` : ''
  say(
    `warning: row ${first.row}: An earlier row has the name ${quote(first.wanted)} too, so this ` +
      `one is written as ${quote(first.given)}. Name a column whose cells all differ.${more}`,
  )
  return names
}

async function writePictures(run: DrawnLabels, out: string): Promise<void> {
  const { drawing, named } = run
  const pages: readonly Page[] = named.length > 0 ? named.map(({ page }) => page) : drawing.pages
  const names = named.length > 0 ? namesOfRows(run) : pageNames(out, pages.length)
  function* files(): Generator<[string, Content]> {
    for (const [index, page] of pages.entries()) {
      progress(`Writing picture ${index + 1} of ${pages.length}…`)
      yield [names[index]!, writePng(page, drawing)]
    }
  }
  await writeFiles('', files())
  const range = `${count(names.length, 'picture')}, ${names[0]} to ${names.at(-1)}`
  say(`Wrote ${names.length > 1 ? range : names[0]}.`)
}

/**
 * Leaves earlier output as it was, unless all of the new is complete.
 * @throws {Failure}
 */
export async function writeLabels(run: LabelRun, flags: LabelsFlags): Promise<void> {
  const { out } = flags
  const format = formatOf(out)
  if (format !== 'pdf' && format !== 'png' && format !== 'zpl') return writePage(run, flags)
  if (!('drawing' in run)) {
    const cause = `These labels have ${run.needsBrowser}, which needs a browser`
    if (format !== 'pdf') {
      throw new Failure(`${cause}. Remove that, or give an --out that ends in .pdf or .html.`)
    }
    say(`note: ${cause}, so Chrome prints them. Their text is not measured, and may be cut unseen.`)
    return writePage(run, flags)
  }
  if (format === 'png') return writePictures(run, out)
  progress(`Writing ${out}…`)
  await writeFiles('', [[out, (format === 'pdf' ? writePdf : writeZpl)(run.drawing)]])
  say(`Wrote ${out}.`)
}
