// A POSIX shell turns `docs/*.md` into names. cmd.exe and PowerShell leave that to the program.
import { existsSync } from 'node:fs'
import { noInput } from '@quietzone/project'
import { WILDCARD } from '../input.ts'

async function expand(given: string): Promise<string[]> {
  if (!WILDCARD.test(given) || existsSync(given)) return [given]
  const { escapePath, glob } = await import('tinyglobby')
  // Only these two are wildcards: brackets are usual in the names of folders.
  const pattern = given.replaceAll('\\', '/').replace(/[^*?]+/g, (plain) => escapePath(plain))
  const found = await glob(pattern, {
    absolute: true,
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
    ignore: '**/node_modules/**',
  })
  if (found.length === 0) throw noInput(`No file or folder fits ${given}.`)
  return found.sort()
}

/** @throws {BarcodeError} If a pattern fits nothing. */
export async function expandPatterns(paths: readonly string[]): Promise<string[]> {
  return (await Promise.all(paths.map(expand))).flat()
}
