import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { defineConfig, type UserConfig } from 'tsdown'
import manifest from './package.json' with { type: 'json' }
import { bundledLicences } from './scripts/bundled-licences.ts'
import { buildCommand } from './scripts/command.ts'
import { bundleOnDemand } from './scripts/on-demand.ts'
import { PACKAGES } from './scripts/packages.ts'
import { ship } from './scripts/ship.ts'

/** A folder is an entry if the manifest exports it under its last name. */
const ENTRIES = [...PACKAGES]
  .map(([name, folder]) => [basename(name), publicFileIn(folder)] as const)
  .filter(([name]) => name === 'cli' || `./${name}` in manifest.exports)

/** Where a folder has an `api.ts`, its `index.ts` is for the other folders. */
function publicFileIn(folder: string): string {
  const api = join(folder, 'api.ts')
  return existsSync(api) ? api : join(folder, 'index.ts')
}

/** Files that a host or a process of ours loads by their path in dist. */
const BY_PATH = {
  'astro/catalog': 'packages/astro/src/catalog.ts',
  'astro/finish-pages': 'packages/astro/src/finish-pages.ts',
  'astro/render': 'packages/astro/src/render.ts',
  'chrome/print': 'packages/browser/chrome/src/pdf/print-process.ts',
  'components/encode-props': 'packages/core/src/component/encode-props.ts',
  'components/react': 'packages/hosts/react/src/light.ts',
  'components/vue': 'packages/hosts/vue/src/light.ts',
  'docusaurus/loader': 'packages/hosts/docusaurus/src/loader.ts',
  'next/loader': 'packages/hosts/next/src/loader.ts',
  'pictures/worker': 'packages/catalog/drawing/src/pictures/worker/main.ts',
}

/** pdf-lib's fonts, colours and HTML are not used, and nor is htmlparser2's DOM. */
const UNUSED_PARTS = /node_modules.(@cantoo|culori|node-html-better-parser|html-entities|dom[\w-]+)/
/** A plugin takes a few small things from it at the start, and the rest on demand. */
const COMPILE_INDEX = /packages.compile.src.index\.ts$/

/** What the library's bundle and the command's have in common. */
const SHARED: UserConfig = {
  target: 'node20.19',
  loader: { '.wasm': 'base64' },
  // Its CommonJS build would tie the core to the bundler's runtime, which imports node:module.
  alias: { 'fastest-levenshtein': 'fastest-levenshtein/esm/mod.js' },
  treeshake: { moduleSideEffects: (id) => !UNUSED_PARTS.test(id) && !COMPILE_INDEX.test(id) },
  // Node reads pure ASCII much faster than other source. Names and lines stay, for stack traces.
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
  logLevel: 'warn',
}

const licences = bundledLicences()

export default defineConfig({
  ...SHARED,
  entry: {
    index: 'packages/core/src/api.ts',
    ...BY_PATH,
    ...Object.fromEntries(ENTRIES),
  },
  fixedExtension: false,
  dts: true,
  // Development dependencies are bundled.
  deps: { onlyBundle: false },
  plugins: [bundleOnDemand(), licences],
  outputOptions: {
    codeSplitting: { groups: [{ name: 'encoder', test: /quietzone\.wasm$/ }] },
    comments: { jsdoc: false },
  },
  hooks: {
    async 'build:done'({ options }) {
      await Promise.all([buildCommand(options.outDir, SHARED, licences), ship(options.outDir)])
    },
  },
})
