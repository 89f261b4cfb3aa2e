// Finds the Markdown files that a command is given.
import { statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { filesBelow, isFile, noInput, readFrontmatter, savedText } from '@quietzone/project'

export const MARKDOWN: RegExp = /\.(md|markdown)$/i
export const WILDCARD: RegExp = /[*?]/
/** As Hugo and Zola have it. */
const TOML_FRONTMATTER = /^\s*\+\+\+([^]*?)\n\+\+\+/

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

/** The document that a link to `path` means: by its file, its page or its folder. */
export function documentAt(path: string): string | undefined {
  if (isFile(path)) return MARKDOWN.test(path) ? path : undefined
  const stems = [join(path, 'index'), join(path, 'README'), path.replace(/\.html$/, '')]
  return stems.flatMap((stem) => [`${stem}.md`, `${stem}.markdown`]).find(isFile)
}

/** Jekyll and some other generators say `published: false`. */
function isDraft(path: string): boolean {
  const text = savedText(path)
  if (!/draft|published/.test(text)) return false
  const toml = TOML_FRONTMATTER.exec(text)?.[1]
  if (toml) return /^(draft\s*=\s*true|published\s*=\s*false)\b/m.test(toml)
  const { data, fault } = readFrontmatter(text) ?? {}
  // A slip elsewhere in the frontmatter must not publish the page.
  const valueOf = (key: string): string =>
    String(fault ? RegExp(`^${key}:\\s*["']?(\\w+)`, 'm').exec(text)?.[1] : data?.[key])
  return /^(true|yes|on)$/i.test(valueOf('draft')) || /^(false|no|off)$/i.test(valueOf('published'))
}

/** The documents of a folder, with its drafts set apart. */
export function withoutDrafts({ folder, documents }: Input): Input {
  const drafts = new Set(
    documents.filter((path) => /\.(md|markdown|mdx)$/i.test(path) && isDraft(path)),
  )
  return { folder, documents: documents.filter((path) => !drafts.has(path)), drafts: [...drafts] }
}

export function findInput(given: string, { out, drafts }: InputOptions = {}): Input {
  const path = resolve(given)
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) {
    const fix = WILDCARD.test(given) ? ' Name one file, or a folder.' : ''
    throw noInput(`There is no file or folder ${given}.${fix}`)
  }
  if (stats.isDirectory()) {
    const documents = filesBelow(path, MARKDOWN, out && resolve(out))
    if (documents.length === 0) throw noInput(`There are no Markdown (.md) files in ${given}.`)
    const all = { folder: path, documents }
    return drafts ? all : withoutDrafts(all)
  }
  if (MARKDOWN.test(path)) return { folder: dirname(path), documents: [path] }
  const isData = /\.(csv|tsv|xlsx|ods|json|ya?ml)$/i.test(path)
  const word = /^[\w./-]+$/.test(given) ? given : `"${given}"`
  const hint = isData ? ` For labels from a data file, run: quietzone labels ${word}` : ''
  throw noInput(`${given} is not a Markdown (.md) file.${hint}`)
}
