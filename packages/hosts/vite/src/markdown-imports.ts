import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { DataWatch, decodeDocument, mapImages, type Config } from '@quietzone/compile'
import { remarkPlugin } from '@quietzone/remark'
import type { Plugin } from 'vite'
import { stylesFor } from './styles.ts'

const NAME = 'quietzone:markdown'
/** Stands for a picture's URL until the HTML is cut there. Markdown turns a null into U+FFFD. */
const IMAGE = '\0'

function readMarkdown(id: string): string | undefined {
  if (!/\.md$/i.test(id) || !isAbsolute(id) || !existsSync(id)) return undefined
  return decodeDocument(readFileSync(id))
}

/** A module that exports the HTML, and imports its pictures so that Vite bundles them. */
function htmlModule(html: string, id: string): string {
  const imports: string[] = []
  const marked = mapImages(html, (path) => {
    if (!existsSync(join(dirname(id), path))) return undefined
    imports.push(`import image${imports.length} from ${JSON.stringify(`./${path}?url`)};`)
    return IMAGE
  })
  const parts = marked.split(IMAGE).map((part, index) => {
    return (index > 0 ? `image${index - 1}, ` : '') + JSON.stringify(part)
  })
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

export function markdownImports(options: Config): Plugin {
  const dataWatch = new DataWatch()
  let config = options
  return {
    name: NAME,
    enforce: 'post',
    configResolved({ root, plugins }) {
      moveBeforeViteTransforms(plugins as Plugin[])
      config = { ...options, root: options.root ?? root }
    },
    configureServer: ({ watcher }) => dataWatch.attach(watcher),
    load: readMarkdown,
    async transform(markdown, id) {
      // Text that is no longer the file's has been compiled by a plugin that owns Markdown.
      if (markdown !== readMarkdown(id)) return undefined
      const { renderMarkdown } = await import('./render-markdown.ts')
      const barcodes = remarkPlugin(config, {
        rawCatalogs: true,
        page: () => ({ noPath: 'Any page may import this file: write the address itself.' }),
        onFiles: (files) => {
          dataWatch.record(files, id)
          for (const file of files) this.addWatchFile(file)
        },
      })
      const html = renderMarkdown(markdown, id, barcodes)
      return { code: stylesFor(html, config) + htmlModule(html, id), map: { mappings: '' } }
    },
  }
}
