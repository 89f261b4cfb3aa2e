// Finds the Markdown files that a command is given.
import { readdirSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { Failure } from '../../cli/src/failure.ts'

export const MARKDOWN: RegExp = /\.(md|markdown)$/i

export interface Input {
  /** The folder that was named, or the one that holds the named file. */
  folder: string
  /** Absolute paths, in an order that is the same on every machine. */
  documents: string[]
}

/** The files whose names match, apart from hidden ones and those in `node_modules` or `skipped`. */
export function filesBelow(folder: string, names: RegExp, skipped?: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.') || entry.name === 'node_modules' || path === skipped) return []
    if (entry.isDirectory()) return filesBelow(path, names, skipped)
    return names.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : []
  })
}

/** `out` is not searched, so that a site inside its own source is not built again. */
export function findInput(given: string, out?: string): Input {
  const path = resolve(given)
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new Failure(`There is no file or folder ${given}.`)
  if (stats.isDirectory()) {
    const documents = filesBelow(path, MARKDOWN, out && resolve(out)).sort()
    if (documents.length === 0) throw new Failure(`There are no Markdown (.md) files in ${given}.`)
    return { folder: path, documents }
  }
  if (MARKDOWN.test(path)) return { folder: dirname(path), documents: [path] }
  const isData = /\.(csv|tsv|xlsx|json|ya?ml)$/i.test(path)
  const hint = isData ? ` For labels from a data file, run "quietzone labels ${given}".` : ''
  throw new Failure(`${given} is not a Markdown (.md) file.${hint}`)
}
