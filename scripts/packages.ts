// Where the workspace's packages lie.
import { existsSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'

export const ROOT: string = join(import.meta.dirname, '..')

/** Each package's folder, by its name. */
export const PACKAGES: ReadonlyMap<string, string> = new Map(
  ['packages', 'packages/hosts']
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => join(ROOT, parent, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => [basename(folder), folder]),
)
