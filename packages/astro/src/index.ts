// The `quietzone/astro` entry.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  badSetUp,
  changedHost,
  configure,
  describeDiagnostic,
  DocumentError,
  forRequire,
  withNotesOnce,
  withOnFiles,
  type Config,
  type PluginOptions,
} from '@quietzone/compile'
import { sitePath } from '@quietzone/core'
import { distPath } from '@quietzone/core/assets'
import type { Diagnostic } from '@quietzone/core/markup'
import { hashOf, isBelow } from '@quietzone/project'
import { remarkPlugin, type RemarkHost } from '@quietzone/remark'
import {
  componentTags,
  rowImports,
  DataWatch,
  fontPlugin,
  importStylesheet,
  serveEmitted,
} from '@quietzone/vite'
import type { AstroIntegration, HookParameters } from 'astro'
import { CacheKey } from './cache-key.ts'
import { COMPONENT, componentSettings } from './component.ts'
import { DataLedger } from './data-ledger.ts'
import { Overlay } from './overlay.ts'
import { Pages } from './pages.ts'
import { collectionRefresher } from './refresh.ts'
import { LATE_DRAWER, type LateDrawer } from './render-context.ts'
import { satteriPlugin } from './satteri/plugin.ts'
import { Store } from './store.ts'

export type { Diagnostic, PluginOptions }

type Setup = HookParameters<'astro:config:setup'>
type ConfigFor = (file: string | undefined) => Config

function extendMarkdown(
  { config, updateConfig }: Setup,
  configFor: ConfigFor,
  host: RemarkHost,
  cacheKey: CacheKey,
): void {
  const { processor } = config.markdown
  const listOf = (name: string): unknown[] => {
    const list = (processor!.options as Record<string, unknown> | undefined)?.[name]
    if (Array.isArray(list)) return list
    throw changedHost('Astro', `its Markdown processor has no ${name}`)
  }
  if (!processor) {
    updateConfig({ markdown: { remarkPlugins: [cacheKey.attach(remarkPlugin(configFor, host))] } })
  } else if (processor.name === 'satteri') {
    listOf('mdastPlugins').unshift(cacheKey.attach(satteriPlugin(configFor, host)))
  } else if (processor.name === 'unified') {
    listOf('remarkPlugins').unshift(cacheKey.attach(remarkPlugin(configFor, host)))
  } else {
    throw badSetUp(
      `Quietzone cannot extend the Markdown processor "${processor.name}". ` +
        'Set markdown.processor to satteri() or unified(), or leave it out.',
    )
  }
}

/** Draws barcodes in `.md`, `.mdx` and content collections, and adds the stylesheet to each page. */
export default function barcode<Type extends string = string, Level extends string = string>(
  options?: PluginOptions<Type, Level>,
): AstroIntegration {
  const given = configure(options)
  const dataWatch = new DataWatch()
  const overlay = new Overlay()
  let failure: Error | undefined
  let pages: Pages
  let cacheKey: CacheKey

  function setUp(setup: Setup): void {
    const { config: astro, command, logger } = setup
    failure = undefined
    // The ledger and the store lie in Astro's cache of entries, so that all are deleted together.
    const folder = fileURLToPath(command === 'dev' ? setup.createCodegenDir() : astro.cacheDir)
    const ledger = new DataLedger(join(folder, 'quietzone-data.json'))
    const store = new Store(join(folder, 'quietzone-store'))
    dataWatch.record(ledger.files)

    const log = (diagnostic: Diagnostic): void =>
      logger[diagnostic.severity === 'note' ? 'info' : 'warn'](describeDiagnostic(diagnostic))
    const config: Config = {
      ...withOnFiles(given, (files, document) => {
        ledger.record(files)
        dataWatch.record(files, document)
      }),
      root: given.root ?? fileURLToPath(astro.root),
      styles: 'none',
      isPreview: command === 'dev',
      pictures: 'bundled',
      tellCache(_, isDated) {
        if (isDated) ledger.renew()
      },
      onWarning: options?.onWarning ? given.onWarning : withNotesOnce(log),
      // Astro 5 and 6 only log the error of a collection entry, and then cache the entry as empty.
      takeErrors(errors) {
        const error = new DocumentError(errors)
        failure ??= error
        if (command !== 'dev') ledger.renew()
        throw error
      },
      emit(path, bytes) {
        store.write(path, bytes)
        return sitePath(pages.astro.base, path)
      },
    }
    pages = new Pages(astro, store, config)
    const pageFolder = fileURLToPath(new URL('pages/', astro.srcDir))
    const usesOverlay = command === 'dev' && config.onError !== 'warn'
    const configFor: ConfigFor = (file) =>
      usesOverlay && file?.endsWith('.md') && !isBelow(pageFolder, file)
        ? overlay.catching(file, pages.onSite(config))
        : pages.onSite(config)

    const host: RemarkHost = {
      component: COMPONENT,
      page: ({ path, data }, text) => pages.factsOf(path, text, data),
    }
    // This file names the chunks that it imports by their hashes, so it changes when any code does.
    const code = hashOf(readFileSync(fileURLToPath(import.meta.url)))
    cacheKey = new CacheKey(() =>
      hashOf(JSON.stringify([code, config, usesOverlay, ledger.generation()])),
    )
    extendMarkdown(setup, configFor, host, cacheKey)
    if (given.styles === 'auto') setup.injectScript('page-ssr', importStylesheet())
    const plugins = [
      fontPlugin(),
      componentTags(() => pages.onSite(config)),
      rowImports(() => pages.onSite(config)),
      pages.entryRoutes.plugin,
      componentSettings(given, () => pages.astro, { cache: folder, store: store.folder }),
    ]
    setup.updateConfig({ vite: { plugins } })
    if (command === 'dev' || given.styles === 'inline') {
      setup.addMiddleware({ entrypoint: distPath('astro/middleware.ts'), order: 'post' })
    }
  }

  /** Runs in the first hook that has the pages, before other integrations index and compress them. */
  const finishBuild = ({ dir }: { dir: URL }): void => pages.finishBuild(fileURLToPath(dir))
  const drawLate: LateDrawer = (html, pathname) => pages.drawWaiting(html, pathname)

  return {
    name: 'quietzone',
    hooks: {
      'astro:config:setup': setUp,
      'astro:config:done'({ config }) {
        pages.astro = config
      },
      'astro:routes:resolved'(resolved) {
        pages.onDemand = resolved.routes.filter(
          (one) => one.origin !== 'internal' && !one.isPrerendered,
        )
      },
      'astro:build:start'() {
        if (failure) throw failure
        cacheKey.check(pages.astro.srcDir, given.defaults.accept)
      },
      'astro:build:generated': finishBuild,
      'astro:build:done': finishBuild,
      'astro:server:setup'(setup) {
        overlay.attach(setup.server)
        dataWatch.attach(setup.server.watcher, collectionRefresher(setup))
        setup.server.middlewares.use(serveEmitted((path) => pages.store.read(path)))
        Object.assign(globalThis, { [LATE_DRAWER]: drawLate })
      },
    },
  }
}

const required: typeof barcode = forRequire(barcode)
export { required as 'module.exports' }
