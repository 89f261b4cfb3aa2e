import { defineConfig } from 'tsdown'
import { ship } from './scripts/ship.ts'

const ENTRIES = ['astro', 'cli', 'element', 'markdown-it', 'rehype', 'remark', 'vite', 'vitepress']

export default defineConfig({
  entry: {
    index: 'packages/core/src/api.ts',
    assets: 'packages/assets/src/api.ts',
    'astro/render': 'packages/astro/src/render.ts',
    ...Object.fromEntries(ENTRIES.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  loader: { '.wasm': 'base64' },
  hooks: { 'build:done': ({ options }) => ship(options.outDir) },
  logLevel: 'warn',
})
