// Finds what is wrong with the barcodes in a file or a folder, and writes nothing.
import { dirname, resolve } from 'node:path'
import type { Config } from '@quietzone/compile'
import { COMPONENT_FILE, componentFiles, MAY_HAVE_TAGS } from '@quietzone/component-files'
import { nextTag, type Diagnostic } from '@quietzone/core/markup'
import { filesBelow, HTML_FILE, isFile, isFolder, readText, savedText } from '@quietzone/project'
import { checkMdx } from '@quietzone/remark'
import { diagnoseFile, gatherDiagnostics } from '../diagnostics.ts'
import { Documents } from '../documents.ts'
import { finishPage } from '../finished/finish-page.ts'
import { findInput, MARKDOWN, withoutDrafts, type Input } from '../input.ts'

export interface Checked {
  files: number
  diagnostics: Diagnostic[]
}

const MDX = /\.mdx$/i
const CHECKED = /\.(md|markdown|mdx|html?|astro|[jt]sx|vue|svelte)$/i
const ONLY_ITS_HOST = "This is not Markdown or HTML, so only its site's build checks its barcodes."

function findFiles(given: string, drafts: boolean): Input {
  const path = resolve(given)
  if (isFile(path) && CHECKED.test(path)) return { folder: dirname(path), documents: [path] }
  const documents = isFolder(path) ? filesBelow(path, CHECKED) : []
  // Where there is nothing to check, the search for Markdown gives the reason.
  if (documents.length === 0) return findInput(given)
  const all = { folder: path, documents }
  return drafts ? all : withoutDrafts(all)
}

function checkMarkdown(input: Input, config: Config): Diagnostic[] {
  const documents = new Documents(input, config)
  // Linking the pages finds the pictures and links that lead nowhere.
  documents.pages()
  return documents.diagnostics
}

function checkMdxFile(file: string, config: Config): void {
  const text = readText(file)
  // Only the host knows a page's address, so a made-up path stands in for that.
  if (/barcode|```|~~~/i.test(text)) checkMdx({ file, text, page: { path: 'page/' } }, config)
}

function checkComponents(files: string[], config: Config): Diagnostic[] {
  let hasOwn: boolean | undefined
  return files.flatMap((file) => {
    const text = savedText(file)
    if (!MAY_HAVE_TAGS.test(text)) return []
    const { checkComponent, hasOwnBarcode, packageOf } = componentFiles()
    const project = { hasOwnBarcode: () => (hasOwn ??= hasOwnBarcode(packageOf(file))) }
    const check = (gathering: Config): void => checkComponent(file, text, gathering, project)
    return gatherDiagnostics(file, config, check).diagnostics
  })
}

function checkOther(file: string, folder: string, config: Config): Diagnostic[] {
  if (HTML_FILE.test(file)) return finishPage(file, folder, config).diagnostics
  if (MDX.test(file))
    return gatherDiagnostics(file, config, (gathering) => checkMdxFile(file, gathering)).diagnostics
  if (nextTag(savedText(file)) < 0) return []
  return diagnoseFile({ code: 'not-checked', message: ONLY_ITS_HOST }, config.defaults.accept, file)
}

/**
 * `configFor` takes the folder that was named, or the one that holds the named file.
 * @throws {BarcodeError} If there is nothing to check.
 */
export function checkPath(
  given: string,
  configFor: (folder: string) => Config,
  drafts = false,
): Checked {
  const input = findFiles(given, drafts)
  const { folder, documents: files } = input
  const config = { ...configFor(folder), skipsPdfs: true, offline: true }
  const markdown = files.filter((file) => MARKDOWN.test(file))
  const components = files.filter((file) => COMPONENT_FILE.test(file))
  const others = files.filter((file) => !MARKDOWN.test(file) && !COMPONENT_FILE.test(file))
  const diagnostics = [
    ...checkMarkdown({ ...input, documents: markdown }, config),
    ...checkComponents(components, config),
    ...others.flatMap((file) => checkOther(file, folder, config)),
  ]
  return { files: files.length, diagnostics }
}
