// Where the source's parts lie.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT: string = join(import.meta.dirname, '..')

const TOP = join(ROOT, 'packages')

/** Parts that lie inside the source of another. */
const INNER = [
  'core/src/all-types',
  'core/src/assets',
  'core/src/bwip',
  'core/src/component',
  'core/src/markup',
  'catalog/src/print',
]

const outer = readdirSync(TOP)
  .filter((name) => !name.startsWith('.'))
  .flatMap((name) => [name, ...readdirSync(join(TOP, name)).map((part) => `${name}/${part}`)])
  .map((folder) => `${folder}/src`)
  .filter((folder) => existsSync(join(TOP, folder, 'index.ts')))

/** The folder of each part's `index.ts`, by the name that follows `@quietzone/`, such as `catalog/data`. */
export const PACKAGES: ReadonlyMap<string, string> = new Map(
  [...outer, ...INNER].map((folder) => [folder.replace('/src', ''), join(TOP, folder)]),
)
