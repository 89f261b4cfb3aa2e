// What a site under Vite gives its documents: its root and base, a watcher, and a place for files.
import { withOnFiles, type Config } from '@quietzone/compile'
import type { Plugin, ResolvedConfig } from 'vite'
import { compiler } from './compiler.ts'
import { DataWatch } from './data-watch.ts'
import { serveEmitted } from './served-files.ts'
import { fontPlugin } from './stylesheet.ts'

export interface ViteSite {
  /** Our options, with what Vite has told of the site so far. */
  config(): Config
  plugins: Plugin[]
}

/** `options` is called when a document first needs them. */
export function viteSite(options: () => Config): ViteSite {
  const dataWatch = new DataWatch()
  const emitted = new Map<string, Uint8Array>()
  let resolved: ResolvedConfig | undefined
  let config: Config | undefined

  function forSite(): Config {
    const watched = withOnFiles(options(), (files, document) => dataWatch.record(files, document))
    if (!resolved) return watched
    const { root, base, publicDir } = resolved
    // A base that is relative, or a CDN's address, says nothing of the page's.
    const isPath = base.startsWith('/')
    return {
      ...watched,
      root: watched.root ?? root,
      base: isPath ? base : undefined,
      publicFolders: publicDir ? [publicDir] : [],
      pictures: 'bundled',
      emit(path, bytes) {
        emitted.set(path, bytes)
        return isPath ? compiler().sitePath(base, path) : base + path
      },
    }
  }

  const plugin: Plugin = {
    name: 'quietzone:files',
    configResolved(given) {
      resolved = given
      config = undefined
    },
    configureServer({ watcher, middlewares }) {
      dataWatch.attach(watcher)
      middlewares.use(serveEmitted((path) => emitted.get(path)))
    },
    generateBundle() {
      for (const [fileName, source] of emitted) this.emitFile({ type: 'asset', fileName, source })
    },
  }
  return { config: () => (config ??= forSite()), plugins: [plugin, fontPlugin()] }
}
