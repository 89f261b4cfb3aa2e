import { dirname, join } from 'node:path'
import { packageRequire } from './on-demand.ts'

let folder: string | undefined

/**
 * A file that ships beside the code, such as `style.css` or `next/loader.js`. It is found by the
 * package's name, not beside this file, so that it is also found when a host has bundled us.
 */
export function distPath(name: string): string {
  folder ??= dirname(packageRequire().resolve('quietzone/style.css'))
  return join(folder, name)
}
