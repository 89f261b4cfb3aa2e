import { count } from '@quietzone/data'
import { countErrors, finishSite } from '@quietzone/site'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { Failure } from '../failure.ts'
import { writeFiles } from '../output.ts'
import { say, sayDiagnostics, showReading } from '../terminal.ts'

export async function html(folder: string, flags: DocumentFlags): Promise<void> {
  const site = finishSite(folder, configureFor(folder, flags), showReading)
  sayDiagnostics(site.diagnostics)
  const errors = countErrors(site.diagnostics)
  if (errors > 0) throw new Failure(`${count(errors, 'error')}. Nothing was written.`)
  await writeFiles(folder, site.files)
  const drawn = site.drawn === 1 ? '1 fence or tag' : `${site.drawn} fences and tags`
  if (site.changedPages > 0) say(`Drew ${drawn} in ${count(site.changedPages, 'page')}.`)
  else say(`Found no barcodes left to draw in ${count(site.pages, 'page')}.`)
}
