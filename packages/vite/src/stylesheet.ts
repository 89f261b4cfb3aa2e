// The stylesheet and its fonts under Vite.
import { basename, dirname } from 'node:path'
import type { Config } from '@quietzone/compile'
import { fontPaths, stylesheetPath } from '@quietzone/core/assets'
import type { Plugin } from 'vite'

/** The stylesheet's path as Vite writes it. */
export function stylesheetId(): string {
  return stylesheetPath().replaceAll('\\', '/')
}

export function importStylesheet(): string {
  return `import ${JSON.stringify(stylesheetId())};`
}

const OUR_CLASS = / class="qz[ "-]/

/** The import that a module needs if it exports `html`. */
export function stylesFor(html: string, { styles }: Config): string {
  return styles === 'auto' && OUR_CLASS.test(html) ? importStylesheet() : ''
}

/**
 * Has Vite emit our fonts as files, though they are under its limit for inlining: a page then
 * fetches only those that it uses, and a Content-Security-Policy need not allow `data:`.
 */
export function fontPlugin(): Plugin {
  const fonts = new Set(fontPaths().map((path) => basename(path)))
  return {
    name: 'quietzone:fonts',
    enforce: 'post',
    config({ build }) {
      const limit = build?.assetsInlineLimit
      const assetsInlineLimit = (path: string, content: Buffer): boolean | undefined => {
        if (fonts.has(basename(path))) return false
        return typeof limit === 'number' ? content.length < limit : limit?.(path, content)
      }
      return { build: { assetsInlineLimit } }
    },
    configResolved({ server }) {
      // A linked package lies outside the folders that the dev server serves.
      server.fs.allow.push(dirname(stylesheetId()))
    },
  }
}
