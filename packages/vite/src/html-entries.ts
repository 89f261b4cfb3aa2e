import { existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { isMisreadUtf16, mentionsBarcodes, type Config } from '@quietzone/compile'
import type { Point, Tag } from '@quietzone/core/markup'
import type { HtmlTagDescriptor, Plugin } from 'vite'
import { compiler } from './compiler.ts'
import { stylesheetId } from './stylesheet.ts'
import { hiddenFromVite, variablesOf, withVariables, type Variables } from './variables.ts'

function styleTags({ styles }: Config, css: string | undefined): HtmlTagDescriptor[] {
  if (css) return [{ tag: 'style', children: css, injectTo: 'head' }]
  if (styles !== 'auto') return []
  const href = posix.join('/@fs', stylesheetId())
  return [{ tag: 'link', attrs: { rel: 'stylesheet', href }, injectTo: 'head' }]
}

export function htmlEntries(site: () => Config): Plugin {
  let variables: Variables
  return {
    name: 'quietzone:html',
    configResolved(resolved) {
      variables = variablesOf(resolved)
    },
    // Rolldown refuses to load a file that is not UTF-8. The dev server reads entries itself.
    load: {
      filter: { id: /\.html$/ },
      handler(id) {
        if (!id.endsWith('.html') || !existsSync(id)) return undefined
        const bytes = readFileSync(id)
        return isMisreadUtf16(String(bytes)) ? compiler().decodeDocument(bytes) : undefined
      },
    },
    transformIndexHtml: {
      // Only a stylesheet that is added this early is bundled, and follows `base`.
      order: 'pre',
      handler(given, { filename, path }) {
        if (!mentionsBarcodes(given)) return undefined
        const { Compilation, decodeDocument, HTML, locator, replaceTags } = compiler()
        const config = site()
        const html = isMisreadUtf16(given) ? decodeDocument(readFileSync(filename)) : given
        const text = html.replace(/^\ufeff/, '')
        const page = { path: path.replace(/\/index\.html$/, '/'), base: config.base }
        const compilation = new Compilation(config, HTML, { file: filename, text, page })
        const draw = (tag: Tag, at: Point): string =>
          hiddenFromVite(
            compilation.tag(withVariables(tag, variables, config.defaults.literal), at),
          )
        const pieces = replaceTags(text, locator(text), String, draw, 'html')
        if (!pieces) return undefined
        compilation.finish()
        const mark = html.slice(0, html.length - text.length)
        return { html: mark + pieces.join(''), tags: styleTags(config, compilation.inlineStyles()) }
      },
    },
  }
}
