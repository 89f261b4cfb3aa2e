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
  const drawn = site.drawn === 1 ? '1 fence or tag' : `${site.drawn} fences and tags`
  if (site.changedPages > 0) say(`Drew ${drawn} in ${count(site.changedPages, 'page')}.`)
  else say(`Found no barcodes left to draw in ${count(site.pages, 'page')}.`)
}
