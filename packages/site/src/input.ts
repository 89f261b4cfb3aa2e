// Finds the Markdown files that a command is given.
import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { filesBelow, noInput } from '@quietzone/project'
import { withoutDrafts } from './drafts.ts'

export const MARKDOWN: RegExp = /\.(md|markdown)$/i

export interface Input {
  /** The folder that was named, or the one that holds the named file. */
  folder: string
  /** Absolute paths, in an order that is the same on every machine. */
  documents: string[]
  /** Documents that are left out. */
  drafts?: string[]
}

/** Told of each file before it is read. `index` counts from 0. */
export type OnRead = (path: string, index: number, total: number) => void

export interface InputOptions {
  /** It is not searched, so that a site inside its own source is not built again. */
  out?: string | undefined
  /** Whether a folder's drafts are included. A draft that is named itself always is. */
  drafts?: boolean | undefined
}

export function findInput(given: string, { out, drafts }: InputOptions = {}): Input {
  const path = resolve(given)
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw noInput(`There is no file or folder ${given}.`)
  if (stats.isDirectory()) {
    const documents = filesBelow(path, MARKDOWN, out && resolve(out))
    if (documents.length === 0) throw noInput(`There are no Markdown (.md) files in ${given}.`)
    const all = { folder: path, documents }
    return drafts ? all : withoutDrafts(all)
  }
  if (MARKDOWN.test(path)) return { folder: dirname(path), documents: [path] }
  const isData = /\.(csv|tsv|xlsx|json|ya?ml)$/i.test(path)
  const hint = isData ? ` For labels from a data file, run "quietzone labels ${given}".` : ''
  throw noInput(`${given} is not a Markdown (.md) file.${hint}`)
}
