// Bundles the command apart from the library, as scripts that packages/cli/src/index.ts can run
// from V8's code cache. Node takes longer to load ES modules than a small job takes.
import { join } from 'node:path'
import { build, type Rolldown, type UserConfig } from 'tsdown'
import manifest from '../package.json' with { type: 'json' }
import { bundleOnDemand } from './on-demand.ts'
import { ROOT } from './packages.ts'

/** Only some data files and formats need these, so a second copy would gain little. */
const INSTALLED = ['adm-zip', 'numfmt', ...Object.keys(manifest.peerDependencies)]

const isBundled = (id: string): boolean =>
  !INSTALLED.some((name) => `${id}/`.startsWith(`${name}/`))

/**
 * Each of these is a script that is loaded when something of it is first used. So none may act by
 * being imported. A file goes to the first that it fits.
 */
const LAZY_PARTS = {
  entities: /node_modules.entities./,
  htmlparser2: /node_modules.htmlparser2./,
  colord: /node_modules.colord./,
  'label-options': /catalog.labels.src.options/,
  labels: /catalog.labels.src/,
  'html-cards': /catalog.cards.src.html/,
  cards: /catalog.cards.src/,
  typeset: /catalog.typeset.src/,
  template: /catalog.template.src/,
  workbooks: /catalog.data.src.workbooks/,
  data: /catalog.data.src/,
  'html-writer': /catalog.drawing.src.html/,
  raster: /catalog.drawing.src.raster/,
  pdf: /catalog.drawing.src.pdf/,
  pictures: /catalog.drawing.src.pictures/,
  drawing: /catalog.drawing.src/,
  catalog: /packages.catalog.src/,
}

const MAIN = join(ROOT, 'packages/cli/src/main.ts')

/** No host bundles the command, so it need not ask Node where its package lies. */
const ownFolder: Rolldown.Plugin = {
  name: 'own-folder',
  load: {
    filter: { id: /core.src.assets.dist\.ts$/ },
    handler: () => `import { join } from 'node:path'
      export const distPath = (name) => join(__dirname, '..', name)`,
  },
}

/** What a part imports only on demand stays a script of its own. */
function lazyGroup(): Rolldown.CodeSplittingGroup {
  let imported: Set<string> | undefined
  return {
    debugName: 'lazy',
    name(id, modules) {
      if (!imported) {
        imported = new Set([MAIN])
        for (const one of imported)
          for (const next of modules.getModuleInfo(one)?.importedIds ?? []) imported.add(next)
      }
      const part = Object.entries(LAZY_PARTS).find(([, files]) => files.test(id))
      return part && imported.has(id) ? `lazy-${part[0]}` : null
    },
  }
}

export async function buildCommand(
  outDir: string,
  shared: UserConfig,
  licences: Rolldown.Plugin,
): Promise<void> {
  await build({
    ...shared,
    config: false,
    cwd: ROOT,
    entry: { main: MAIN },
    outDir,
    clean: false,
    format: 'cjs',
    dts: false,
    deps: { alwaysBundle: isBundled, onlyBundle: false },
    plugins: [bundleOnDemand(INSTALLED, 'command'), ownFolder, licences],
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    outputOptions: {
      comments: { jsdoc: false },
      entryFileNames: 'command/[name].cjs',
      chunkFileNames: 'command/[name]-[hash].cjs',
      dynamicImportInCjs: false,
      codeSplitting: { groups: [lazyGroup()], includeDependenciesRecursively: false },
    },
    checks: { legacyCjs: false },
  })
}
