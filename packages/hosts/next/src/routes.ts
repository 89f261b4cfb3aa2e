// The address that Next.js gives a file.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { PageFacts } from '@quietzone/compile'
import { nameBelow } from '@quietzone/project'

export interface NextSite {
  basePath: string
  trailingSlash: boolean
  /** The project's folder, which Turbopack does not tell. */
  folder?: string
}

const CONFIG_FILES = ['js', 'mjs', 'cjs', 'ts', 'mts'].map((type) => `next.config.${type}`)
const APP_PAGE = /^(?:src\/)?app\/((?:.+\/)?)page\.mdx?$/
const PAGES_PAGE = /^(?:src\/)?pages\/(.+?)\.mdx?$/
/** Route groups and slots are folders, but no part of the address. */
const UNSEEN = /^\(.*\)$|^@/
/** Dynamic, intercepting and private folders give a page many addresses, or none. */
const NOT_FIXED = /^[[(]|^_/

/** The nearest folder above a document that has a configuration, or else the working one. */
export function projectFolder(file: string): string {
  const folder = dirname(file)
  if (folder === file) return process.cwd()
  const hasConfig = CONFIG_FILES.some((name) => existsSync(join(folder, name)))
  return hasConfig ? folder : projectFolder(folder)
}

function segmentsOf(route: string): string[] | undefined {
  const inPages = PAGES_PAGE.exec(route)?.[1]
  if (inPages !== undefined) return inPages.replace(/(?:^|\/)index$/, '').split('/')
  const folders = APP_PAGE.exec(route)?.[1]?.split('/')
  return folders?.filter((name) => !UNSEEN.test(name))
}

export function pageOf(file: string, folder: string, site: NextSite): PageFacts {
  const segments = segmentsOf(nameBelow(folder, file))?.filter(Boolean)
  if (!segments || segments.some((name) => NOT_FIXED.test(name))) {
    return { noPath: 'Only a page.mdx, or a file in pages/, with a fixed route has one address.' }
  }
  const end = site.trailingSlash ? '/' : ''
  return { path: segments.join('/') + end, base: site.basePath }
}
