import { configure, type Config, type PluginOptions } from '@quietzone/compile'
import { resolveAllowed } from '@quietzone/project'
import { barcodeOptions } from './flags.ts'
import type { JudgingFlags } from './report.ts'

export interface DocumentFlags extends JudgingFlags {
  allow?: string[]
  drafts?: boolean
  site?: string
  sandbox?: boolean
}

/** Data files and pictures may come from the working folder, from `folder` and from `--allow`. */
export function configureFor(folder: string, flags: DocumentFlags): Config {
  const { onError, site, sandbox, drafts, allow = [] } = flags
  const root = process.cwd()
  const roots = resolveAllowed([root, folder, ...allow])
  const options = { ...barcodeOptions(flags), onError, site, root, allow: roots }
  const catalogDefaults = drafts ? { drafts } : {}
  return { ...configure(options as PluginOptions), sandbox, catalogDefaults }
}
