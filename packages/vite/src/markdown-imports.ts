import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { withOnFiles, type Config } from '@quietzone/compile'
import { claimStyles } from '@quietzone/core/assets'
import type { Plugin } from 'vite'
import { compiler } from './compiler.ts'
import { checkDrawn, DRAWN } from './other-compilers.ts'
import { importStylesheet, stylesFor } from './stylesheet.ts'

const NAME = 'quietzone:markdown'
/** Stands on both sides of an import's name in HTML. Markdown turns a null into U+FFFD. */
const MARK = '\0'

/** A document, or the part of one that Vue's plugin has split off. */
const MODULE = /^([^?]+\.mdx?)(?:$|\?vue&type=(?:script|template))/i

const UNKNOWN_ORDER =
  'This version of Vite has no plugin vite:define, before which Quietzone must read Markdown so ' +
  'that code samples stay as they are. Update Quietzone, or use an earlier Vite.'

function readMarkdown(id: string): string | undefined {
  if (!/\.md$/i.test(id) || !isAbsolute(id) || !existsSync(id)) return undefined
  return compiler().decodeDocument(readFileSync(id))
}

/** A module that exports the HTML, and imports its pictures so that Vite bundles them. */
function htmlModule(html: string, id: string, { base, publicFolders = [] }: Config): string {
  const { isFile, isFromRoot, isRelative, mapImages, pathIn } = compiler()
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
 * no name for that place. Gives whether it was found.
 */
function moveBeforeViteTransforms(plugins: Plugin[]): boolean {
  const from = plugins.findIndex(({ name }) => name === NAME)
  const to = plugins.findIndex(({ name }) => name === 'vite:define')
  if (to >= 0 && to < from) plugins.splice(to, 0, ...plugins.splice(from, 1))
  return to >= 0
}

async function render(markdown: string, file: string, config: Config): Promise<string> {
  const { renderMarkdown } = await import('./render-markdown.ts')
  const { RAW_CATALOGS, remarkPlugin } = compiler()
  const barcodes = remarkPlugin(config, {
    format: RAW_CATALOGS,
    page: () => ({ noPath: 'Any page may import this file: write the address itself.' }),
  })
  return renderMarkdown(markdown, file, barcodes)
}

/** Tells our remark and markdown-it plugins, inside another's, that we bring the stylesheet. */
function stylesClaim(site: () => Config): Plugin {
  return {
    name: 'quietzone:styles',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: { id: MODULE },
      handler(_, id) {
        const file = MODULE.exec(id)?.[1]
        if (file && site().styles !== 'inline') claimStyles(file)
      },
    },
  }
}

export function markdownImports(site: () => Config): Plugin[] {
  let isInPlace = false
  let isWatching = false
  /** The dev server takes a watched path for an import, and fails at a folder or a missing file. */
  let canWatch = (path: string): boolean => compiler().isFile(path)
  const imports: Plugin = {
    name: NAME,
    enforce: 'post',
    configResolved({ plugins, command, build }) {
      isInPlace = moveBeforeViteTransforms(plugins as Plugin[])
      if (command === 'build') canWatch = existsSync
      isWatching = command === 'serve' || Boolean(build.watch)
    },
    load: { filter: { id: /\.md$/i }, handler: readMarkdown },
    transform: {
      filter: { id: MODULE },
      async handler(code, id) {
        const file = MODULE.exec(id)?.[1]
        if (!file) return undefined
        if (!isInPlace) throw compiler().badSetUp(UNKNOWN_ORDER)
        const config = withOnFiles(site(), (files) =>
          files.filter(canWatch).forEach((path) => this.addWatchFile(path)),
        )
        if (code === readMarkdown(id)) {
          const html = await render(code, id, config)
          return {
            code: stylesFor(html, config) + htmlModule(html, id, config),
            map: { mappings: '' },
          }
        }
        // Text that is no longer the file's has been compiled by a plugin that owns Markdown.
        const source = compiler().savedText(file)
        checkDrawn(file, source, code, config)
        if (isWatching && source.includes('barcode-catalog')) {
          // That plugin does not know which files the page has read, and drawing it again tells.
          await render(source, file, {
            ...config,
            skipsPdfs: true,
            onError: 'warn',
            onWarning() {},
          })
        }
        if (config.styles !== 'auto' || !DRAWN.test(code)) return undefined
        return { code: `${code}\n${importStylesheet()}`, map: null }
      },
    },
  }
  return [stylesClaim(site), imports]
}
