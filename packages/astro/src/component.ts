// What the integration does for the components.
import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config } from '@quietzone/compile'
import { encoderBytes } from '@quietzone/core'
import { inlineStylesheet } from '@quietzone/core/assets'
import { inlineLogo, ProjectFiles, writeIfChanged } from '@quietzone/project'
import type { MdastHost } from '@quietzone/remark'
import { stylesheetId } from '@quietzone/vite'
import type { AstroConfig } from 'astro'
import type { Plugin } from 'vite'
import type { ComponentSettings } from './render-context.ts'

const MODULE = 'quietzone/astro/components'
const NAME = { type: 'Identifier', name: 'Barcode' }

/** Lets MDX use `<Barcode value={…} />` without an import. */
export const COMPONENT: MdastHost['component'] = {
  module: MODULE,
  // Sätteri reads the text, and unified the tree.
  importNode: () => ({
    type: 'mdxjsEsm',
    value: `import { Barcode } from '${MODULE}'`,
    data: {
      estree: {
        type: 'Program',
        sourceType: 'module',
        body: [
          {
            type: 'ImportDeclaration',
            specifiers: [{ type: 'ImportSpecifier', imported: { ...NAME }, local: { ...NAME } }],
            source: { type: 'Literal', value: MODULE },
            attributes: [],
          },
        ],
      },
    },
  }),
}

function inlineStyles(hasPolicy: boolean): ComponentSettings['inline'] {
  const css = inlineStylesheet()
  return {
    css,
    hash: hasPolicy ? `sha256-${createHash('sha256').update(css).digest('base64')}` : '',
  }
}

/** A Vite plugin that puts the integration's options in place of the component's own. */
export function componentSettings(
  config: Config,
  astro: () => AstroConfig,
  { cache, store }: { cache: string; store: string },
): Plugin {
  const module = posix.join(stylesheetId(), '../astro/settings.ts')
  const settings = (): ComponentSettings => {
    const { defaults, onError, site, styles } = config
    const { base, security, root, publicDir } = astro()
    const files = new ProjectFiles({
      root: config.root ?? fileURLToPath(root),
      allow: config.allow,
    })
    const logo = defaults.logo && { logo: inlineLogo(defaults.logo, files) }
    const project = {
      root: files.root,
      home: fileURLToPath(root),
      allow: config.allow,
      publicFolders: [fileURLToPath(publicDir)],
      store,
    }
    const inline = styles === 'inline' ? inlineStyles(Boolean(security.csp)) : undefined
    return { defaults: { ...defaults, ...logo }, onError, site, base, inline, project }
  }
  return {
    name: 'quietzone:component',
    enforce: 'pre',
    load(id) {
      // The dev server may add a version to the files of an installed package.
      if (id.split('?')[0] !== module) return undefined
      const json = JSON.stringify(settings())
      const isWorkerd = this.environment?.config.resolve.conditions.includes('workerd')
      if (!isWorkerd) return `export default ${json}`
      // Pages are loaded for a request, when workerd runs only the wasm that came as a module.
      const file = writeIfChanged(cache, 'quietzone.wasm', encoderBytes()).replaceAll('\\', '/')
      return `import encoder from ${JSON.stringify(file)}\nexport default { ...${json}, encoder }`
    },
  }
}
