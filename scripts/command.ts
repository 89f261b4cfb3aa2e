// Bundles the command apart from the library, as scripts that packages/cli/src/index.ts can run
// from V8's code cache. Node takes longer to load ES modules than a small job takes.
import { build, type Rolldown, type UserConfig } from 'tsdown'
import manifest from '../package.json' with { type: 'json' }
import { bundleOnDemand } from './on-demand.ts'
import { ROOT } from './packages.ts'

/** Only some data files and formats need these, so a second copy would gain little. */
const INSTALLED = ['adm-zip', 'numfmt', ...Object.keys(manifest.peerDependencies)]

const isBundled = (id: string): boolean =>
  !INSTALLED.some((name) => `${id}/`.startsWith(`${name}/`))

export async function buildCommand(
  outDir: string,
  shared: UserConfig,
  licences: Rolldown.Plugin,
): Promise<void> {
  await build({
    ...shared,
    config: false,
    cwd: ROOT,
    entry: { main: 'packages/cli/src/main.ts' },
    outDir,
    clean: false,
    format: 'cjs',
    dts: false,
    deps: { alwaysBundle: isBundled, onlyBundle: false },
    plugins: [bundleOnDemand(INSTALLED, 'command'), licences],
    outputOptions: {
      comments: { jsdoc: false },
      entryFileNames: 'command/[name].cjs',
      chunkFileNames: 'command/[name]-[hash].cjs',
      dynamicImportInCjs: false,
    },
    checks: { legacyCjs: false },
  })
}
