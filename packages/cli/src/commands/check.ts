import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { count } from '@quietzone/data'
import { nextTag, type Diagnostic } from '@quietzone/markup'
import { configureFor } from '../configuration.ts'
import { Failure } from '../failure.ts'
import { finishPage, HTML_FILES } from '../../../site/src/finished/finish-page.ts'
import { filesBelow, findInput, MARKDOWN } from '../../../site/src/input.ts'
import { Project, type ProjectFlags } from '../../../site/src/project.ts'
import { say, sayDiagnostics } from '../terminal.ts'

export interface CheckFlags extends ProjectFlags {
  strict?: boolean
}

const MDX = /\.mdx$/i
const HOST_FILES = /\.(mdx|html?|astro)$/i
const ONLY_ITS_HOST = "This is not Markdown or HTML, so only its site's build checks its barcodes."

async function checkHostFile(
  file: string,
  folder: string,
  flags: CheckFlags,
): Promise<Diagnostic[]> {
  const config = { ...configureFor(folder, flags), skipsPdfs: true }
  if (HTML_FILES.test(file)) return finishPage(file, folder, config).diagnostics
  if (MDX.test(file)) return (await import('../check-mdx.ts')).checkMdx(file, config)
  if (nextTag(readFileSync(file, 'utf8')) < 0) return []
  return [
    { severity: 'warning', code: 'warning', message: ONLY_ITS_HOST, file, line: 1, column: 1 },
  ]
}

async function checkPath(given: string, flags: CheckFlags): Promise<[files: number, Diagnostic[]]> {
  const path = resolve(given)
  const stats = statSync(path, { throwIfNoEntry: false })
  const isFolder = stats?.isDirectory()
  const others = isFolder
    ? filesBelow(path, HOST_FILES).sort()
    : stats && HOST_FILES.test(path)
      ? [path]
      : []
  let [files, found]: [number, Diagnostic[]] = [others.length, []]
  if (others.length === 0 || (isFolder && filesBelow(path, MARKDOWN).length > 0)) {
    const input = findInput(given)
    const project = new Project(input, flags)
    // Linking the pages finds the pictures and links that lead nowhere.
    project.pages()
    files += input.documents.length
    found = [...project.diagnostics]
  }
  for (const file of others) {
    found = found.concat(await checkHostFile(file, isFolder ? path : dirname(path), flags))
  }
  return [files, found]
}

export async function check(paths: string[], flags: CheckFlags): Promise<void> {
  let [files, errors, warnings] = [0, 0, 0]
  for (const path of paths) {
    const [checked, diagnostics] = await checkPath(path, flags)
    sayDiagnostics(diagnostics)
    files += checked
    for (const { severity } of diagnostics) {
      if (severity === 'error') errors++
      else warnings++
    }
  }
  const found = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')]
  const summary = `Checked ${count(files, 'file')}: ${found.filter(Boolean).join(', ') || 'all is well'}.`
  if (errors > 0 || (flags.strict && warnings > 0)) throw new Failure(summary)
  say(summary)
}
