// A document as the editor holds it, and the project around it.
import { dirname, join } from 'node:path'
import { configure, type Config } from '@quietzone/compile'
import { BarcodeError, readDefaults, type RawOptions } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { isBelow, isFile } from '@quietzone/project'

export interface EditedDocument {
  /** Missing if it has never been saved. */
  file?: string | undefined
  text: string
  isMdx?: boolean
  /** The workspace's folders. No file is read from anywhere else. */
  folders: readonly string[]
  /** The setting `quietzone.defaults`. */
  defaults?: RawOptions | undefined
  /** The text of another file, if that is open with changes. */
  unsaved?(path: string): string | undefined
}

export interface Findings {
  diagnostics: Diagnostic[]
  /** The absolute paths of the files and folders that it depends on. */
  files: string[]
}

/** Nothing can lie below a file, so with this as the root no file may be read. */
const NOWHERE = join(process.execPath, 'no-workspace')

/** The nearest package in the workspace, since that is where a site's build runs. */
function rootOf({ file, folders }: EditedDocument): string {
  const top = folders.find((folder) => file !== undefined && isBelow(folder, file))
  if (top === undefined) return folders[0] ?? NOWHERE
  let root = dirname(file!)
  while (!isBelow(root, top) && !isFile(join(root, 'package.json'))) root = dirname(root)
  return root
}

/** A configuration that collects diagnostics and files in `findings`, and throws and writes nothing. */
export function configFor(document: EditedDocument, findings: Findings): Config {
  const config = configure({
    root: rootOf(document),
    allow: document.folders,
    onError: 'warn',
    onWarning: (diagnostic) => findings.diagnostics.push(diagnostic),
    onFiles: (files) => (findings.files = files),
  })
  const live = {
    ...config,
    skipsPdfs: true,
    offline: true,
    unsaved: (path: string) => document.unsaved?.(path),
  }
  try {
    return { ...live, defaults: readDefaults(document.defaults ?? {}) }
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    const message = `The setting quietzone.defaults is passed over. ${error.message}`
    config.onWarning({ severity: 'error', code: error.code, message, line: 1, column: 1 })
    return live
  }
}
