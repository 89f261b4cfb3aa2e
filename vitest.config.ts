import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { importOnDemand } from './scripts/on-demand.ts'
import { PACKAGES, ROOT } from './scripts/packages.ts'

export default defineConfig({
  plugins: [
    {
      name: 'wasm-as-base64',
      enforce: 'pre',
      load: (id) =>
        id.endsWith('.wasm') ? `export default '${readFileSync(id, 'base64')}'` : undefined,
    },
    importOnDemand(),
  ],
  resolve: {
    alias: [
      { find: '@quietzone/fonts', replacement: join(ROOT, 'fonts/src/glyphs.ts') },
      ...Array.from(PACKAGES, ([name, folder]) => ({
        find: `@quietzone/${name}`,
        replacement: join(folder, 'src/index.ts'),
      })),
    ],
  },
  test: {
    exclude: ['**/node_modules/**', '**/.cache/**', 'test/scratch/**'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        resolve: {
          alias: [{ find: './dist.ts', replacement: join(ROOT, 'test/support/shipped.ts') }],
        },
        test: {
          name: 'unit',
          include: ['packages/**/*.test.ts'],
          globalSetup: 'test/support/shipped-setup.ts',
          // These tests share no state, and loading the source once for each worker is most of the time.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'built', include: ['{fonts,wasm,test}/**/*.test.ts'] } },
    ],
  },
})
