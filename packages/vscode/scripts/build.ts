// Builds the extension into a folder, with every library inside it.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build, type Rolldown, type UserConfig } from 'tsdown'
import { bundledLicences } from '../../../scripts/bundled-licences.ts'
import { bundleOnDemand } from '../../../scripts/on-demand.ts'
import { ROOT } from '../../../scripts/packages.ts'
import { ship } from '../../../scripts/ship.ts'
import packageConfig from '../../../tsdown.config.ts'

const HERE = join(import.meta.dirname, '..')
/** The extension starts no process and makes no request, so it is built without the means. */
const LEFT_OUT = /^(?:sharp|(?:node:)?(?:child_process|worker_threads|https?|net|tls))$/
/** What the package ships for its commands and for other hosts. */
const UNUSED = [
  'zxing_reader.wasm',
  'astro',
  'client.d.ts',
  'quietzone-dev.css',
  'quietzone-dev.js',
  'quietzone-page.css',
]

function leaveOut(): Rolldown.Plugin {
  return {
    name: 'leave-out',
    resolveId: { order: 'pre', filter: { id: LEFT_OUT }, handler: () => '\0left-out.cjs' },
    load: (id) => (id === '\0left-out.cjs' ? 'module.exports = {}' : undefined),
  }
}

/** The folder gets `dist/extension.js` for VS Code, and `dist/index.js` for the benchmark. */
export async function buildExtension(folder: string): Promise<void> {
  const dist = join(folder, 'dist')
  rmSync(folder, { recursive: true, force: true })
  const { target, loader, alias, treeshake, outputOptions } = packageConfig as UserConfig
  await build({
    config: false,
    cwd: ROOT,
    entry: { extension: join(HERE, 'src/extension.ts'), index: join(HERE, 'src/index.ts') },
    outDir: dist,
    // Not every VS Code that we support can `require` an ES module.
    format: 'cjs',
    outExtensions: () => ({ js: '.js' }),
    dts: false,
    deps: { alwaysBundle: (id) => id !== 'vscode', neverBundle: ['vscode'], onlyBundle: false },
    plugins: [leaveOut(), bundleOnDemand([]), bundledLicences()],
    target,
    loader,
    alias,
    treeshake,
    outputOptions,
    checks: { legacyCjs: false },
    logLevel: 'warn',
  })
  await ship(dist)
  for (const name of UNUSED) rmSync(join(dist, name), { recursive: true, force: true })

  // The rare types ask for this library by its name.
  const bwip = createRequire(import.meta.url).resolve('bwip-js')
  cpSync(bwip, join(folder, 'node_modules/bwip-js/index.js'))
  cpSync(join(bwip, '../../LICENSE'), join(folder, 'node_modules/bwip-js/LICENSE'))
  for (const name of ['preview.css', 'README.md', 'icon.png']) {
    cpSync(join(HERE, name), join(folder, name))
  }
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE.txt'))
  const read = (path: string) => JSON.parse(readFileSync(path, 'utf8'))
  const { version } = read(join(ROOT, 'package.json'))
  const manifest = { ...read(join(HERE, 'manifest.json')), version }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, undefined, 2))
}
