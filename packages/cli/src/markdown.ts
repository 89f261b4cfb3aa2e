// `build` with an `--out` that ends in .md.
import { readdirSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { count } from '@quietzone/catalog/data'
import { pictureDocument, type Input } from '@quietzone/cli/site'
import { isPngName, type Config } from '@quietzone/compile'
import { isFolder, isSameFile } from '@quietzone/project'
import { wrongCall } from './failure.ts'
import { writeFiles } from './output.ts'
import type { Report } from './pdf.ts'
import { say } from './terminal.ts'

/** A picture of an earlier build may hold an old password. Gives how many it has removed. */
function removeUnused(folder: string, used: ReadonlyMap<string, unknown>): number {
  if (!isFolder(folder)) return 0
  const unused = readdirSync(folder).filter((name) => isPngName(name) && !used.has(name))
  for (const name of unused) rmSync(join(folder, name))
  if (unused.length > 0 && readdirSync(folder).length === 0) rmdirSync(folder)
  return unused.length
}

export async function buildMarkdown(
  { documents: [file, ...others] }: Input,
  out: string,
  config: Config,
  report: Report,
): Promise<void> {
  if (others.length > 0) {
    throw wrongCall(`${out} is made from one document. Name that file, and not its folder.`)
  }
  if (isSameFile(file!, out)) {
    throw wrongCall(
      `${out} is the input, and would lose its barcodes' values. Rename the input, as in README.src.md.`,
    )
  }
  const { result, ...problems } = await pictureDocument(file!, out, config)
  report(problems)
  const { bytes, pictures } = result!
  const folder = join(dirname(out), result!.folder)
  const files = Array.from(pictures, ([name, png]) => [join(folder, name), png] as const)
  await writeFiles('', [...files, [out, bytes]])
  const removed = removeUnused(folder, pictures)
  const beside = pictures.size > 0 ? `, and ${count(pictures.size, 'picture')} in ${folder}` : ''
  say(`Wrote ${out}${beside}.${removed > 0 ? ` Removed ${count(removed, 'old picture')}.` : ''}`)
}
