import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { mapImages, withOnFiles, type Config } from '@quietzone/compile'
import { decodeDocument, isFile, isFromRoot, isRelative, pathIn } from '@quietzone/project'
import { RAW_CATALOGS, remarkPlugin } from '@quietzone/remark'
import type { Plugin } from 'vite'
import { stylesFor } from './stylesheet.ts'

const NAME = 'quietzone:markdown'
/** Stands on both sides of an import's name in HTML. Markdown turns a null into U+FFFD. */
const MARK = '\0'

function readMarkdown(id: string): string | undefined {
  if (!/\.md$/i.test(id) || !isAbsolute(id) || !existsSync(id)) return undefined
  return decodeDocument(readFileSync(id))
}

/** A module that exports the HTML, and imports its pictures so that Vite bundles them. */
function htmlModule(html: string, id: string, { base, publicFolders = [] }: Config): string {
  const imports: string[] = []
  // With a base that we cannot write, Vite has to give the address of a public file too.
  const isPublic = (path: string): boolean =>
    base === undefined && publicFolders.some((folder) => isFile(join(folder, path)))
  const marked = mapImages(html, (address) => {
    const path = pathIn(address)
    const isBeside = isRelative(address) && isFile(join(dirname(id), path))
    if (!isBeside && !(isFromRoot(address) && isPublic(path))) return address
    const name = `image${imports.length}`
    imports.push(`import ${name} from ${JSON.stringify(`${isBeside ? './' : ''}${path}?url`)};`)
    return MARK + name + MARK
  })
  const parts = marked.split(MARK).map((part, index) => (index % 2 ? part : JSON.stringify(part)))
  return `${imports.join('\n')}\nexport default [${parts.join(', ')}].join('');`
}

/**
 * We must come after the site's own plugins, to see whether one of them owns Markdown, yet before
 * those of Vite's that take a code sample such as `import.meta.url` for JavaScript. `enforce` has
 * no name for that place.
 */
function moveBeforeViteTransforms(plugins: Plugin[]): void {
  const from = plugins.findIndex(({ name }) => name === NAME)
  const to = plugins.findIndex(({ name }) => name === 'vite:define')
  if (to >= 0 && to < from) plugins.splice(to, 0, ...plugins.splice(from, 1))
}

export function markdownImports(site: () => Config): Plugin {
  return {
    name: NAME,
    enforce: 'post',
    configResolved: ({ plugins }) => moveBeforeViteTransforms(plugins as Plugin[]),
    load: readMarkdown,
    async transform(markdown, id) {
      // Text that is no longer the file's has been compiled by a plugin that owns Markdown.
      if (markdown !== readMarkdown(id)) return undefined
      const { renderMarkdown } = await import('./render-markdown.ts')
      const config = withOnFiles(site(), (files) =>
        files.forEach((file) => this.addWatchFile(file)),
      )
      const barcodes = remarkPlugin(config, {
        format: RAW_CATALOGS,
        page: () => ({ noPath: 'Any page may import this file: write the address itself.' }),
      })
      const html = renderMarkdown(markdown, id, barcodes)
      return { code: stylesFor(html, config) + htmlModule(html, id, config), map: { mappings: '' } }
    },
  }
}
