import { existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { Compilation, HTML, isMisreadUtf16, replaceTags, type Config } from '@quietzone/compile'
import { locator, type Point, type Tag } from '@quietzone/markup'
import { decodeDocument } from '@quietzone/project'
import type { HtmlTagDescriptor, Plugin } from 'vite'
import { stylesheetId } from './stylesheet.ts'

function styleTags({ styles }: Config, css: string | undefined): HtmlTagDescriptor[] {
  if (css) return [{ tag: 'style', children: css, injectTo: 'head' }]
  if (styles !== 'auto') return []
  const href = posix.join('/@fs', stylesheetId())
  return [{ tag: 'link', attrs: { rel: 'stylesheet', href }, injectTo: 'head' }]
}

const VARIABLE = /%([A-Za-z_]\w*)(?=%)/g

/** After us, Vite fills in `%NAME%` all over the page, which would change the text but not the bars. */
function drawAsTyped(tag: Tag, at: Point, compilation: Compilation<string>, env: object): string {
  const html = compilation.tag(tag, at)
  const names = Array.from(html.matchAll(VARIABLE), ([, name]) => name!)
  const name = names.find((one) => one in env || one.startsWith('VITE_'))
  if (!name) return html
  compilation.notify(
    'unsorted',
    `Vite's %${name}% is not filled in inside a barcode, and stays as typed. Write the value itself.`,
    at,
  )
  return html.replaceAll('%', '&#37;')
}

export function htmlEntries(site: () => Config): Plugin {
  let env = {}
  return {
    name: 'quietzone:html',
    configResolved(resolved) {
      env = resolved.env
    },
    // Rolldown refuses to load a file that is not UTF-8. The dev server reads entries itself.
    load(id) {
      if (!id.endsWith('.html') || !existsSync(id)) return undefined
      const bytes = readFileSync(id)
      return isMisreadUtf16(String(bytes)) ? decodeDocument(bytes) : undefined
    },
    transformIndexHtml: {
      // Only a stylesheet that is added this early is bundled, and follows `base`.
      order: 'pre',
      handler(given, { filename, path }) {
        const config = site()
        const html = isMisreadUtf16(given) ? decodeDocument(readFileSync(filename)) : given
        const text = html.replace(/^\ufeff/, '')
        const page = { path: path.replace(/\/index\.html$/, '/'), base: config.base }
        const compilation = new Compilation(config, HTML, { file: filename, text, page })
        const draw = (tag: Tag, at: Point): string => drawAsTyped(tag, at, compilation, env)
        const pieces = replaceTags(text, locator(text), String, draw, 'html')
        if (!pieces) return undefined
        compilation.finish()
        const mark = html.slice(0, html.length - text.length)
        return { html: mark + pieces.join(''), tags: styleTags(config, compilation.inlineStyles()) }
      },
    },
  }
}
