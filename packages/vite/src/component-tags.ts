// `<Barcode>` in JSX, Vue and Svelte files, before their frameworks' plugins compile them.
import { isAbsolute } from 'node:path'
import { withOnFiles, type Config } from '@quietzone/compile'
import { componentFiles, MAY_HAVE_TAGS, type Build } from '@quietzone/component-files'
import { distPath } from '@quietzone/core/assets'
import type { Plugin } from 'vite'
import { compiler } from './compiler.ts'
import { importStylesheet } from './stylesheet.ts'

const SOURCE = /^[^?]+\.(?:[cm]?[jt]sx?|vue|svelte)(?=$|\?)/
/** A library's tags are its own. These queries ask for a file as text, or for a part of it. */
const PASSED_OVER = /[\\/]node_modules[\\/]|[?&](?:raw|url|vue|svelte)(?:$|&)/
const ENCODER_NOTE =
  'This barcode is known only in the browser, so the bundle has an encoder. To do without, ' +
  "write its props out, or import rows from './file.csv?barcode&value=…' and pass encoded."

function jsxFramework(plugins: readonly Plugin[]): Build['jsx'] {
  const names = plugins.map(({ name }) => name)
  if (names.some((name) => /^solid$|qwik/.test(name))) return undefined
  const hasReact = names.some((name) => /react/.test(name) && !name.startsWith('builtin:'))
  return names.includes('vite:vue-jsx') && !hasReact ? 'vue' : 'react'
}

/** Whether Svelte's plugin has the preprocessor of `quietzone/svelte`. */
function hasPreprocessor(plugins: readonly Plugin[]): boolean {
  const groups = plugins.flatMap(({ api }) => api?.options?.preprocess ?? [])
  return groups.some((group) => group?.name === 'quietzone')
}

/** The preprocessor has options of its own and knows `{page.url}`, but makes only plain HTML. */
function suitsPreprocessor(typed: string): boolean {
  const { findTags, isForElement } = compiler()
  const [tag] = findTags(typed)
  if (!tag || tag.fault || typed.replace(/\{page\.url\}/g, '').includes('{')) return false
  const type = String(Object.fromEntries(tag.attributes).type)
  return tag.attributes.every(([name]) => /^(?:class|id)$/.test(name) || !isForElement(name, type))
}

export function componentTags(site: () => Config): Plugin {
  let plugins: readonly Plugin[] = []
  let root: string
  let hasOwn: boolean | undefined
  let hasNoted = false
  return {
    name: 'quietzone:components',
    enforce: 'pre',
    // That entry is for Node. The dev server would bundle it before we have replaced its import.
    config: () => ({ optimizeDeps: { exclude: ['quietzone/svelte'] } }),
    configResolved(resolved) {
      plugins = resolved.plugins
      root = resolved.root
    },
    watchChange() {
      hasOwn = undefined
    },
    transform: {
      order: 'pre',
      filter: { id: { include: SOURCE, exclude: PASSED_OVER }, code: MAY_HAVE_TAGS },
      handler(code, id, options) {
        // Vite applies a filter only since 6.3.
        const file = SOURCE.exec(id)?.[0]
        if (!file || PASSED_OVER.test(id) || !MAY_HAVE_TAGS.test(code)) return undefined
        const { diagnose, isBelow, isFile } = compiler()
        if (!isAbsolute(file) || isBelow(distPath(''), file)) return undefined
        const config = withOnFiles(site(), (files) =>
          files.filter(isFile).forEach((path) => this.addWatchFile(path)),
        )
        const { compileComponent, hasOwnBarcode } = componentFiles()
        const compiled = compileComponent(file, code, config, {
          jsx: jsxFramework(plugins),
          isForServer: options?.ssr,
          styles: config.styles === 'none' ? '' : importStylesheet(),
          hasOwnBarcode: () => (hasOwn ??= hasOwnBarcode(root)),
          isDrawnLater: (typed) => hasPreprocessor(plugins) && suitsPreprocessor(typed),
        })
        if (compiled?.encoderAt && !options?.ssr && !hasNoted) {
          hasNoted = true
          const notice = { code: 'encoder-in-bundle', message: ENCODER_NOTE } as const
          const place = { file, ...compiled.encoderAt }
          for (const note of diagnose(notice, config.defaults.accept, place)) config.onWarning(note)
        }
        return compiled && { code: compiled.code, map: compiled.map }
      },
    },
  }
}
