import { statSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { assetFiles } from '@quietzone/assets'
import { count } from '@quietzone/data'
import { Failure } from '../failure.ts'
import { finishPage, HTML_FILES } from '../../../site/src/finished/finish-page.ts'
import { writeFiles, type Files } from '../output.ts'
import { filesBelow } from '../../../site/src/input.ts'
import type { ProjectFlags } from '../../../site/src/project.ts'
import { configureFor } from '../configuration.ts'
import { progress, say, sayDiagnostics } from '../terminal.ts'

function findPages(given: string): string[] {
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`There is no folder ${given}. Name the one that your generator has written.`)
  }
  const pages = filesBelow(resolve(given), HTML_FILES).sort()
  if (pages.length === 0)
    throw new Failure(`There are no .html files in ${given}. Build the site first.`)
  return pages
}

export async function html(folder: string, flags: ProjectFlags): Promise<void> {
  const pages = findPages(folder)
  const config = configureFor(folder, flags)
  const files: Files = new Map()
  let [errors, drawn, changed, needsStylesheet] = [0, 0, 0, false]
  for (const [index, file] of pages.entries()) {
    progress(`Reading ${index + 1} of ${pages.length}: ${relative('', file)}`)
    const page = finishPage(file, resolve(folder), config)
    sayDiagnostics(page.diagnostics)
    errors += page.diagnostics.filter(({ severity }) => severity === 'error').length
    drawn += page.drawn
    needsStylesheet ||= page.needsStylesheet
    if (!page.bytes) continue
    changed++
    for (const [name, content] of page.emitted) files.set(name, content)
    files.set(relative(folder, file), page.bytes)
  }
  if (errors > 0) throw new Failure(`${count(errors, 'error')}. Nothing was written.`)
  if (needsStylesheet) for (const [name, bytes] of assetFiles()) files.set(name, bytes)
  await writeFiles(folder, files)
  if (changed === 0) say(`Found no barcodes left to draw in ${count(pages.length, 'page')}.`)
  else
    say(
      `Drew ${drawn === 1 ? '1 fence or tag' : `${drawn} fences and tags`} in ${count(changed, 'page')}.`,
    )
}
