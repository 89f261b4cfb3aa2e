import { existsSync } from 'node:fs'
import { defineConfig } from 'tsdown'

const ENTRIES = [
  'assets',
  'astro',
  'cli',
  'element',
  'markdown-it',
  'rehype',
  'remark',
  'vite',
  'vitepress',
]

export default defineConfig({
  entry: {
    index: 'packages/core/src/api.ts',
    ...Object.fromEntries(
      ENTRIES.map((name) => [name, `packages/${name}/src/index.ts`]).filter(([, path]) =>
        existsSync(path!),
      ),
    ),
  },
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  loader: { '.wasm': 'base64' },
  logLevel: 'warn',
})
