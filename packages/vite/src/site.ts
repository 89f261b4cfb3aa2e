// What a site under Vite gives its documents: its root and base, a watcher, and a place for files.
import { withOnFiles, type Config } from '@quietzone/compile'
import { sitePath } from '@quietzone/core'
import type { Plugin } from 'vite'
import { DataWatch } from './data-watch.ts'
import { serveEmitted } from './served-files.ts'
import { fontPlugin } from './stylesheet.ts'

export interface ViteSite {
  /** Our options, with what Vite has told of the site so far. */
  config(): Config
  plugins: Plugin[]
}

export function viteSite(options: Config): ViteSite {
  const dataWatch = new DataWatch()
  const emitted = new Map<string, Uint8Array>()
  const watched = withOnFiles(options, (files, document) => dataWatch.record(files, document))
  let config = watched
  const plugin: Plugin = {
    name: 'quietzone:files',
    configResolved({ root, base, publicDir }) {
      // A base that is relative, or a CDN's address, says nothing of the page's.
      const isPath = base.startsWith('/')
      config = {
        ...watched,
        root: options.root ?? root,
        base: isPath ? base : undefined,
        publicFolders: publicDir ? [publicDir] : [],
        pictures: 'bundled',
        emit(path, bytes) {
          emitted.set(path, bytes)
          return isPath ? sitePath(base, path) : base + path
        },
      }
    },
    configureServer({ watcher, middlewares }) {
      dataWatch.attach(watcher)
      middlewares.use(serveEmitted((path) => emitted.get(path)))
    },
    generateBundle() {
      for (const [fileName, source] of emitted) this.emitFile({ type: 'asset', fileName, source })
    },
  }
  return { config: () => config, plugins: [plugin, fontPlugin()] }
}
