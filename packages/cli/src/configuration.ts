import { resolve } from 'node:path'
import { configure, type Config, type PluginOptions } from '@quietzone/compile'
import { barcodeOptions } from './flags.ts'

export interface DocumentFlags {
  allow?: string[]
  onError?: 'fail' | 'warn'
  site?: string
  sandbox?: boolean
}

/** Data files and pictures may come from the working folder, from `folder` and from `--allow`. */
export function configureFor(folder: string, flags: DocumentFlags): Config {
  const { onError, site, sandbox, allow = [] } = flags
  const root = process.cwd()
  const roots = [root, ...[folder, ...allow].map((path) => resolve(path))]
  const options = { ...barcodeOptions(flags), onError, site, root, allow: roots }
  return { ...configure(options as PluginOptions), sandbox }
}
