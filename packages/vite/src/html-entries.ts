import { posix } from 'node:path'
import { Compilation, HTML, replaceTags, stylesheetId, type Config } from '@quietzone/compile'
import { locator } from '@quietzone/markup'
import type { HtmlTagDescriptor, Plugin } from 'vite'

function styleTags({ styles }: Config, css: string | undefined): HtmlTagDescriptor[] {
  if (css) return [{ tag: 'style', children: css, injectTo: 'head' }]
  if (styles !== 'auto') return []
  const href = posix.join('/@fs', stylesheetId())
  return [{ tag: 'link', attrs: { rel: 'stylesheet', href }, injectTo: 'head' }]
}

export function htmlEntries(config: Config): Plugin {
  return {
    name: 'quietzone:html',
    transformIndexHtml: {
      // Only a stylesheet that is added this early is bundled, and follows `base`.
      order: 'pre',
      handler(html, { filename }) {
        const text = html.replace(/^\ufeff/, '')
        const compilation = new Compilation(config, HTML, { file: filename, text })
        const pieces = replaceTags(text, locator(text), String, (tag, at) =>
          compilation.tag(tag, at),
        )
        if (!pieces) return undefined
        compilation.finish()
        const mark = html.slice(0, html.length - text.length)
        return { html: mark + pieces.join(''), tags: styleTags(config, compilation.inlineStyles()) }
      },
    },
  }
}
