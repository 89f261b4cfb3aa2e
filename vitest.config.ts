import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const root = import.meta.dirname

export default defineConfig({
  plugins: [
    {
      name: 'wasm-as-base64',
      enforce: 'pre',
      load: (id) =>
        id.endsWith('.wasm') ? `export default '${readFileSync(id, 'base64')}'` : undefined,
    },
  ],
  resolve: {
    alias: [
      { find: '@quietzone/fonts', replacement: join(root, 'fonts/src/glyphs.ts') },
      { find: /^@quietzone\/(.+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['{packages,fonts,wasm,test}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/.cache/**', 'test/scratch/**'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
})
