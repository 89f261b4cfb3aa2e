import { count } from '@quietzone/catalog/data'
import { countErrors, finishSite } from '@quietzone/cli/site'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { writeFiles } from '../output.ts'
import { report } from '../report.ts'
import { say, showReading } from '../terminal.ts'

export async function html(folder: string, flags: DocumentFlags): Promise<void> {
  const site = finishSite(folder, configureFor(folder, flags), showReading)
  report({ diagnostics: site.diagnostics, errors: countErrors(site.diagnostics) }, flags)
  await writeFiles(folder, site.files)
  const { changedPages, drawn, pages } = site
  const done =
    drawn > 0
      ? `Drew ${drawn === 1 ? '1 fence or tag' : `${drawn} fences and tags`} in ${count(changedPages, 'page')}`
      : `Found no barcodes left to draw in ${count(pages, 'page')}`
  const others = site.files.size - changedPages
  say(others > 0 ? `${done}. Wrote ${count(others, 'file')} that the pages need.` : `${done}.`)
}
